package org.rmsched.api.input;

import java.util.List;
import java.util.Optional;
import org.rmsched.dsl.sheet.DateText;
import org.rmsched.dsl.sheet.LengthText;
import org.rmsched.model.Micros;
import org.rmsched.model.PlanClock;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Words;

/**
 * Reads an instant that a user has typed outside a model: a number, a length since the start, or a
 * date.
 */
public final class TypedTime {
  private TypedTime() {}

  /**
   * In {@link Micros}, from 0 on.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static long read(String typed, Shop shop) {
    String text = typed.strip();
    long number = Micros.parse(text, 0, text.length());
    if (number >= 0) {
      return number;
    }
    List<LengthText.Part> parts = text.contains(":") ? List.of() : LengthText.parts(text);
    if (parts.size() == 1
        && shop.getUnit() != Unit.NONE
        && parts.get(0).amount().matches("\\d{1,6}(\\.\\d{1,6})?")) {
      return Units.micros(
          Math.round(
              Double.parseDouble(parts.get(0).amount()) * Units.seconds(parts.get(0).unit())),
          shop.getUnit());
    }
    Optional<PlanClock> clock = PlanClock.of(shop);
    return clock
        .filter(known -> text.matches("\\d{4}.*"))
        .flatMap(known -> date(text, new DateReading(known, DateText.Order.YEAR_FIRST)))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Words.quote(text)
                        + " is not a time of this model. Write a number"
                        + (clock.isPresent()
                            ? ", or a date as in \"2026-03-02 14:00\"."
                            : ". For a date, the model needs a start.")));
  }

  private static Optional<Long> date(String text, DateReading dates) {
    return dates
        .read(text)
        .filter(moment -> dates.clock().reaches(moment.local().toLocalDate()))
        .map(
            moment -> {
              long[] seconds = dates.seconds(moment);
              if (seconds.length > 1 || dates.hasStrayOffset(moment)) {
                throw new IllegalArgumentException(
                    seconds.length > 1 ? dates.twice(text, moment) : DateReading.stray(text));
              }
              return Math.max(0, Units.micros(seconds[0], dates.clock().unit()));
            });
  }
}
