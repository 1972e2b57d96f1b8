package org.rmsched.report.gantt;

import java.util.List;
import java.util.stream.Stream;

/** A part of a chart, in pixels from its top left. Colours are 0xRRGGBB. */
public sealed interface Shape {
  /** How a box is filled. */
  enum Fill {
    SOLID,
    HATCHED,
    /** What is below it shows faintly. Only a view paints these. */
    VEIL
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
   * @param role "job", "pause", "setup", "closed", "down", "late", "pinned", "freeze", "use", "row"
   *     or "key"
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
    static final int SIDES = 4;

    /** One that belongs to no job, and has nothing to say. */
    public static Box plain(
        double x, double y, double width, double height, int colour, Fill fill) {
      return new Box(x, y, width, height, colour, fill, "key", -1, "");
    }

    /** A frame around it, two pixels thick. */
    public List<Shape> outline(int ink) {
      return Stream.of(
              new double[] {x - 1, y - 1, width + 2, 2},
              new double[] {x - 1, y + height - 1, width + 2, 2},
              new double[] {x - 1, y, 2, height},
              new double[] {x + width - 1, y, 2, height})
          .<Shape>map(side -> plain(side[0], side[1], side[2], side[3], ink, Fill.SOLID))
          .toList();
    }

    /** Thin lines along its sides. */
    public List<Shape> edge(int ink) {
      return List.of(
          new Line(x, y, x + width, y, ink, false),
          new Line(x, y + height, x + width, y + height, ink, false),
          new Line(x, y, x, y + height, ink, false),
          new Line(x + width, y, x + width, y + height, ink, false));
    }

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
