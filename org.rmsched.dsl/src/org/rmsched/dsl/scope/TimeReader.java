package org.rmsched.dsl.scope;

import java.util.Optional;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.Micros;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.text.Words;

/** Reads one time, and words what is wrong with it. */
public final class TimeReader {
  private final String text;
  private final Findings findings;
  private int rounded;
  private Span firstRounded = new Span(Integer.MAX_VALUE, 0);

  TimeReader(String text, Findings findings) {
    this.text = text;
    this.findings = findings;
  }

  /** A time or FORBIDDEN; 0 after an error. */
  long read(int start, int end) {
    long time = Micros.parse(text, start, end);
    if (time < Micros.FORBIDDEN) {
      report(time, Span.between(start, end));
      return 0;
    }
    if (end - start > Micros.DECIMALS + 1 && Micros.isRounded(text, start, end)) {
      rounded++;
      firstRounded = start < firstRounded.offset() ? Span.between(start, end) : firstRounded;
    }
    return time;
  }

  /** Passes over a cell that is never used, where any number will do. */
  void skip(int start, int end) {
    if (Micros.parse(text, start, end) == Micros.NOT_A_NUMBER) {
      report(Micros.NOT_A_NUMBER, Span.between(start, end));
    }
  }

  private void report(long problem, Span span) {
    String cell = span.of(text);
    if (findings.isFull()) {
      findings.add(Code.BAD_TIME, span, "");
    } else if (problem == Micros.NEGATIVE) {
      findings.add(
          Code.NEGATIVE_TIME,
          span,
          "The time " + Words.quote(cell) + " is negative. Times are numbers from 0 up.");
    } else if (problem == Micros.OVERSIZED) {
      findings.add(
          Code.OVERSIZED_TIME,
          span,
          "The time "
              + Words.quote(cell)
              + " is too large: the limit is "
              + Words.number(SizeLimits.TIME)
              + ". Use a larger unit, or '-' for what cannot happen.");
    } else {
      boolean dash = cell.matches("[\\p{Pd}\u2212]");
      String hint =
          cell.matches("\\d+[-:/]\\d.*")
              ? "Times are plain numbers in the model's unit, not dates or clock times."
              : cell.contains(";")
                  ? "Separate times with spaces, or with commas."
                  : dash
                      ? "Write a plain '-' for what cannot happen."
                      : "Write a number such as 12 or 12.5, or '-'.";
      findings.add(
          new Diagnostic(
              Code.BAD_TIME,
              span,
              Words.quote(cell) + " is not a time. " + hint,
              dash ? Optional.of("-") : Optional.empty()));
    }
  }

  /** Gives the one warning about all the rounding. */
  public void finish() {
    if (rounded > 0) {
      findings.add(
          Code.ROUNDED,
          firstRounded,
          (rounded == 1
                  ? "This time has"
                  : "This time and " + Words.count(rounded - 1L, "other") + " have")
              + " more than six decimals, and "
              + (rounded == 1 ? "is" : "are")
              + " rounded to six.");
    }
  }
}
