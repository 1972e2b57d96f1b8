package org.rmsched.report.gantt;

/** A chart's colours but those of its bars, as 0xRRGGBB. */
public record Palette(
    int background,
    int stripe,
    int grid,
    int text,
    int setup,
    int makespan,
    int bound,
    int critical,
    int down,
    int closed) {
  public static final Palette LIGHT =
      new Palette(
          0xffffff, 0xf5f6f8, 0xdcdfe4, 0x22262c, 0x6b7480, 0xc0392b, 0x1a7f37, 0xfdeae7, 0x8d95a1,
          0xdfe3e9);
  public static final Palette DARK =
      new Palette(
          0x24262a, 0x2c2f34, 0x43474e, 0xe3e5e8, 0x9aa3af, 0xff8578, 0x5fd07c, 0x4a2d2b, 0x5d646e,
          0x141517);
}
