package org.rmsched.dsl.text;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rmsched.model.text.Chars;

/** Converts between offsets and lines, which count from 0 and end in LF, CRLF or CR. */
public final class Lines {
  private final String text;
  private final int[] starts;

  public Lines(String text) {
    this.text = text;
    IntStream.Builder found = IntStream.builder().add(0);
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\n' || c == '\r' && !text.startsWith("\n", at + 1)) {
        found.add(at + 1);
      }
    }
    starts = found.build().toArray();
  }

  public int count() {
    return starts.length;
  }

  public int lineOf(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : -found - 2;
  }

  /** The line without its line break. */
  public Span span(int line) {
    return Span.between(starts[line], endOfLine(text, starts[line]));
  }

  /** Where the line that holds this offset starts. */
  public static int startOfLine(String text, int offset) {
    int at = offset;
    while (at > 0 && !Chars.isLineBreak(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  /** Where the line that holds this offset ends, before its line break. */
  public static int endOfLine(String text, int offset) {
    int at = offset;
    while (at < text.length() && !Chars.isLineBreak(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** The line break that this text uses. */
  public static String separator(String text) {
    return text.startsWith("\r\n", endOfLine(text, 0)) ? "\r\n" : "\n";
  }
}
