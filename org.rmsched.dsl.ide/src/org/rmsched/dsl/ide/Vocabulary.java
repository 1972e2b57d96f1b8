package org.rmsched.dsl.ide;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rmsched.model.Goal;
import org.rmsched.model.ShopProperty;

/** What the language's words mean, for hovers and proposals. */
final class Vocabulary {
  private static final Map<String, String> MEANINGS =
      Map.ofEntries(
          Map.entry("problem", "The model's title, for charts and reports."),
          Map.entry(
              "unit",
              "What the times are in, as a label for reports: seconds, minutes, hours or days."),
          Map.entry(
              "families",
              "Declares product families. Their order is that of the columns of a table by family."),
          Map.entry("machines", "Declares machines: a list of names, or a range such as M1..M4."),
          Map.entry("machine", declares("machine")),
          Map.entry(
              "jobs",
              "Declares jobs: a list of names, a range such as J1..J9, or from a spreadsheet. Their order is that of the tables' columns."),
          Map.entry("job", declares("job")),
          Map.entry(
              "processing",
              "How long each job takes: a row per machine, a column per job. '-' means that it cannot run there."),
          Map.entry(
              "release",
              "When each job can start on each machine: a row per machine, a column per job."),
          Map.entry(
              "setup",
              "The time between two jobs: the row is the job before, the column the job after. '-' forbids that succession."),
          Map.entry(
              "by family", "The table's rows and columns are families, and its diagonal counts."),
          Map.entry("from", "Reads a CSV or xlsx file, by its path from the model's folder."),
          Map.entry("sheet", "The workbook's sheet. By default it is the first."),
          Map.entry(
              "initial",
              "The setup before a machine's first job. '-' forbids that job to come first."),
          Map.entry("minimize", "The goal. It is makespan unless the model says otherwise."),
          Map.entry("then", "The next goal only breaks ties in the one before."));

  private Vocabulary() {}

  private static String declares(String noun) {
    return ShopProperty.of(noun).stream()
        .map(ShopProperty::word)
        .collect(
            Collectors.joining(", ", "Declares a " + noun + ", or gives it properties: ", "."));
  }

  static Optional<String> meaning(String word) {
    return Optional.ofNullable(MEANINGS.get(word)).or(() -> Goal.named(word).map(Goal::help));
  }
}
