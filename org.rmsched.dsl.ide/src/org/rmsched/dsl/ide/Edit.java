package org.rmsched.dsl.ide;

import java.util.Comparator;
import java.util.List;
import org.rmsched.dsl.text.Lines;
import org.rmsched.dsl.text.Span;

/**
 * Replaces a stretch of a text. The edits of one change do not overlap, and all count from the old
 * text.
 */
public record Edit(Span span, String text) {
  public static Edit insert(int offset, String text) {
    return new Edit(new Span(offset, 0), text);
  }

  /** The one edit that turns a text into another and leaves their common ends alone, or none. */
  public static List<Edit> between(String before, String after) {
    int shorter = Math.min(before.length(), after.length());
    int head = 0;
    while (head < shorter && before.charAt(head) == after.charAt(head)) {
      head++;
    }
    head = Lines.startOfLine(before, head > 0 && before.charAt(head - 1) == '\r' ? head - 1 : head);
    int tail = 0;
    while (tail < shorter - head
        && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
      tail++;
    }
    return before.equals(after)
        ? List.of()
        : List.of(
            new Edit(
                Span.between(head, before.length() - tail),
                after.substring(head, after.length() - tail)));
  }

  public static String apply(String text, List<Edit> edits) {
    StringBuilder changed = new StringBuilder(text);
    lastFirst(edits)
        .forEach(edit -> changed.replace(edit.span.offset(), edit.span.end(), edit.text));
    return changed.toString();
  }

  /** In the order in which they can be made one by one. */
  public static List<Edit> lastFirst(List<Edit> edits) {
    return edits.stream().sorted(Comparator.comparingInt(edit -> -edit.span.offset())).toList();
  }
}
