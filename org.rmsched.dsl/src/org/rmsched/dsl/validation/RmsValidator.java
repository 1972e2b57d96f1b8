package org.rmsched.dsl.validation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.RangeBasedDiagnostic;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.resolve.Analysed;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.rms.GoalTerm;
import org.rmsched.dsl.rms.Model;
import org.rmsched.dsl.rms.Objective;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.Goal;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.check.Magnitudes;
import org.rmsched.model.shop.Shop;

/**
 * Reports all that is wrong with a model: what the resolver found while it built the shop, and then
 * what only the whole shop shows. The product's diagnostics come from here.
 */
@NonNullByDefault
public class RmsValidator extends AbstractRmsValidator {
  /** Validates a loaded resource. The diagnostics are in the order of the text. */
  public List<Diagnostic> diagnostics(Analysed resource) {
    BasicDiagnostic chain = new BasicDiagnostic();
    validate(resource.analysis().model(), chain, new HashMap<>());
    return chain.getChildren().stream()
        .map(issue -> diagnostic((RangeBasedDiagnostic) issue))
        .sorted(Comparator.comparingInt(found -> found.span().offset()))
        .toList();
  }

  private static Diagnostic diagnostic(RangeBasedDiagnostic issue) {
    return new Diagnostic(
        Code.ofId(issue.getIssueCode()),
        new Span(issue.getOffset(), issue.getLength()),
        issue.getMessage(),
        Arrays.stream(issue.getIssueData()).findFirst());
  }

  /** One check, as Xtext would run several in no fixed order. */
  @Check
  public void checkModel(Model model) {
    Analysis analysis = ((Analysed) model.eResource()).analysis();
    analysis.diagnostics().forEach(found -> report(model, found));
    analysis
        .shop()
        .ifPresent(
            shop -> {
              checkGoals(model, shop);
              checkMagnitudes(analysis, shop);
            });
  }

  private void checkGoals(Model model, Shop shop) {
    boolean hasDues = shop.getJobs().stream().anyMatch(job -> job.getDue() != null);
    boolean hasCosts =
        shop.getMachines().stream().anyMatch(machine -> machine.getCost().signum() > 0);
    List<GoalTerm> terms =
        Nodes.all(model, Objective.class).stream()
            .flatMap(statement -> statement.getGoals().stream())
            .flatMap(sum -> sum.getTerms().stream())
            .toList();
    List<Goal> goals = Goal.of(shop);
    for (int index = 0; index < terms.size(); index++) {
      Goal goal = goals.get(index);
      if (goal.readsDues() && !hasDues || goal == Goal.COST && !hasCosts) {
        String message =
            (goal.readsDues() ? "No job has a due date, so " : "No machine has a cost, so ")
                + goal
                + " is 0 for every schedule.";
        report(model, new Diagnostic(Code.NO_EFFECT, Nodes.span(terms.get(index)), message));
      }
    }
  }

  private void checkMagnitudes(Analysis analysis, Shop shop) {
    ShopTimes times = new ShopTimes(shop);
    Magnitudes magnitudes = new Magnitudes(shop, times);
    magnitudes
        .refusal()
        .map(why -> List.of(new Diagnostic(Code.PAST_LIMIT, analysis.jobs().declaration(0), why)))
        .orElseGet(() -> FitCheck.of(analysis, shop, times, magnitudes.calendars()))
        .forEach(found -> report(analysis.model(), found));
  }

  private void report(Model model, Diagnostic found) {
    Span span = found.span();
    String[] replacement = found.replacement().stream().toArray(String[]::new);
    if (found.isError()) {
      acceptError(
          found.message(), model, span.offset(), span.length(), found.code().id(), replacement);
    } else if (found.code().isNote()) {
      acceptInfo(
          found.message(), model, span.offset(), span.length(), found.code().id(), replacement);
    } else {
      acceptWarning(
          found.message(), model, span.offset(), span.length(), found.code().id(), replacement);
    }
  }
}
