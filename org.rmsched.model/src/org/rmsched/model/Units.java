package org.rmsched.model;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.Unit;

/** The units of time, as a model writes them. */
public final class Units {
  public static final List<String> WORDS =
      Unit.VALUES.stream().filter(unit -> unit != Unit.NONE).map(Unit::getLiteral).toList();

  private Units() {}

  /** A shop's unit, or an empty text if it has none. */
  public static String of(Shop shop) {
    return shop.getUnit() == Unit.NONE ? "" : shop.getUnit().getLiteral();
  }

  /** The unit of a word in the singular or the plural. */
  public static Optional<Unit> named(String word) {
    return Unit.VALUES.stream()
        .filter(
            unit ->
                unit != Unit.NONE
                    && (word.equals(unit.getLiteral()) || word.equals(singular(unit))))
        .findAny();
  }

  /** As in "hour". */
  public static String singular(Unit unit) {
    return unit.getLiteral().substring(0, unit.getLiteral().length() - 1);
  }

  /** As in "1.5h". It is empty for no unit. */
  public static String symbol(Unit unit) {
    return switch (unit) {
      case NONE -> "";
      case SECONDS -> "s";
      case MINUTES -> "min";
      case HOURS -> "h";
      case DAYS -> "d";
    };
  }

  /** How long a unit is. No unit counts as 1. */
  public static long seconds(Unit unit) {
    return switch (unit) {
      case NONE, SECONDS -> 1;
      case MINUTES -> TimeUnit.MINUTES.toSeconds(1);
      case HOURS -> TimeUnit.HOURS.toSeconds(1);
      case DAYS -> TimeUnit.DAYS.toSeconds(1);
    };
  }

  /** So many seconds in {@link Micros} of a unit, rounded. */
  public static long micros(long seconds, Unit unit) {
    long length = seconds(unit);
    return Math.floorDiv(2 * seconds * Micros.ONE + length, 2 * length);
  }

  /** The nearest whole second to a time in {@link Micros} of a unit. */
  public static long nearestSecond(long micros, Unit unit) {
    return Math.round((double) micros * seconds(unit) / Micros.ONE);
  }

  /** Whether a time is some whole seconds, as nearly as six decimals can say: 0.333333 hours is. */
  public static boolean isWholeSeconds(long micros, Unit unit) {
    return Math.abs(micros) < Long.MAX_VALUE / (4 * seconds(unit))
        && micros(nearestSecond(micros, unit), unit) == micros;
  }

  /** The word must be one of {@link #WORDS}. */
  public static void set(Shop shop, String word) {
    shop.setUnit(Unit.get(word));
  }
}
