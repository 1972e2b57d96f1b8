package org.rmsched.dsl.importer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.dsl.importer.Statement.Line;
import org.rmsched.dsl.sheet.Answers;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.text.Words;

/** Turns the columns that switch rows on and off, such as Active and Status, into "where" lines. */
final class Filters {
  static final Pattern FINISHED =
      Pattern.compile(
          "closed|completed?|done|finished|shipped|delivered|teco|cnf|cerrad[oa]|terminad[oa]|finalizad[oa]|concluid[oa]|completat[oa]|chius[oa]|erledigt|abgeschlossen|fertig|gereed|terminee?|cloturee?|soldee?");
  static final Pattern BEGUN =
      Pattern.compile(
          "in (progress|process|production|arbeit|bearbeitung|corso)|started|begun|running|wip|en (curso|proceso|cours)|em andamento|iniciad[oa]|begonnen|angefangen");
  private static final Pattern CANCELLED =
      Pattern.compile(
          "cancell?ed|deleted|void|inactive|retired|obsolete|cancelad[oa]|anulad[oa]|annullat[oa]|inactiv[oa]|storniert|inaktiv|annulee?|inactif|geannuleerd");
  private static final Pattern HELD =
      Pattern.compile(
          "(on )?hold|blocked|suspended|down|broken|offline|(under |in )?maintenance|out of service|unavailable|bloquead[oa]|averiad[oa]|gesperrt|defekt|bloquee?|sospes[oa]");
  private static final Pattern OPEN =
      Pattern.compile(
          "open|new|released|rel|crtd|created|(firm )?planned|firm|confirmed|pending|scheduled|approved|ready|waiting|queued|not started|active|available|operational|idle|ok|abiert[oa]|abert[oa]|apert[oa]|liberad[oa]|rilasciat[oa]|pendiente|pendente|planificad[oa]|activ[oa]|offen|frei(gegeben)?|geplant|aktiv|ouverte?|lancee?|planifiee?|actif");

  private Filters() {}

  /** A column's values that a pattern matches. */
  static List<String> values(ColumnProfile column, Pattern words) {
    return column.names().stream()
        .filter(name -> words.matcher(Phrase.of(name).words().replaceFirst("^\\d+ ", "")).matches())
        .toList();
  }

  static String quoted(List<String> values) {
    return values.stream().map(Spelling::quote).collect(Collectors.joining(", "));
  }

  /**
   * The values of a column of answers that switch a row off. In a sheet of holidays, the rows that
   * count are the days off.
   */
  static List<String> off(SheetUse use, ColumnProfile column) {
    boolean yesKeeps = column.is(Topic.INACTIVE) == (use.contents() == Contents.HOLIDAYS);
    if (use.contents() == Contents.STOPS && Contents.SHIFTS.isNamedIn(column.phrase)) {
      yesKeeps = false;
    }
    boolean dropping = !yesKeeps;
    List<String> off =
        column.cells.stream()
            .filter(cell -> Answers.of(cell).equals(Optional.of(dropping)))
            .map(SheetCell::name)
            .distinct()
            .toList();
    boolean isTicked = yesKeeps && off.isEmpty() && column.cells.size() < use.profile.rows.size();
    return isTicked ? List.of("") : off;
  }

  private static List<String> dropped(SheetUse use, ColumnProfile status) {
    return Stream.of(FINISHED, CANCELLED, HELD)
        .filter(words -> words != HELD || use.contents() != Contents.STOPS)
        .flatMap(words -> values(status, words).stream())
        .toList();
  }

  /** The rows that the filters leave. */
  static List<SheetRow> kept(SheetUse use) {
    Map<ColumnProfile, List<String>> off = new HashMap<>();
    use.column("active").ifPresent(column -> off.put(column, off(use, column)));
    use.column("status").ifPresent(column -> off.put(column, dropped(use, column)));
    return use.profile.rows.stream()
        .filter(
            row ->
                off.entrySet().stream()
                    .noneMatch(entry -> entry.getValue().contains(entry.getKey().in(row).name())))
        .toList();
  }

  static void write(Statement statement, SheetUse use) {
    use.column("active")
        .ifPresent(
            column -> {
              List<String> off = off(use, column);
              statement.add(
                  new Line(
                          "where "
                              + statement.name(column)
                              + (off.isEmpty() && column.cells.size() == use.profile.rows.size()
                                  ? " = " + quoted(column.names())
                                  : " != " + quoted(off.isEmpty() ? List.of("yes") : off)))
                      .doubting(off.contains(""), "Rows with an empty cell here are left out."));
            });
    use.column("status").ifPresent(column -> status(statement, use, column));
  }

  private static void status(Statement statement, SheetUse use, ColumnProfile column) {
    String name = statement.name(column);
    List<String> dropped = dropped(use, column);
    List<String> held =
        values(column, HELD).stream().filter(dropped::contains).map(Words::quote).toList();
    List<String> begun = values(column, BEGUN);
    Set<String> known =
        Stream.of(dropped, begun, values(column, OPEN), values(column, HELD))
            .flatMap(List::stream)
            .collect(Collectors.toSet());
    List<String> unknown =
        column.names().stream().filter(value -> !known.contains(value)).map(Words::quote).toList();
    boolean isProgressLost =
        !begun.isEmpty()
            && statement.draft.plant.chain.contains(use)
            && statement.draft.plant.of(Contents.PROGRESS).isEmpty()
            && !use.has("done");
    Line line =
        new Line(dropped.isEmpty() ? "" : "where " + name + " != " + quoted(dropped))
            .doubting(
                !held.isEmpty(),
                "Rows that are " + Words.list(held) + " are left out for the whole plan.")
            .doubting(
                !unknown.isEmpty(),
                "Rows whose "
                    + column.quoted()
                    + " is "
                    + Words.list(unknown)
                    + " are read. Leave out with where those that do not count.")
            .doubting(
                isProgressLost,
                "Work that is "
                    + Words.list(begun.stream().map(Words::quote).toList())
                    + " is planned in full, as no column says how much is done.");
    if (!line.toString().isEmpty()) {
      statement.add(line);
    }
  }
}
