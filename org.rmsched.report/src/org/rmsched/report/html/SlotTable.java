package org.rmsched.report.html;

import static org.rmsched.report.gantt.Markup.escape;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rmsched.report.Work;
import org.rmsched.report.gantt.Colours;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/** Writes planned jobs as tables. */
final class SlotTable {
  /** A longer name may break between its words, or it would push the table off the page. */
  private static final int LONGEST_WHOLE_NAME = 28;

  /** A word at whose hyphens or slashes a browser would break the line. */
  private static final Pattern CODE = Pattern.compile("[^ ]+[-/][^ ]+");

  private final Problem problem;
  private final Colours colours;
  private final Appendable out;

  SlotTable(Problem problem, Appendable out) {
    this.problem = problem;
    this.out = out;
    colours = new Colours(problem.orders());
  }

  void write(List<Slot> slots, List<Work.Column> columns) throws IOException {
    out.append("<table>\n<thead>");
    body(slots, columns, new long[0]);
  }

  /**
   * A work list. Its title is a part of the table's head, which is printed on each page.
   *
   * @param stops down windows, each of which gets a row before the job that follows it
   */
  void writeList(
      String title, String remark, List<Slot> slots, List<Work.Column> columns, long[] stops)
      throws IOException {
    String heading = "<h3>" + escape(title) + " <span>" + escape(remark) + "</span></h3>";
    out.append("<section class=\"machine\">\n");
    if (slots.isEmpty()) {
      out.append(heading + "\n");
    } else {
      out.append(
          "<table>\n<thead><tr><th class=\"title\" colspan=\""
              + columns.size()
              + "\">"
              + heading
              + "</th></tr>");
      body(slots, columns, stops);
    }
    out.append("</section>\n");
  }

  private void body(List<Slot> slots, List<Work.Column> columns, long[] stops) throws IOException {
    out.append("<tr>");
    for (Work.Column column : columns) {
      out.append(
          (column.isNumber() ? "<th class=\"number\">" : "<th>")
              + escape(column.heading(problem))
              + "</th>");
    }
    out.append("</tr></thead>\n<tbody>\n");
    int stop = 0;
    for (Slot slot : slots) {
      for (; stop < stops.length && stops[stop] < slot.end(); stop += 2) {
        stop(stops[stop], stops[stop + 1], columns.size());
      }
      row(slot, columns);
    }
    for (; stop < stops.length; stop += 2) {
      stop(stops[stop], stops[stop + 1], columns.size());
    }
    out.append("</tbody>\n</table>\n");
  }

  private void stop(long from, long to, int width) throws IOException {
    out.append(
        "<tr class=\"stop\""
            + Filter.days(problem, from, to)
            + "><td colspan=\""
            + width
            + "\">Down from "
            + problem.instants().format(from)
            + " to "
            + problem.instants().formatEnd(to)
            + "</td></tr>\n");
  }

  private void row(Slot slot, List<Work.Column> columns) throws IOException {
    out.append(
        Work.isLate(problem, slot) && columns.get(columns.size() - 1).key().equals("late")
            ? "<tr class=\"late\""
            : "<tr");
    out.append(Filter.attributes(problem, slot) + ">");
    for (Work.Column column : columns) {
      String text = column.shown(problem, slot);
      boolean isName = column.type() == Work.Type.WORDS;
      String swatch =
          isName && column.key().equals("family") && !text.isEmpty()
              ? String.format(
                  "<span class=\"swatch\" style=\"background: #%06x\"></span>",
                  colours.ofJob(slot.job()))
              : "";
      String style =
          column.isNumber()
              ? "number"
              : isName && text.length() <= LONGEST_WHOLE_NAME ? "words" : "carried";
      out.append(
          "<td class=\""
              + style
              + "\">"
              + swatch
              + (style.equals("carried") ? withWholeCodes(text) : escape(text))
              + "</td>");
    }
    out.append("</tr>\n");
  }

  private static String withWholeCodes(String text) {
    return Arrays.stream(text.split(" ", -1))
        .map(
            word ->
                word.length() <= LONGEST_WHOLE_NAME && CODE.matcher(word).matches()
                    ? "<span class=\"words\">" + escape(word) + "</span>"
                    : escape(word))
        .collect(Collectors.joining(" "));
  }
}
