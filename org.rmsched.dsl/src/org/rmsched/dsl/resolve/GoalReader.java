package org.rmsched.dsl.resolve;

import java.util.List;
import java.util.Optional;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rms.GoalSum;
import org.rmsched.dsl.rms.GoalTerm;
import org.rmsched.dsl.rms.Objective;
import org.rmsched.dsl.rms.RmsPackage;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.scope.Parts;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.Goal;
import org.rmsched.model.Micros;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.shop.ShopFactory;
import org.rmsched.model.shop.Term;
import org.rmsched.model.text.Words;

/** Reads the goals after "minimize". */
final class GoalReader {
  private final Context context;

  GoalReader(Context context) {
    this.context = context;
  }

  void read(Objective statement) {

    for (GoalSum sum : statement.getGoals()) {
      List<Term> terms = sum.getTerms().stream().flatMap(term -> term(term).stream()).toList();
      if (terms.isEmpty()) {
        continue;
      }
      org.rmsched.model.shop.Objective objective = ShopFactory.eINSTANCE.createObjective();
      objective.setMeasure(terms.get(0).getMeasure());
      objective.setFactor(terms.get(0).getFactor());
      objective.getPlus().addAll(terms.subList(1, terms.size()));
      context.shop.getObjectives().add(objective);
      context.origins.put(objective, context.at(Nodes.span(sum.getTerms().get(0))));
    }
  }

  /** Nothing, after an error. */
  private Optional<Term> term(GoalTerm written) {
    if (written.getFirst() == null) {
      return Optional.empty();
    }
    Span first = Nodes.span(written, RmsPackage.Literals.GOAL_TERM__FIRST);
    Span last =
        written.getSecond() == null
            ? first
            : Nodes.span(written, RmsPackage.Literals.GOAL_TERM__SECOND);
    boolean factorIsLast = Character.isLetter(written.getFirst().charAt(0));
    Span name = factorIsLast ? first : last;
    if (!context.isOneOf(name.of(context.text), name, "goal", Goal.words(), Code.UNKNOWN_GOAL)) {
      return Optional.empty();
    }
    Term term = ShopFactory.eINSTANCE.createTerm();
    context.origins.put(term, context.at(Nodes.span(written)));
    term.setMeasure(Goal.parse(name.of(context.text)));
    if (written.getSecond() != null) {
      Span factor = factorIsLast ? last : first;
      if (Micros.parse(context.text, factor.offset(), factor.end()) < 0) {
        context.findings.add(
            Code.BAD_PROPERTY,
            factor,
            "A factor is a number from 0 to "
                + Words.number(SizeLimits.TIME)
                + ", as in: 10 * tardiness + setups");
        return Optional.empty();
      }
      Parts.decimal(context.values.number(factor)).ifPresent(term::setFactor);
    }
    return Optional.of(term);
  }
}
