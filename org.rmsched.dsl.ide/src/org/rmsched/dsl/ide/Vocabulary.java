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
          Map.entry("unit", "What plain times are in: seconds, minutes, hours or days."),
          Map.entry(
              "start",
              "The date and time of time 0, as in 2026-03-02 06:00. With it, the model can have dates and calendars."),
          Map.entry(
              "timezone",
              "The zone whose clocks the dates go by. Without one, every day has 24 hours."),
          Map.entry("round", "Computed processing times are rounded up to a multiple of this."),
          Map.entry(
              "attributes",
              "Declares what else jobs can have, such as resin or width, for changeover rules."),
          Map.entry(
              "calendar",
              "When machines are open: shifts by day of the week, closed days, and overtime."),
          Map.entry(
              "closed", "Drops the shifts that begin on these days, or on those in a spreadsheet."),
          Map.entry("calendars", "Reads calendars from a spreadsheet with a row for each shift."),
          Map.entry(
              "order",
              "Declares an order, or adds to one: its route or its steps, and properties that its steps have unless they give their own."),
          Map.entry("above", "Only setups that are longer than this take the resources."),
          Map.entry(
              "during",
              "There are so many while this calendar is open. Counts add up, and work does not pause for them."),
          Map.entry("route", "Steps that orders share."),
          Map.entry(
              "step",
              "One operation of an order. It is a job named ORDER/STEP, after the step before it."),
          Map.entry("show", "Carries cells along as text, into the results."),
          Map.entry(
              "join",
              "Repeats each row for each row of another sheet whose keys match, with that row's columns added."),
          Map.entry("optional", "A row that nothing matches is kept, with empty cells."),
          Map.entry("of", "The file or the sheet whose heading is meant, where several have it."),
          Map.entry(
              "if",
              "The mapping holds only in the rows whose cell in a column is, or with != is not, one of these values."),
          Map.entry(
              "by",
              "The table's rows and columns are families, or the values of an attribute. Its diagonal counts."),
          Map.entry("open", "Overtime, from one date and time to another."),
          Map.entry(
              "rates",
              "The quantity that each machine makes in a time: a row per machine, a column per family."),
          Map.entry(
              "changeover",
              "Rules for setups. Each that applies between two jobs is added to the setup from the machine's table."),
          Map.entry(
              "longest",
              "The longest of the rules that apply and the table's setup counts, and not their sum."),
          Map.entry(
              "changes",
              "The rule applies between two jobs that both have the attribute, and differ in it."),
          Map.entry("rises", "The rule applies where the next job has the larger number."),
          Map.entry("falls", "The rule applies where the next job has the smaller number."),
          Map.entry("down", "Reads the machines' stops from a spreadsheet."),
          Map.entry(
              "where",
              "Reads only the rows whose cell in a column is, or with != is not, one of these values."),
          Map.entry(
              "as",
              "How the column writes its dates, such as \"dd/MM/yyyy\", or its numbers, such as \"1.234,5\"."),
          Map.entry("in", "The unit of the column's plain numbers."),
          Map.entry(
              "per",
              "The time in which a rate's quantity is made. It is a unit, or a length such as 8h. By default it is the model's unit."),
          Map.entry(
              "families",
              "Declares product families. Their order is that of the columns of a table by family."),
          Map.entry(
              "machines",
              "Declares machines: a list of names, a range such as M1..M4, or from a spreadsheet."),
          Map.entry("machine", declares("machine")),
          Map.entry(
              "jobs",
              "Declares jobs: a list of names, a range such as J1..J9, or from a spreadsheet. Their order is that of the tables' columns."),
          Map.entry("job", declares("job")),
          Map.entry(
              "resources",
              "Declares what machines share, such as crews and moulds: a list, a range, or from a spreadsheet. There is one of each."),
          Map.entry("resource", declares("resource")),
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
          Map.entry(
              "minimize",
              "The goal: a measure, or a sum such as 10 * tardiness + setups. It is makespan by default."),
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
