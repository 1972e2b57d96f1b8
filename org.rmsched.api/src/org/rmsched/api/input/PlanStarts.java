package org.rmsched.api.input;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.rmsched.dsl.sheet.DateColumn;
import org.rmsched.dsl.sheet.DateText;
import org.rmsched.dsl.sheet.Moment;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.model.Micros;
import org.rmsched.model.PlanClock;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Words;

/**
 * A plan's starts on a model's clock, in {@link Micros}. A row's date counts, unless its number
 * says the same more exactly. It reports nothing itself, and only lists what is wrong.
 */
final class PlanStarts {
  private static final String NO_START =
      " is no start. Write a number, or a date as in 2026-03-02 14:00.";
  private static final long[] NONE = {};

  /** What is an error with or without a pin. */
  record Fault(PlanFile.Text where, String why) {}

  final List<Fault> faults = new ArrayList<>();
  final List<PlanFile.Doubt> doubts = new ArrayList<>();

  private final PlanFile file;
  private final Unit unit;
  private final List<long[]> starts = new ArrayList<>();
  private Optional<DateReading> dates = Optional.empty();
  private PlanFrame frame;

  PlanStarts(PlanFile file, Unit unit, Optional<PlanClock> clock) {
    this.file = file;
    this.unit = unit;
    frame = new PlanFrame(0, file.unit == Unit.NONE || unit == Unit.NONE ? unit : file.unit, 0);
    clock.ifPresent(this::chooseReading);
    file.rows.forEach(row -> starts.add(read(row)));
    clock.ifPresent(known -> doubtDisguisedDates());
  }

  /**
   * What a row's start can be, rising: nothing, one time, or two in the hour that the clocks
   * repeat.
   */
  long[] of(int row) {
    return starts.get(row);
  }

  LongStream all() {
    return starts.stream().flatMapToLong(Arrays::stream);
  }

  /** The doubt about a row with two starts, if nothing tells which is meant. */
  PlanFile.Doubt twice(PlanFile.Row row) {
    PlanFile.Text date = row.dates().get(0);
    DateReading known = dates.orElseThrow();
    return new PlanFile.Doubt(
        date,
        known.twice(date.text(), known.read(date.text()).orElseThrow()),
        "The first is taken.",
        row.isPinned());
  }

  /** The local time at which a row ends, if it has one. */
  Optional<LocalDateTime> end(PlanFile.Row row) {
    return dates.flatMap(known -> known.read(row.end())).map(Moment::local);
  }

  /** Where the dates do not show whether the day comes first, the numbers beside them may. */
  private void chooseReading(PlanClock clock) {
    List<PlanFile.Text> texts = file.rows.stream().flatMap(row -> row.dates().stream()).toList();
    List<DateReading> readings =
        DateReading.readingsOf(
            Stream.concat(texts.stream().map(PlanFile.Text::text), file.otherDates.stream())
                .toList(),
            clock);
    List<Optional<PlanFrame>> frames = readings.stream().map(this::frameOf).toList();
    long[] ranks =
        frames.stream().mapToLong(found -> found.map(PlanFrame::rank).orElse(0L)).toArray();
    int last = readings.size() - 1;
    int best = ranks[last] > ranks[0] ? last : 0;
    dates = Optional.of(readings.get(best));
    frame = frames.get(best).orElse(frame);
    if (last > 0 && ranks[0] == ranks[last]) {
      texts.stream()
          .flatMap(text -> twoReadings(text, readings).stream())
          .findFirst()
          .ifPresent(faults::add);
    }
  }

  private static Optional<Fault> twoReadings(PlanFile.Text text, List<DateReading> readings) {
    List<String> meanings =
        readings.stream()
            .flatMap(reading -> reading.read(text.text()).stream())
            .map(Moment::toString)
            .distinct()
            .toList();
    return Optional.of(
            new Fault(
                text,
                Words.quote(text.text())
                    + " could be "
                    + Words.choice(meanings)
                    + ": the plan does not show whether the day or the month comes first. Write its dates with the year first."))
        .filter(fault -> meanings.size() > 1);
  }

  private Optional<PlanFrame> frameOf(DateReading reading) {
    List<PlanFrame.Pair> pairs = new ArrayList<>();
    file.origin.flatMap(origin -> pair(BigDecimal.ZERO, origin, reading)).ifPresent(pairs::add);
    // A plan that names its own start leaves nothing to find out, unless that lies in the repeated
    // hour.
    if (pairs.isEmpty() || pairs.get(0).seconds().length > 1) {
      file.anchors.forEach(
          anchor -> pair(anchor.getKey(), anchor.getValue(), reading).ifPresent(pairs::add));
      for (PlanFile.Row row : file.rows) {
        row.number()
            .filter(number -> !row.dates().isEmpty())
            .flatMap(number -> pair(number.value(), row.dates().get(0), reading))
            .ifPresent(pairs::add);
      }
    }
    return PlanFrame.of(
        pairs,
        file.unit != Unit.NONE
            ? List.of(file.unit)
            : Stream.concat(
                    Stream.of(unit), Unit.VALUES.stream().filter(other -> other != Unit.NONE))
                .distinct()
                .toList());
  }

  private static Optional<PlanFrame.Pair> pair(
      BigDecimal number, PlanFile.Text date, DateReading reading) {
    return reading
        .read(date.text())
        .filter(moment -> reading.clock().reaches(moment.local().toLocalDate()))
        .map(
            moment ->
                new PlanFrame.Pair(
                    number, reading.seconds(moment), moment.local().getSecond() == 0));
  }

  private long[] read(PlanFile.Row row) {
    if (row.dates().isEmpty()) {
      row.number()
          .filter(number -> frame.origin() != 0 && file.origin.isEmpty())
          .ifPresent(
              number ->
                  doubt(
                      row,
                      number.text(),
                      "This start has no date, and the plan's other numbers do not count from the model's start. Give it a date.",
                      "It counts from where they do."));
      return byNumber(row);
    }
    PlanFile.Text date = row.dates().get(0);
    if (dates.isEmpty()) {
      if (!DateText.looksLikeOne(date.text())) {
        faults.add(new Fault(date, Words.quote(date.text()) + " is no start. Write a number."));
      } else if (row.number().isEmpty()) {
        doubt(
            row,
            date,
            Words.quote(date.text())
                + " is a date, but the model has no start. Give it one, or write a number here.",
            "The start is computed.");
      }
      return byNumber(row);
    }
    return byDate(row, date, dates.get());
  }

  private long[] byNumber(PlanFile.Row row) {
    if (row.number().isEmpty()) {
      return NONE;
    }
    PlanFile.Figure number = row.number().get();
    if (Math.max(
            Math.abs(number.value().doubleValue()), Math.abs(frame.roughly(number.value(), unit)))
        > SizeLimits.TIME) {
      faults.add(
          new Fault(
              number.text(),
              "This start is past the limit of " + Words.number(SizeLimits.TIME) + "."));
      return NONE;
    }
    return new long[] {frame.micros(number.value(), unit)};
  }

  private long[] byDate(PlanFile.Row row, PlanFile.Text date, DateReading reading) {
    for (PlanFile.Text each : row.dates()) {
      if (pair(BigDecimal.ZERO, each, reading).isEmpty()) {
        faults.add(
            new Fault(
                each,
                Words.quote(each.text())
                    + (reading.read(each.text()).isEmpty()
                        ? NO_START
                        : " is more than " + SizeLimits.YEARS + " years from the model's start.")));
        return NONE;
      }
      if (!reading.read(each.text()).equals(reading.read(date.text()))) {
        disagree(row, each, date);
      }
    }
    Optional<PlanFile.Figure> number = row.number();
    if (number
        .flatMap(known -> pair(known.value(), date, reading))
        .filter(frame::fits)
        .isPresent()) {
      return byNumber(row);
    }
    number.filter(known -> frame.votes() > 0).ifPresent(known -> disagree(row, known.text(), date));
    Moment moment = reading.read(date.text()).orElseThrow();
    if (reading.hasStrayOffset(moment)) {
      doubt(row, date, DateReading.stray(date.text()), "The offset is passed over.");
    } else if (moment.offset().isEmpty() && reading.clock().skips(moment.local())) {
      doubt(
          row,
          date,
          "The clocks skip " + Words.quote(date.text()) + ". Write a time that exists.",
          "The moment of the change is taken.");
    }
    return Arrays.stream(reading.seconds(moment))
        .map(second -> Units.micros(second, unit))
        .toArray();
  }

  private void disagree(PlanFile.Row row, PlanFile.Text other, PlanFile.Text date) {
    doubt(
        row,
        other,
        Words.quote(row.job().text())
            + " has two starts, "
            + Words.quote(other.text())
            + " and "
            + Words.quote(date.text())
            + ". Empty the one that is not meant.",
        "The second counts.");
  }

  /** A spreadsheet shows a date as the number of its day, once the cell's format is lost. */
  private void doubtDisguisedDates() {
    List<PlanFile.Figure> numbers =
        file.rows.stream().flatMap(row -> row.number().stream()).toList();
    if (frame.votes() == 0) {
      DateColumn.disguise(
              numbers.stream()
                  .map(number -> SheetCell.text(1, 1, number.value().toPlainString()))
                  .toList())
          .filter(format -> format.equals(DateColumn.DAY_NUMBERS) || format.startsWith("y"))
          .ifPresent(
              format ->
                  doubts.add(
                      new PlanFile.Doubt(
                          numbers.get(0).text(),
                          "These starts look like dates that have become numbers. Write them as in 2026-03-02 14:00.",
                          "They are read as " + unit.getLiteral() + " since the model's start.",
                          file.hasPins())));
    }
  }

  private void doubt(PlanFile.Row row, PlanFile.Text where, String why, String otherwise) {
    doubts.add(new PlanFile.Doubt(where, why, otherwise, row.isPinned()));
  }
}
