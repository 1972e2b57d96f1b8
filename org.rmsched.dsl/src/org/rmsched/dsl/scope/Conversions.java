package org.rmsched.dsl.scope;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Place;
import org.rmsched.dsl.rms.Start;
import org.rmsched.dsl.rms.UnitStatement;
import org.rmsched.dsl.sheet.Moment;
import org.rmsched.model.Micros;
import org.rmsched.model.PlanClock;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Words;

/**
 * Turns dates, and lengths in other units, into the model's times in {@link Micros}. After an error
 * there is nothing. What the model lacks for that is reported once.
 */
public final class Conversions {
  private final Context context;
  private final Set<String> said = new HashSet<>();

  /** In a model without a unit: the one that its sheets' headings give. */
  private Unit implied = Unit.NONE;

  Conversions(Context context) {
    this.context = context;
  }

  /** The model's start, or else a day that will do for telling dates from other texts. */
  public LocalDate near() {
    return Optional.ofNullable(context.shop.getStart())
        .map(LocalDateTime::toLocalDate)
        .orElseGet(() -> LocalDate.now(ZoneOffset.UTC));
  }

  /** Whether the model has a unit. If not, it is asked for one. */
  public boolean hasUnit(String why, Unit likely, Place place) {
    if (context.shop.getUnit() == Unit.NONE
        && context.all(UnitStatement.class).isEmpty()
        && said.add("unit")) {
      String line = "unit " + likely.getLiteral();
      place.report(
          Code.NEEDS_STATEMENT,
          why + ", so the model needs a unit. Add: " + line,
          Optional.of(line));
    }
    return context.shop.getUnit() != Unit.NONE;
  }

  /** The clock, if the model has a start. If not, it is asked for one. */
  public Optional<PlanClock> clock(String why, LocalDate likely, Place place) {
    if (context.all(Start.class).isEmpty() && said.add("start")) {
      List<String> lines = new ArrayList<>(List.of("start " + likely + " 00:00"));
      if (context.all(UnitStatement.class).isEmpty() && said.add("unit")) {
        lines.add(0, "unit minutes");
      }
      place.report(
          Code.NEEDS_STATEMENT,
          why + ", so the model must say when its plan starts. Add: " + String.join("  ", lines),
          Optional.of(String.join("\n", lines)));
    }
    return PlanClock.of(context.shop);
  }

  /** Takes note of a unit that a heading gives, and returns the one to convert from. */
  public Unit ofHeading(Unit unit, Place place) {
    if (context.shop.getUnit() != Unit.NONE || unit == Unit.NONE) {
      return unit;
    }
    if (implied != Unit.NONE && implied != unit) {
      hasUnit(
          "This column is in " + unit.getLiteral() + ", and another in " + implied.getLiteral(),
          implied,
          place);
    }
    implied = unit;
    return Unit.NONE;
  }

  /** Some seconds in the model's unit, exactly enough. */
  public Optional<BigDecimal> ofSeconds(
      BigDecimal seconds, String written, Unit likely, Place place) {
    return hasUnit(Words.quote(written) + " is a length of time", likely, place)
        ? Optional.of(
            seconds.divide(
                BigDecimal.valueOf(Units.seconds(context.shop.getUnit())),
                Micros.DECIMALS,
                RoundingMode.HALF_UP))
        : Optional.empty();
  }

  /** A number as a time, if it is within the limits. */
  public static OptionalLong checked(
      BigDecimal number, boolean mayBeNegative, String written, Place place) {
    boolean isNegative = number.signum() < 0 && !mayBeNegative;
    if (isNegative || number.abs().compareTo(BigDecimal.valueOf(SizeLimits.TIME)) > 0) {
      place.report(
          isNegative ? Code.NEGATIVE_TIME : Code.OVERSIZED_TIME,
          Words.quote(written) + " is not from 0 to " + Words.number(SizeLimits.TIME) + ".");
      return OptionalLong.empty();
    }
    return OptionalLong.of(Micros.of(number, 0));
  }

  /**
   * The time of a date, which is negative before the start.
   *
   * @param likelyStart to propose, if the model has none
   */
  public OptionalLong instant(Moment moment, boolean endOfDay, LocalDate likelyStart, Place place) {
    Optional<PlanClock> known = clock(moment + " is a date", likelyStart, place);
    if (known.isEmpty() || !reaches(known.get(), moment.local().toLocalDate(), place)) {
      return OptionalLong.empty();
    }
    PlanClock clock = known.get();
    LocalDateTime local = moment.at(endOfDay);
    boolean hasZone = context.shop.getTimezone() != null;
    if (moment.offset().isPresent() && !hasZone && said.add("offset")) {
      place.report(
          Code.DOUBTFUL_READING,
          moment
              + " has an offset, but the model has no time zone. So such times are read as local ones. To convert them, add the plant's zone, as in: timezone \"Europe/Madrid\"");
    } else if (moment.offset().isEmpty() && moment.hasTime() && clock.skips(local)) {
      place.report(
          Code.DOUBTFUL_READING,
          "The clocks jump over " + moment + ", so it counts as the moment when they change.");
    }
    long time =
        hasZone && moment.offset().isPresent()
            ? clock.micros(local.atOffset(moment.offset().get()))
            : clock.micros(local);
    return checked(Micros.decimal(time), true, moment + " in " + Units.of(context.shop), place);
  }

  public static boolean reaches(PlanClock clock, LocalDate day, Place place) {
    if (!clock.reaches(day)) {
      place.report(
          Code.PAST_LIMIT,
          day + " is past the limit of " + SizeLimits.YEARS + " years from the start.");
    }
    return clock.reaches(day);
  }
}
