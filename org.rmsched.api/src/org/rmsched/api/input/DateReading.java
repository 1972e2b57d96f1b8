package org.rmsched.api.input;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.rmsched.dsl.sheet.DateColumn;
import org.rmsched.dsl.sheet.DateText;
import org.rmsched.dsl.sheet.DayNumbers;
import org.rmsched.dsl.sheet.Moment;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.model.PlanClock;
import org.rmsched.model.Units;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/** Reads a plan's dates in one order of day and month, on a model's clock. */
record DateReading(PlanClock clock, DateText.Order order) {

  /** The orders that some dates leave open: one, or else both the day and the month first. */
  static List<DateReading> readingsOf(List<String> texts, PlanClock clock) {
    List<SheetCell> cells =
        texts.stream().distinct().map(text -> SheetCell.text(1, 1, text)).toList();
    DateColumn column =
        new DateColumn(cells, Optional.empty(), DayNumbers.FROM_1900, clock.start().toLocalDate());
    List<DateReading> all =
        Arrays.stream(DateText.Order.values()).map(order -> new DateReading(clock, order)).toList();
    if (column.doubt().isPresent()) {
      return all.stream().filter(dates -> dates.order != DateText.Order.YEAR_FIRST).toList();
    }
    List<SheetCell> dated = cells.stream().filter(column::isDate).toList();
    // The column keeps its order to itself, so that is found by what it reads.
    return List.of(
        all.stream()
            .filter(
                dates ->
                    dated.stream()
                        .allMatch(cell -> dates.read(cell.text()).equals(column.read(cell))))
            .findFirst()
            .orElseThrow());
  }

  Optional<Moment> read(String text) {
    return DateText.read(Chars.normalize(text), order, clock.start().toLocalDate());
  }

  /** Whether it has an offset that means nothing here, as the model has no time zone. */
  boolean hasStrayOffset(Moment moment) {
    return clock.start().getZone().equals(ZoneOffset.UTC)
        && moment.offset().filter(offset -> !offset.equals(ZoneOffset.UTC)).isPresent();
  }

  /**
   * The seconds since the start that it can mean, rising: two in the hour that the clocks repeat.
   */
  long[] seconds(Moment moment) {
    LocalDateTime local = moment.local();
    List<ZoneOffset> offsets =
        moment
            .offset()
            .filter(offset -> !hasStrayOffset(moment))
            .map(List::of)
            .orElseGet(() -> clock.start().getZone().getRules().getValidOffsets(local));
    return offsets.isEmpty()
        ? new long[] {Units.nearestSecond(clock.micros(local), clock.unit())}
        : offsets.stream()
            .mapToLong(offset -> local.toEpochSecond(offset) - clock.start().toEpochSecond())
            .sorted()
            .toArray();
  }

  /** For a time that the clocks repeat: how to say which is meant. */
  String twice(String text, Moment moment) {
    return Words.quote(text)
        + " comes twice, as the clocks go back. Write "
        + Words.choice(
            clock.start().getZone().getRules().getValidOffsets(moment.local()).stream()
                .map(offset -> moment.local().atOffset(offset).toString())
                .toList())
        + ".";
  }

  static String stray(String text) {
    return Words.quote(text)
        + " has an offset, but the model has no timezone. Give the model one, or leave the offset out.";
  }
}
