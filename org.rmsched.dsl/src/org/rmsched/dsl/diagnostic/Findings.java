package org.rmsched.dsl.diagnostic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rmsched.dsl.text.Span;

/** Collects the diagnostics of one text. */
public final class Findings {
  /** Nobody reads more, and a wrong file would give millions. */
  public static final int MOST = 200;

  private final List<Diagnostic> found = new ArrayList<>();
  private final Set<Diagnostic> known = new HashSet<>();
  private int errors;
  private boolean incomplete;

  public void add(Code code, Span span, String message) {
    add(new Diagnostic(code, span, message));
  }

  public void add(Diagnostic diagnostic) {
    // A cell that a join has brought into many rows is wrong once.
    if (incomplete && diagnostic.code().mayBeConsequence() || known.contains(diagnostic)) {
      return;
    }
    errors += diagnostic.isError() ? 1 : 0;
    // Warnings leave room for errors.
    if (diagnostic.isError() ? errors <= MOST : found.size() - errors < MOST) {
      found.add(diagnostic);
      known.add(diagnostic);
    }
  }

  /** What is reported there becomes a finding at a span. */
  public Place at(Span span) {
    return (code, message, replacement) -> add(new Diagnostic(code, span, message, replacement));
  }

  /** Adds what may be a mere consequence of an unreadable part, whatever its code. */
  public void addIfComplete(Diagnostic diagnostic) {
    if (!incomplete) {
      add(diagnostic);
    }
  }

  /** Says that an error has left part of the model unread: what may follow from that is dropped. */
  public void markIncomplete() {
    incomplete = true;
  }

  /** Whether further errors are only counted, so that their wording need not be worked out. */
  public boolean isFull() {
    return errors >= MOST;
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  /** In the order of the text. */
  public List<Diagnostic> sorted() {
    List<Diagnostic> sorted = new ArrayList<>(found);
    sorted.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().offset()));
    if (errors > MOST) {
      sorted.add(
          new Diagnostic(
              Code.TOO_MANY_PROBLEMS,
              sorted.get(sorted.size() - 1).span(),
              "There are more errors than these " + MOST + ". Mend these first."));
    }
    return List.copyOf(sorted);
  }
}
