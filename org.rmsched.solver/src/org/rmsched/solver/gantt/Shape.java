package org.rmsched.solver.gantt;

/** A part of a chart, in pixels from its top left. Colours are 0xRRGGBB. */
public sealed interface Shape {
  /** How a box is filled. */
  enum Fill {
    SOLID,
    HATCHED
  }

  /** Which point of a text its x is. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /**
   * A filled rectangle.
   *
   * @param role "job", "setup", "row" or "key"
   * @param job the job that it belongs to, or -1
   * @param tip what to say when it is pointed at, or nothing
   */
  record Box(
      double x,
      double y,
      double width,
      double height,
      int colour,
      Fill fill,
      String role,
      int job,
      String tip)
      implements Shape {
    public boolean contains(double pointX, double pointY) {
      return pointX >= x && pointX <= x + Math.max(1, width) && pointY >= y && pointY <= y + height;
    }
  }

  /** A line, a pixel wide. */
  record Line(double x1, double y1, double x2, double y2, int colour, boolean dashed)
      implements Shape {}

  /** One line of text, centred on y. */
  record Label(double x, double y, String text, Anchor anchor, int colour, boolean bold)
      implements Shape {}
}
