package org.rmsched.testing;

import java.time.Duration;
import java.util.List;
import java.util.Random;

/** A seeded plant whose orders fill four weeks of two shifts, as the text of a model. */
public final class MonthOfOrders {
  private static final int FAMILIES = 30;

  /**
   * In minutes: a working day, its first shift, the break after that, and the month's open time.
   */
  private static final int OPEN_A_DAY = 930;

  private static final int FIRST_SHIFT = 480;
  private static final int BREAK = 30;
  private static final int OPEN = 20 * OPEN_A_DAY;
  private static final int USUAL_SETUP = 12;

  private MonthOfOrders() {}

  /**
   * Without shifts it is the same plant with its closed hours cut out, so it is just as full.
   *
   * @param load the share of the open time that the work takes
   */
  public static String text(int jobs, int machines, double load, boolean hasShifts) {
    Random random = new Random(1);
    StringBuilder text =
        new StringBuilder(
            "unit minutes\nstart 2026-03-02 06:00\nround 1\nminimize tardiness\nfamilies F1..F"
                + FAMILIES
                + "\n");
    text.append(hasShifts ? "calendar Two { Mon..Fri 06:00..14:00, 14:30..22:00 }\n" : "");
    for (int machine = 1; machine <= machines; machine++) {
      text.append(
          "machine M"
              + machine
              + " { speed "
              + List.of("0.8", "1", "1", "1.25").get(random.nextInt(4))
              + " holds F"
              + random.nextInt(1, FAMILIES + 1)
              + (hasShifts ? " calendar Two }\n" : " }\n"));
    }
    double mean = load * OPEN * machines / jobs - USUAL_SETUP;
    for (int job = 1; job <= jobs; job++) {
      int due = (int) (random.nextDouble(0.05, 0.95) * OPEN);
      int release = Math.max(0, due - (int) (random.nextDouble(0.1, 0.5) * OPEN));
      text.append(
          "job J"
              + job
              + " { family F"
              + random.nextInt(1, FAMILIES + 1)
              + " time "
              + (int) (random.nextDouble(0.2, 1.8) * mean)
              + " release "
              + (hasShifts ? byTheClock(release) : release)
              + " due "
              + (hasShifts ? byTheClock(due) : due)
              + " weight "
              + random.nextInt(1, 6)
              + " }\n");
    }
    text.append("setup by family {\n");
    for (int row = 1; row <= FAMILIES; row++) {
      text.append("  F" + row + ":");
      for (int column = 1; column <= FAMILIES; column++) {
        text.append(" " + (row == column ? 0 : random.nextInt(15, 91)));
      }
      text.append("\n");
    }
    return text + "}\n";
  }

  private static long byTheClock(int worked) {
    int day = worked / OPEN_A_DAY;
    int minute = worked % OPEN_A_DAY;
    return Duration.ofDays(day / 5 * 7L + day % 5).toMinutes()
        + minute
        + (minute > FIRST_SHIFT ? BREAK : 0);
  }
}
