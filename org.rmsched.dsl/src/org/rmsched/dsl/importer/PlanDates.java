package org.rmsched.dsl.importer;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.dsl.importer.ColumnProfile.Kind;
import org.rmsched.dsl.sheet.DateColumn;
import org.rmsched.dsl.sheet.DateText;
import org.rmsched.dsl.syntax.Spelling;

/** What the dates in a plant's sheets show: how they are written, and when the plan may start. */
final class PlanDates {
  private static final List<String> KEYS =
      List.of("release", "due", "deadline", "ready", "ended", "from", "to", "day");

  /**
   * A column's format.
   *
   * @param doubt why it is not certain; or empty
   */
  record Format(String pattern, String doubt) {}

  private final PlantSheets plant;
  private final LocalDate near;

  /** The orders of day and month that columns prove. */
  private final Set<DateText.Order> shown;

  /** The day decides years that are left out. */
  PlanDates(PlantSheets plant, LocalDate near) {
    this.plant = plant;
    this.near = near;
    shown =
        plant.sheets.stream()
            .flatMap(use -> use.columns().stream())
            .filter(column -> column.holds(Kind.DATE) && !Keys.canName(column))
            .flatMap(column -> read(column, Optional.empty()).provenOrder().stream())
            .collect(Collectors.toSet());
  }

  private DateColumn read(ColumnProfile column, Optional<String> format) {
    return new DateColumn(column.cells, format, column.sheet.sheet.days(), near);
  }

  /** It is given even where the cells settle it, as those of the next export may not. */
  Optional<Format> format(ColumnProfile column) {
    if (!column.holdsDates()) {
      return Optional.empty();
    }
    DateColumn dates = read(column, Optional.empty());
    if (dates.doubt().isEmpty()) {
      return dates
          .provenOrder()
          .flatMap(dates::pattern)
          .map(pattern -> new Format(pattern, ""))
          .or(
              () ->
                  DateColumn.disguise(column.cells)
                      .map(
                          pattern ->
                              new Format(
                                  pattern,
                                  pattern.startsWith("yyyy")
                                      ? ""
                                      : "These numbers are read as dates.")));
    }
    if (shown.size() == 1) {
      return dates.pattern(shown.iterator().next()).map(pattern -> new Format(pattern, ""));
    }
    DateColumn.Doubt doubt = dates.doubt().orElseThrow();
    if (doubt.dayFormat().contains(".")) {
      return Optional.of(new Format(doubt.dayFormat(), ""));
    }
    boolean monthFirst =
        column.sheet.sheet.separator() != ';'
            && spread(read(column, Optional.of(doubt.monthFormat())))
                < spread(read(column, Optional.of(doubt.dayFormat())));
    return Optional.of(
        new Format(
            monthFirst ? doubt.monthFormat() : doubt.dayFormat(),
            doubt.cell().name()
                + " is read as "
                + (monthFirst ? doubt.monthFirst() : doubt.dayFirst())
                + ". Or write "
                + Spelling.quote(monthFirst ? doubt.dayFormat() : doubt.monthFormat())
                + "."));
  }

  private static long spread(DateColumn column) {
    LongSummaryStatistics days =
        column.moments().stream()
            .mapToLong(moment -> moment.local().toLocalDate().toEpochDay())
            .summaryStatistics();
    return days.getMax() - days.getMin();
  }

  /** The columns with some keys, in the sheets whose dates say when the work is. */
  private Stream<ColumnProfile> instants(List<String> keys) {
    return plant.sheets.stream()
        .filter(
            use -> use.contents() != Contents.HOLIDAYS && use.contents() != Contents.CHANGEOVERS)
        .flatMap(use -> keys.stream().flatMap(key -> use.column(key).stream()));
  }

  /** Whether any release or due date is a plain number. */
  boolean hasNumbers() {
    return instants(List.of("release", "due", "deadline", "ready"))
        .anyMatch(column -> column.holds(Kind.NUMBER) && !column.holdsDates());
  }

  /**
   * The earliest day on which a machine is ready, or else an order is released or due, or else
   * anything is dated.
   */
  Optional<LocalDate> firstDay() {
    return Stream.of(List.of("ready"), List.of("release", "due", "deadline"), KEYS)
        .flatMap(
            keys ->
                instants(keys)
                    .filter(ColumnProfile::holdsDates)
                    .flatMap(
                        column ->
                            read(column, format(column).map(Format::pattern)).moments().stream())
                    .map(moment -> moment.local().toLocalDate())
                    .min(Comparator.naturalOrder())
                    .stream())
        .findFirst();
  }
}
