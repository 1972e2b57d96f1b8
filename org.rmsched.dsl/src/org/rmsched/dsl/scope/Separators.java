package org.rmsched.dsl.scope;

import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.dsl.syntax.Cells;
import org.rmsched.dsl.text.Span;

/** Watches what separates the cells of one row, so that a decimal comma is never misread. */
final class Separators {
  private static final String POINT = "For a decimal, use a decimal point: 2.5, not 2,5.";

  private final Findings findings;
  private int cells;
  private int spaces;
  private int commas;
  private int tightCommas;
  private int spacedCommas;
  private int previousStart;
  private Span suspect = new Span(0, 0);
  private boolean gap;

  Separators(Findings findings) {
    this.findings = findings;
  }

  /** Takes in the cell that the walk stands on. */
  void see(Cells walk) {
    if (walk.commasBefore() > (cells == 0 ? 0 : 1)) {
      reportGap(walk);
    } else if (walk.commasBefore() == 1) {
      boolean tight = walk.followsTightComma();
      if (commas == 0 || tight && tightCommas == 0) {
        suspect = Span.between(previousStart, walk.end());
      }
      commas++;
      tightCommas += tight ? 1 : 0;
      spacedCommas += walk.lastComma() < walk.start() - 1 ? 1 : 0;
    } else if (cells > 0) {
      spaces++;
    }
    previousStart = walk.start();
    cells++;
  }

  private void reportGap(Cells walk) {
    if (!gap) {
      findings.add(
          Code.EMPTY_CELL,
          new Span(walk.lastComma(), 1),
          "A time is missing beside this comma. Add one, or remove the comma.");
    }
    gap = true;
  }

  /** Ends the row, and returns whether its cells can be told apart for sure. */
  boolean finish(Cells walk, int expected) {
    if (walk.commasBefore() > 0) {
      reportGap(walk);
    }
    if (commas > 0 && spaces > 0) {
      findings.add(
          Code.MIXED_SEPARATORS,
          suspect,
          "This row mixes spaces and commas. "
              + POINT
              + " Otherwise separate all its times with spaces, or all with commas.");
      return false;
    }
    if (cells == expected && tightCommas > 0 && (spacedCommas > 0 || cells == 2)) {
      findings.add(
          Code.AMBIGUOUS_COMMA,
          suspect,
          "This is read as two times. " + POINT + " For two times, put a space after the comma.");
    }
    return !gap;
  }

  /** What to add to a message about the row's length. */
  String hint() {
    return tightCommas > 0 ? " " + POINT : "";
  }
}
