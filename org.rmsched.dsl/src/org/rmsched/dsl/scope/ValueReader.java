package org.rmsched.dsl.scope;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Place;
import org.rmsched.dsl.rms.NameRange;
import org.rmsched.dsl.rms.RmsPackage;
import org.rmsched.dsl.sheet.DateColumn;
import org.rmsched.dsl.sheet.DateText;
import org.rmsched.dsl.sheet.DayNumbers;
import org.rmsched.dsl.sheet.LengthText;
import org.rmsched.dsl.sheet.Moment;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetNumbers;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.Micros;
import org.rmsched.model.PlanClock;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Words;

/**
 * Reads one value in the text: a number, a length or an instant. After an error there is nothing.
 */
public final class ValueReader {
  private static final Pattern AMOUNT = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)");

  private final Context context;

  ValueReader(Context context) {
    this.context = context;
  }

  /** A plain number from 0 up. */
  public OptionalLong number(Span span) {
    long number = context.times.read(span.offset(), span.end());
    return Micros.parse(context.text, span.offset(), span.end()) < 0
        ? OptionalLong.empty()
        : OptionalLong.of(number);
  }

  public OptionalLong length(Span span) {
    return length(span, false);
  }

  private OptionalLong length(Span span, boolean mayBeNegative) {
    String text = Spelling.read(span.of(context.text));
    List<LengthText.Part> parts = LengthText.parts(text);
    if (parts.isEmpty()
        || !parts.stream().allMatch(part -> AMOUNT.matcher(part.amount()).matches())) {
      boolean isNegative = mayBeNegative && context.text.startsWith("-", span.offset());
      return isNegative
          ? number(Span.between(span.offset() + 1, span.end())).stream()
              .map(time -> -time)
              .findAny()
          : number(span);
    }
    BigDecimal seconds =
        parts.stream()
            .map(
                part ->
                    new BigDecimal(part.amount())
                        .multiply(BigDecimal.valueOf(Units.seconds(part.unit()))))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    Place place = context.at(span);
    return context
        .conversions
        .ofSeconds(seconds, text, parts.get(0).unit(), place)
        .map(number -> Conversions.checked(number, mayBeNegative, text, place))
        .orElse(OptionalLong.empty());
  }

  /** It is negative before the start. A bare date is its day's beginning, or else its end. */
  public OptionalLong instant(Span span, boolean endOfDay) {
    SheetCell cell = cell(span);
    if (DateText.timeOfDay(cell.text()).isPresent()) {
      context.findings.add(
          Code.BAD_DATE,
          span,
          Words.quote(cell.text())
              + " has no date. Write one as in 2026-03-02 14:00, or the time since the start as in 90min.");
      return OptionalLong.empty();
    }
    if (SheetNumbers.couldBeNumber(cell) || !DateText.looksLikeOne(cell.text())) {
      return length(span, true);
    }
    return moment(span)
        .map(
            moment ->
                context.conversions.instant(
                    moment, endOfDay, moment.local().toLocalDate(), context.at(span)))
        .orElse(OptionalLong.empty());
  }

  private SheetCell cell(Span span) {
    return SheetCell.text(1, 1, Spelling.read(span.of(context.text)));
  }

  public Optional<Moment> moment(Span span) {
    SheetCell cell = cell(span);
    DateColumn dates =
        new DateColumn(
            List.of(cell), Optional.empty(), DayNumbers.FROM_1900, context.conversions.near());
    Optional<DateColumn.Doubt> doubt = dates.doubt();
    Optional<Moment> moment = dates.moments().stream().findAny().filter(found -> doubt.isEmpty());
    if (moment.isEmpty()) {
      context.findings.add(
          Code.BAD_DATE,
          span,
          Words.quote(cell.text())
              + doubt
                  .map(
                      both ->
                          " could be "
                              + both.dayFirst()
                              + " or "
                              + both.monthFirst()
                              + ". Write the one that is meant, with its year first.")
                  .orElse(" is not a date. Write one as in 2026-03-02, or 2026-03-02 06:00."));
    }
    return moment;
  }

  /**
   * A window's beginning and end, from 0 on; or neither. Its end may be a time on its first day.
   */
  public LongStream window(NameRange range, String word) {
    if (range.getFirst() == null) {
      return LongStream.empty();
    }
    Span first = Nodes.span(range, RmsPackage.Literals.NAME_RANGE__FIRST);
    if (range.getLast() == null
        && !DateText.looksLikeOne(cell(first).text().replaceFirst(".*:.*|^[\\d.]+$", ""))) {
      context.findings.add(
          Code.BAD_PROPERTY,
          Nodes.span(range),
          "A window has a beginning and an end: "
              + word
              + " 240..300. For a decimal, use a decimal point.");
      return LongStream.empty();
    }
    Span last =
        range.getLast() == null ? first : Nodes.span(range, RmsPackage.Literals.NAME_RANGE__LAST);
    OptionalLong from = instant(first, false);
    if (from.isEmpty()) {
      return LongStream.empty();
    }
    Optional<Duration> sameDay =
        DateText.timeOfDay(cell(last).text())
            .filter(time -> DateText.looksLikeOne(cell(first).text()));
    OptionalLong to =
        sameDay.isPresent() ? laterThatDay(from.getAsLong(), sameDay.get()) : instant(last, true);
    return to.isEmpty()
        ? LongStream.empty()
        : edges(from.getAsLong(), to.getAsLong(), context.at(Nodes.span(range)));
  }

  private OptionalLong laterThatDay(long from, Duration timeOfDay) {
    return PlanClock.of(context.shop).stream()
        .mapToLong(clock -> clock.next(from, timeOfDay))
        .findAny();
  }

  /** What there is of a window from 0 on. */
  public static LongStream edges(long from, long to, Place place) {
    if (from > to) {
      place.report(Code.BAD_PROPERTY, "This window ends before it begins.");
    } else if (from == to && from > 0) {
      place.report(Code.NO_EFFECT, "This window is empty: it ends as it begins.");
    }
    return Math.max(0, from) < to ? LongStream.of(Math.max(0, from), to) : LongStream.empty();
  }

  /** The unit after "in" or "per"; or none, if there is no such word or it is wrong. */
  public Unit unit(EObject part, EStructuralFeature feature) {
    String word = (String) part.eGet(feature);
    if (word == null) {
      return Unit.NONE;
    }
    Span span = Nodes.span(part, feature);
    Optional<Unit> unit = Units.named(word);
    if (unit.isEmpty()) {
      context.reportUnknown(word, span, "unit", Units.WORDS, Code.BAD_PROPERTY);
    }
    return unit.filter(
            known ->
                context.conversions.hasUnit(
                    "This counts in " + known.getLiteral(), known, context.at(span)))
        .orElse(Unit.NONE);
  }
}
