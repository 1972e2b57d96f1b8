package org.rmsched.dsl.importer;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.dsl.sheet.Answers;
import org.rmsched.dsl.sheet.DateText;
import org.rmsched.dsl.sheet.Heading;
import org.rmsched.dsl.sheet.Identifiers;
import org.rmsched.dsl.sheet.LengthText;
import org.rmsched.dsl.sheet.Role;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetNumbers;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.dsl.sheet.Weekdays;
import org.rmsched.model.text.Chars;

/** Tells what one sheet holds, by its headings and by what stands under them. */
final class SheetProfile {
  /** So many rows show what a column holds, and this share of their cells must agree. */
  private static final int SAMPLE_ROWS = 200;

  private static final double MOST = 0.7;

  private static final Predicate<SheetCell> LENGTH =
      cell ->
          SheetNumbers.couldBeNumber(cell)
              || !LengthText.parts(cell.name()).isEmpty()
              || cell.text().equals("-");
  private static final Predicate<SheetCell> DATE =
      cell -> !SheetNumbers.couldBeNumber(cell) && DateText.looksLikeOne(cell.name());
  private static final Predicate<SheetCell> INSTANT = DATE.or(SheetNumbers::couldBeNumber);
  private static final Predicate<SheetCell> TIME_OF_DAY =
      cell -> DateText.timeOfDay(cell.name()).isPresent();
  private static final Predicate<SheetCell> ANSWER = cell -> Answers.of(cell).isPresent();
  private static final Predicate<SheetCell> DAYS = cell -> !Weekdays.inCell(cell.name()).isEmpty();
  private static final Predicate<SheetCell> NAME = DATE.negate();
  private static final Pattern HOLIDAYS =
      Pattern.compile(".*(holiday|closed|closure|festivo|feriado|feiertag|ferie|fermeture).*");

  private final String file;
  private final Sheet sheet;
  private final SheetRow headings;
  private final List<SheetRow> sample;

  /** Of the attempt under way. */
  private final Map<SheetCell, Heading> spare = new LinkedHashMap<>();

  private final Map<String, List<SheetCell>> columns = new HashMap<>();

  /** The sheet must not be empty. */
  SheetProfile(String file, Sheet sheet) {
    this.file = file;
    this.sheet = sheet;
    headings = headings(sheet).asHeadings();
    sample = sheet.below(headings).stream().limit(SAMPLE_ROWS).toList();
  }

  /**
   * The first row that is about as wide as the table. Titles are narrower, and a grid's corner may
   * be empty.
   */
  private static SheetRow headings(Sheet sheet) {
    List<SheetRow> rows = sheet.rows().stream().limit(Sheet.HEADING_ROWS).toList();
    int widest = rows.stream().mapToInt(row -> row.asHeadings().cells().size()).max().orElse(1);
    List<SheetRow> wide =
        rows.stream()
            .filter(
                row ->
                    row.asHeadings().cells().size()
                        >= Math.min(widest, Math.max(2, MOST * (widest - 1))))
            .toList();
    // A line such as "Printed, 2026-03-02" may be as wide as a narrow table.
    return wide.stream()
        .filter(row -> row.cells().stream().noneMatch(DATE))
        .findFirst()
        .orElse(wide.get(0));
  }

  /**
   * The likeliest contents. A grid that is not one of changeovers is taken for times, until other
   * sheets tell more.
   */
  SheetUse guess() {
    SheetUse grid = grid(Contents.CHANGEOVERS);
    if (grid.top().size() > 1 && SheetUse.overlap(grid.top(), grid.side()) >= MOST
        || SheetUse.overlap(grid.side(), grid.top()) >= MOST) {
      return grid;
    }
    return Stream.of(
            Contents.SHIFTS,
            Contents.CHANGEOVERS,
            Contents.TIMES,
            Contents.ORDERS,
            Contents.STOPS,
            Contents.RATES)
        .map(this::list)
        .filter(this::isConvincing)
        .findFirst()
        .or(() -> Optional.of(grid(Contents.TIMES)).filter(this::isNumberGrid))
        .or(
            () ->
                Stream.of(Contents.LINES, Contents.HOLIDAYS)
                    .map(this::list)
                    .filter(this::isConvincing)
                    .findFirst())
        .or(
            () ->
                Optional.of(list(Contents.ORDERS))
                    .filter(
                        use ->
                            use.has("job")
                                && Role.JOB.rank(Heading.of(use.heading("job").name())).orElse(1)
                                    == 0))
        .orElseGet(() -> grid(Contents.UNKNOWN));
  }

  SheetUse as(Contents contents) {
    SheetUse list = list(contents);
    boolean canBeGrid =
        contents == Contents.RATES
            || contents == Contents.TIMES
            || contents == Contents.CHANGEOVERS;
    return canBeGrid && list.columns().size() < 3 ? grid(contents) : list;
  }

  private SheetUse grid(Contents contents) {
    return new SheetUse(file, sheet, headings, contents, Map.of());
  }

  private boolean isNumberGrid(SheetUse grid) {
    boolean anyHasRole =
        grid.top().stream()
            .limit(SAMPLE_ROWS)
            .map(Heading::of)
            .anyMatch(
                heading ->
                    Arrays.stream(Role.values())
                        .filter(role -> role != Role.TO && role != Role.END)
                        .anyMatch(role -> role.rank(heading).isPresent()));
    List<SheetCell> body = grid.body().stream().limit(SAMPLE_ROWS).toList();
    return !anyHasRole
        && !body.isEmpty()
        && body.stream().filter(LENGTH).count() >= MOST * body.size();
  }

  private boolean isConvincing(SheetUse use) {
    return switch (use.contents()) {
      case SHIFTS -> use.has("days") && use.has("from") && use.has("to");
      case CHANGEOVERS ->
          use.has("from")
              && use.has("to")
              && use.has("time")
              && SheetUse.overlap(use.names("from"), use.names("to")) + (use.has("machine") ? 0 : 1)
                  > 0;
      case TIMES ->
          use.has("machine")
              && use.has("time")
              && (use.has("job")
                  ? use.names("job").size() < use.cells("job").size()
                      && headings.cells().size() <= use.columns().size() + 1
                      && use.names("machine").size() > 1
                      && !holds(use.heading("machine"), SheetNumbers::couldBeNumber)
                  : use.has("family")
                      && !list(Contents.ORDERS).has("quantity")
                      && !list(Contents.ORDERS).has("due")
                      && !list(Contents.RATES).has("rate"));
      case ORDERS ->
          use.has("job")
              && Stream.of("time", "quantity", "due", "deadline").anyMatch(use::has)
              && (use.has("family")
                  || use.has("quantity")
                  || use.has("due")
                  || !isConvincing(list(Contents.STOPS)));
      case STOPS -> use.has("machine") && use.has("from") && (use.has("to") || use.has("time"));
      case RATES -> use.has("machine") && use.has("family") && use.has("rate");
      case LINES -> use.has("machine");
      case HOLIDAYS ->
          use.has("from")
              && (HOLIDAYS
                  .matcher(
                      Chars.unaccented(
                          use.name() + headings.cells().stream().map(SheetCell::name).toList()))
                  .matches());
      case UNKNOWN -> false;
    };
  }

  private SheetUse list(Contents contents) {
    spare.clear();
    spare.putAll(Role.headings(headings));
    columns.clear();
    switch (contents) {
      case ORDERS -> orders();
      case LINES -> lines();
      case RATES, TIMES -> table(contents);
      case CHANGEOVERS -> changeovers();
      case STOPS -> stops();
      case SHIFTS -> shifts();
      case HOLIDAYS -> Stream.of("from", "to").forEach(key -> take(key, DATE));
      default -> columns.clear();
    }
    return new SheetUse(file, sheet, headings, contents, columns);
  }

  private boolean holds(SheetCell heading, Predicate<SheetCell> test) {
    List<SheetCell> cells =
        sample.stream()
            .map(row -> row.at(heading.column()))
            .filter(cell -> !cell.isEmpty())
            .toList();
    return !cells.isEmpty() && cells.stream().filter(test).count() >= MOST * cells.size();
  }

  /**
   * Gives a key the likeliest spare column that holds the right things; without any role, the
   * first.
   */
  private void take(String key, Predicate<SheetCell> test, Role... roles) {
    Map<SheetCell, Heading> fitting = new LinkedHashMap<>(spare);
    fitting.keySet().removeIf(heading -> !holds(heading, test));
    Optional<SheetCell> found =
        roles.length == 0
            ? fitting.keySet().stream().findFirst()
            : Arrays.stream(roles).flatMap(role -> role.among(fitting).stream()).findFirst();
    found.ifPresent(heading -> put(key, heading));
  }

  private void put(String key, SheetCell heading) {
    if (!columns.containsKey(key)) {
      columns.put(key, List.of(heading));
      spare.remove(heading);
    }
  }

  private void orders() {
    take("job", NAME, Role.JOB);
    Optional.ofNullable(columns.get("job")).ifPresent(name -> joinIfRepeated(name.get(0)));
    take("family", NAME, Role.FAMILY);
    take("time", LENGTH, Role.TIME);
    take("quantity", SheetNumbers::couldBeNumber, Role.QUANTITY);
    take("release", INSTANT, Role.RELEASE);
    take("due", INSTANT, Role.DUE);
    take("deadline", INSTANT, Role.DEADLINE);
    take("weight", NAME, Role.WEIGHT);
    headings
        .headed("weight")
        .filter(heading -> holds(heading, SheetNumbers::couldBeNumber))
        .ifPresent(heading -> put("weight", heading));
    take("on", NAME, Role.MACHINE);
    take("status", NAME, Role.STATUS);
    if (!columns.containsKey("job")
        && columns.containsKey("family")
        && !columns.containsKey("on")) {
      columns.put("job", columns.getOrDefault("family", List.of()));
      joinIfRepeated(columns.getOrDefault("job", List.of()).get(0));
    }
  }

  private void joinIfRepeated(SheetCell name) {
    List<SheetRow> rows =
        sheet.below(headings).stream().filter(row -> !row.at(name.column()).isEmpty()).toList();
    if (rows.stream().map(row -> row.at(name.column()).name()).distinct().count() < rows.size()) {
      SheetCell second =
          Identifiers.secondColumn(headings, rows, row -> row.at(name.column()).name())
              .orElseGet(Identifiers::rowNumber);
      columns.put("job", List.of(name, second));
      if (Role.FAMILY.rank(Heading.of(second.name())).isEmpty()) {
        spare.remove(second);
      }
    }
  }

  private void lines() {
    take("machine", NAME, Role.MACHINE);
    take("rate", SheetNumbers::couldBeNumber, Role.RATE);
    take("speed", SheetNumbers::couldBeNumber, Role.SPEED);
    take("holds", NAME, Role.HOLDS);
    take("runs", NAME, Role.RUNS, Role.FAMILY);
    take("ready", INSTANT, Role.READY);
    take("calendar", NAME, Role.CALENDAR);
    take("active", ANSWER, Role.CAPABLE);
  }

  private void table(Contents contents) {
    take("machine", NAME, Role.MACHINE);
    if (contents == Contents.TIMES) {
      take("job", NAME, Role.JOB);
      take("time", LENGTH, Role.TIME);
    } else {
      take("rate", LENGTH, Role.RATE, Role.SPEED);
    }
    if (!columns.containsKey("job")) {
      take("family", NAME, Role.FAMILY);
    }
    take("active", ANSWER, Role.CAPABLE);
  }

  private void changeovers() {
    take("from", NAME, Role.FROM);
    take("to", NAME, Role.TO);
    take("machine", NAME, Role.MACHINE);
    take("time", LENGTH, Role.SETUP, Role.TIME);
    if (!columns.containsKey("from") && !columns.containsKey("to")) {
      takeTwinColumns();
    }
    if (columns.containsKey("from") && columns.containsKey("to")) {
      take("time", LENGTH);
    }
  }

  /** Two neighbouring columns with much the same words are what comes before and after. */
  private void takeTwinColumns() {
    SheetUse any = grid(Contents.UNKNOWN);
    List<SheetCell> worded =
        spare.keySet().stream()
            .filter(heading -> holds(heading, NAME.and(LENGTH.negate())))
            .toList();

    IntStream.range(1, worded.size())
        .filter(
            at ->
                any.names(worded.get(at)).size() > 1
                    && SheetUse.overlap(any.names(worded.get(at - 1)), any.names(worded.get(at)))
                        >= MOST)
        .findFirst()
        .ifPresent(
            at -> {
              put("from", worded.get(at - 1));
              put("to", worded.get(at));
            });
  }

  private void stops() {
    take("machine", NAME, Role.MACHINE);
    take("from", INSTANT, Role.BEGIN);
    take("to", INSTANT.or(TIME_OF_DAY), Role.END);
    if (!columns.containsKey("to")) {
      take("time", LENGTH, Role.TIME);
    }
  }

  private void shifts() {
    take("days", DAYS, Role.DAYS);
    take("days", DAYS);
    take("from", TIME_OF_DAY, Role.BEGIN);
    take("to", TIME_OF_DAY, Role.END);
    take("from", TIME_OF_DAY);
    take("to", TIME_OF_DAY);
    take("calendar", NAME, Role.CALENDAR, Role.MACHINE);
  }
}
