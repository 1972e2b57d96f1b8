package org.rmsched.dsl.ide;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rmsched.dsl.ide.Proposal.Kind;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.rms.Families;
import org.rmsched.dsl.rms.Processing;
import org.rmsched.dsl.scope.Names;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.text.Span;

/**
 * Proposes whole statements, with blanks to fill in.
 *
 * @param word what is being typed
 */
record Templates(Analysis analysis, Span word) {
  private static final String NEW_MODEL =
      """
      problem "«My shop»"

      machines M1, M2
      jobs J1..J3

      processing {
        M1: «4 6 5»
        M2: «5 3 -»
      }

      setup {
        J1: «- 1 2»
        J2: «2 - 1»
        J3: «1 2 -»
      }
      """;

  /** A whole model is proposed only at the start of the text. */
  Stream<Proposal> proposals(boolean isAtStart) {
    Names machines = analysis.machines();
    Names jobs = analysis.jobs();
    List<Proposal> templates = new ArrayList<>();
    if (isAtStart) {
      templates.add(
          Proposal.template("model", "A small whole model to start from.", word, NEW_MODEL));
    }
    templates.add(
        Proposal.template("machines M1..M3", "A range of machines.", word, "machines «M1..M3»"));
    templates.add(Proposal.template("jobs J1..J10", "A range of jobs.", word, "jobs «J1..J10»"));
    if (Skeletons.isTypable(machines.size(), jobs)
        && Nodes.all(analysis.model(), Processing.class).stream()
            .allMatch(found -> Nodes.span(found).touches(word.offset()))) {
      templates.add(
          skeleton(
              "processing { … }", Skeletons.table("processing", machines, jobs, false), List.of()));
    }
    if (Skeletons.isTypable(jobs.size(), jobs) && machines.size() > 0) {
      String machine = machines.written(0);
      templates.add(skeleton("setup { … }", Skeletons.table("setup", jobs, jobs, true), List.of()));
      templates.add(
          skeleton(
              "setup " + machine + " { … }",
              Skeletons.table("setup " + machine, jobs, jobs, true),
              List.of(new Span("setup ".length(), machine.length()))));
    }
    templates.addAll(statements());
    if (Skeletons.isTypable(analysis.families().size(), analysis.families())
        && !Nodes.all(analysis.model(), Families.class).isEmpty()) {
      templates.add(
          skeleton(
              "setup by family { … }",
              Skeletons.table("setup by family", analysis.families(), analysis.families(), false),
              List.of()));
    }
    return templates.stream();
  }

  /** Those that do not depend on what the model has. */
  private List<Proposal> statements() {
    return List.of(
        Proposal.template(
            "machine { … }",
            "A machine with its properties.",
            word,
            "machine «Line1» { speed «1»  ready «0»  down «240..300» }"),
        Proposal.template(
            "job { … }",
            "A job with its properties.",
            word,
            "job «Order1» { time «60»  due «480» }"),
        Proposal.template(
            "route { … }",
            "Steps that orders share.",
            word,
            "route «Sauce» {\n  step «Mix» { on «Mixers»  time «40» }\n  step «Fill» { on «Fillers»  time «60» }\n}"),
        Proposal.template(
            "order { … }",
            "An order that follows a route.",
            word,
            "order «Order1» { route «Sauce»  due «480» }"),
        Proposal.template(
            "jobs from \"…\"",
            "An order list in a CSV or xlsx file.",
            word,
            "jobs from \"«orders.csv»\""),
        Proposal.template(
            "start …",
            "The date of time 0, so that the model can have dates.",
            word,
            "start «" + LocalDate.now(ZoneId.systemDefault()) + "» «06:00»"),
        Proposal.template(
            "calendar { … }",
            "Shifts for machines.",
            word,
            "calendar «TwoShifts» {\n  «Mon..Fri» «06:00..14:00, 14:00..22:00»\n}"),
        Proposal.template(
            "changeover { … }",
            "Setups by rules.",
            word,
            "changeover {\n  «family» changes «15»\n}"));
  }

  private Proposal skeleton(String label, String table, List<Span> blanks) {
    return new Proposal(
        label, "The table's skeleton, filled with zeros.", Kind.TEMPLATE, word, table, blanks);
  }
}
