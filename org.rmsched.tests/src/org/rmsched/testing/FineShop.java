package org.rmsched.testing;

import java.util.List;
import java.util.Random;

/**
 * Seeded tiny shops in seconds, on machines with speeds such as 0.9. Their times have six decimals,
 * so a tick is a millionth of a second, and values run to 10^12 ticks.
 */
public final class FineShop {
  private static final List<String> SPEEDS = List.of("0.9", "1", "1.1", "0.7");
  private static final int FAMILIES = 3;

  private FineShop() {}

  public static String text(long seed, String goal) {
    Random random = new Random(seed * 7919 + 3);
    StringBuilder text = new StringBuilder("families F0, F1, F2\nminimize " + goal + "\n");
    int machines = 2 + random.nextInt(2);
    for (int machine = 0; machine < machines; machine++) {
      text.append(
          "machine M"
              + machine
              + " { speed "
              + SPEEDS.get(machine == 0 ? 0 : random.nextInt(SPEEDS.size())));
      if (random.nextBoolean()) {
        text.append(" holds F" + random.nextInt(FAMILIES));
      }
      if (random.nextInt(3) == 0) {
        int from = random.nextInt(20_000);
        text.append(" down " + from + ".." + (from + 300 * (1 + random.nextInt(12))));
      }
      text.append(" }\n");
    }
    for (int job = 0, jobs = 4 + random.nextInt(3); job < jobs; job++) {
      text.append(
          "job J"
              + job
              + " { family F"
              + random.nextInt(FAMILIES)
              + " time "
              + (1_800 + random.nextInt(12_600)));
      text.append(" due " + random.nextInt(28_000) + " weight " + (1 + random.nextInt(4)));
      text.append(random.nextInt(6) == 0 ? " release " + random.nextInt(10_000) : "");
      text.append(random.nextInt(6) == 0 ? " on M1 }\n" : " }\n");
    }
    text.append("setup by family {\n");
    for (int before = 0; before < FAMILIES; before++) {
      text.append("F" + before + ":");
      for (int after = 0; after < FAMILIES; after++) {
        text.append(" " + 300 * random.nextInt(before == after ? 2 : 19));
      }
      text.append("\n");
    }
    return text.append("}\n").toString();
  }
}
