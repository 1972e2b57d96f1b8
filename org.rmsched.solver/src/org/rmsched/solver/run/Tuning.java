package org.rmsched.solver.run;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.model.text.Words;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;

/**
 * A value for each {@link Knob}. A benchmark varies them without a rebuild, as in {@code
 * JAVA_OPTS=-Drmsched.tuning=list_hot=0.2,tabu_tenure=8}.
 */
public final class Tuning {
  public static final String PROPERTY = "rmsched.tuning";

  private final double[] values;

  private final double[] withCrewHours;

  private Tuning(double[] values, double[] withCrewHours) {
    this.withCrewHours = withCrewHours;
    this.values = values;
  }

  /**
   * The usual values, but for those that the system property sets.
   *
   * @throws IllegalArgumentException if that cannot be read
   */
  public static Tuning ofProperty() {
    return parse(System.getProperty(PROPERTY, ""));
  }

  /**
   * The usual values, but for some settings like "list_hot=0.2", between commas.
   *
   * @throws IllegalArgumentException if one names no knob, or no number in its range
   */
  public static Tuning parse(String settings) {
    double[] values = Arrays.stream(Knob.values()).mapToDouble(Knob::usual).toArray();
    double[] withCrewHours =
        Arrays.stream(Knob.values()).mapToDouble(Knob::withCrewHours).toArray();
    for (String setting : settings.split(",")) {
      if (!setting.isBlank()) {
        String[] parts = setting.split("=", 2);
        Knob knob = knob(parts[0].strip());
        values[knob.ordinal()] = number(knob, parts.length == 2 ? parts[1] : "");
        withCrewHours[knob.ordinal()] = values[knob.ordinal()];
      }
    }
    return new Tuning(values, withCrewHours);
  }

  /** The same settings, with the usual values for a problem of that kind. */
  Tuning suitedTo(Problem problem) {
    return problem.features().contains(Feature.CREW_HOURS)
        ? new Tuning(withCrewHours, withCrewHours)
        : this;
  }

  private static Knob knob(String name) {
    return Arrays.stream(Knob.values())
        .filter(knob -> knob.toString().equals(name))
        .findAny()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    PROPERTY
                        + " has no setting "
                        + Words.quote(name)
                        + ". It has "
                        + Arrays.stream(Knob.values())
                            .map(Knob::toString)
                            .collect(Collectors.joining(", "))
                        + "."));
  }

  private static double number(Knob knob, String text) {
    String wanted =
        "In "
            + PROPERTY
            + ", "
            + knob
            + " must be a number from "
            + plain(knob.least())
            + " to "
            + plain(knob.most())
            + ".";
    double number;
    try {
      number = Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(wanted, e);
    }
    if (!(number >= knob.least() && number <= knob.most())) {
      throw new IllegalArgumentException(wanted);
    }
    return number;
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  public double of(Knob knob) {
    return values[knob.ordinal()];
  }

  /** For a knob that counts something. */
  public int whole(Knob knob) {
    return (int) of(knob);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tuning tuning
        && Arrays.equals(values, tuning.values)
        && Arrays.equals(withCrewHours, tuning.withCrewHours);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }
}
