package org.rmsched.dsl.importer;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rmsched.dsl.sheet.DateColumn;
import org.rmsched.dsl.sheet.DateText;
import org.rmsched.dsl.sheet.SheetNumbers;
import org.rmsched.dsl.syntax.Spelling;

/** What the dates in a plant's sheets show: how they are written, and when the plan may start. */
final class PlanDates {
  /** The columns that hold instants, by the contents of their sheets. */
  private static final Map<Contents, List<String>> KEYS =
      Map.of(
          Contents.ORDERS,
          List.of("release", "due", "deadline"),
          Contents.LINES,
          List.of("ready"),
          Contents.STOPS,
          List.of("from", "to"),
          Contents.HOLIDAYS,
          List.of("from", "to"));

  /**
   * A column's format.
   *
   * @param guess why it was chosen, if the column itself does not show it; else empty
   */
  record Format(String pattern, String guess) {}

  private record Place(SheetUse use, String key) {}

  private final List<Place> places;
  private final LocalDate near;
  private final Optional<DateText.Order> shown;

  /** The day decides years that are left out. */
  PlanDates(List<SheetUse> sheets, LocalDate near) {
    this.near = near;
    places =
        sheets.stream()
            .flatMap(
                use ->
                    KEYS.getOrDefault(use.contents(), List.of()).stream()
                        .filter(use::has)
                        .map(key -> new Place(use, key)))
            .toList();
    shown =
        places.stream()
            .flatMap(
                place -> column(place.use(), place.key(), Optional.empty()).provenOrder().stream())
            .findFirst();
  }

  private DateColumn column(SheetUse use, String key, Optional<String> format) {
    return new DateColumn(use.cells(key), format, use.sheet().days(), near);
  }

  /** The column as the model will read it. */
  DateColumn column(SheetUse use, String key) {
    return column(use, key, format(use, key).map(Format::pattern));
  }

  /** It is given even where the cells settle it, as those of the next export may not. */
  Optional<Format> format(SheetUse use, String key) {
    DateColumn column = column(use, key, Optional.empty());
    Optional<DateColumn.Doubt> doubt = column.doubt();
    if (doubt.isEmpty()) {
      return column
          .provenOrder()
          .flatMap(column::pattern)
          .map(pattern -> new Format(pattern, ""))
          .or(
              () ->
                  DateColumn.disguise(use.cells(key))
                      .map(pattern -> new Format(pattern, "these numbers look like dates")));
    }
    if (shown.isPresent()) {
      return column
          .pattern(shown.get())
          .map(pattern -> new Format(pattern, "day and month are in the order of another column"));
    }
    boolean monthFirst =
        !doubt.get().dayFormat().contains(".")
            && use.sheet().separator() != ';'
            && spread(column(use, key, Optional.of(doubt.get().monthFormat())))
                < spread(column(use, key, Optional.of(doubt.get().dayFormat())));
    return Optional.of(
        new Format(
            monthFirst ? doubt.get().monthFormat() : doubt.get().dayFormat(),
            doubt.get().cell().name()
                + " is read as "
                + (monthFirst ? doubt.get().monthFirst() : doubt.get().dayFirst())
                + ". Or write "
                + Spelling.quote(
                    monthFirst ? doubt.get().dayFormat() : doubt.get().monthFormat())));
  }

  private static long spread(DateColumn column) {
    LongSummaryStatistics days =
        column.moments().stream()
            .mapToLong(moment -> moment.local().toLocalDate().toEpochDay())
            .summaryStatistics();
    return days.getMax() - days.getMin();
  }

  /** Whether any instant is a plain number. */
  boolean hasNumbers() {
    return places.stream()
        .anyMatch(
            place ->
                format(place.use(), place.key()).isEmpty()
                    && place.use().cells(place.key()).stream()
                        .anyMatch(SheetNumbers::couldBeNumber));
  }

  /**
   * The earliest day on which a machine is ready, or else an order is released, or else anything is
   * dated.
   */
  Optional<LocalDate> firstDay() {
    return earliest(Set.of("ready"))
        .or(() -> earliest(Set.of("release", "due", "deadline")))
        .or(() -> earliest(Set.of("from")));
  }

  private Optional<LocalDate> earliest(Set<String> keys) {
    return places.stream()
        .filter(place -> keys.contains(place.key()) && place.use().contents() != Contents.HOLIDAYS)
        .flatMap(place -> column(place.use(), place.key()).moments().stream())
        .map(moment -> moment.local().toLocalDate())
        .min(Comparator.naturalOrder());
  }
}
