package org.rmsched.dsl.text;

/** A stretch of a text, counted in chars. */
public record Span(int offset, int length) {
  public static Span between(int start, int end) {
    return new Span(start, end - start);
  }

  public int end() {
    return offset + length;
  }

  /** Whether a caret at this position is inside the span or at one of its ends. */
  public boolean touches(int position) {
    return offset <= position && position <= end();
  }

  public String of(String text) {
    return text.substring(offset, end());
  }
}
