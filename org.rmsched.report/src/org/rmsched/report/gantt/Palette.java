package org.rmsched.report.gantt;

import org.rmsched.solver.problem.Problem;

/** A chart's colours, as 0xRRGGBB. */
public record Palette(
    int background,
    int stripe,
    int grid,
    int text,
    int setup,
    int makespan,
    int bound,
    int critical,
    int down) {
  public static final Palette LIGHT =
      new Palette(
          0xffffff, 0xf5f6f8, 0xdcdfe4, 0x22262c, 0x6b7480, 0xc0392b, 0x1a7f37, 0xfdeae7, 0x8d95a1);
  public static final Palette DARK =
      new Palette(
          0x24262a, 0x2c2f34, 0x43474e, 0xe3e5e8, 0x9aa3af, 0xff8578, 0x5fd07c, 0x4a2d2b, 0x5d646e);

  /** The text on a job's bar. All bars are light enough for it, in either theme. */
  public static final int BAR_TEXT = 0x14171a;

  private static final int[] BARS = {
    0x8fb8e6, 0xf5b971, 0x8fd0a4, 0xc9abe6, 0xf0dc7a, 0x85d3d6, 0xeba7c6, 0xc4b09a, 0xbcd67c,
    0xb0b7f0
  };

  /** A job's bar: by its family where the model has families, else by its number. */
  public static int of(Problem problem, int job) {
    int family = problem.orders().familyOf()[job];
    return problem.orders().families().isEmpty() ? bar(job) : family < 0 ? 0xcfd3d9 : bar(family);
  }

  public static int bar(int index) {
    return BARS[index % BARS.length];
  }
}
