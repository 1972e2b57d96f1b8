package org.rmsched.dsl.sheet;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/**
 * A cell, with its place counted from 1.
 *
 * @param text as it is shown, without spaces around it
 * @param number what a workbook stores for a NUMBER; else empty
 * @param mergedFrom the row of the merged cell that this is a copy of; else 0
 * @param format in which a workbook shows its number
 */
public record SheetCell(
    int row,
    int column,
    Kind kind,
    String text,
    String number,
    int mergedFrom,
    NumberFormat format) {
  private static final Pattern GAPS = Pattern.compile("[\\s_]+");

  /** What a workbook says a cell is. In a CSV file all is TEXT. */
  public enum Kind {
    TEXT,
    NUMBER,
    /** Its text is a date as a model writes it, or a time as in 1:30:00. */
    DATE,
    /** An error value, or a formula without a stored result. */
    ERROR
  }

  /** A cell without a number format. */
  public SheetCell(int row, int column, Kind kind, String text, String number, int mergedFrom) {
    this(row, column, kind, text, number, mergedFrom, NumberFormat.GENERAL);
  }

  public static SheetCell text(int row, int column, String raw) {
    int from = 0;
    int to = raw.length();
    while (from < to && Chars.isSpace(raw.charAt(from))) {
      from++;
    }
    while (to > from && Chars.isSpace(raw.charAt(to - 1))) {
      to--;
    }
    return new SheetCell(row, column, Kind.TEXT, raw.substring(from, to), "", 0);
  }

  /** A text as a heading. */
  public static String heading(String text) {
    return text(1, 1, text).heading();
  }

  /** Another text in this cell's place. */
  public SheetCell with(String other) {
    return text(row, column, other);
  }

  SheetCell copyAt(int otherRow, int otherColumn) {
    return new SheetCell(otherRow, otherColumn, kind, text, number, row, format);
  }

  /** Whether it has its value from a merged cell. */
  public boolean isCopy() {
    return mergedFrom > 0;
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  /** Why a cell of the kind ERROR has no value, and what to do. */
  public String whyNoValue() {
    return text.startsWith("=")
        ? "The formula "
            + Words.quote(text)
            + " has no stored value: it was never calculated. Open the workbook in a spreadsheet, recalculate it, and save it again."
        : "The cell shows the error " + Words.quote(text) + ". Mend it in the spreadsheet.";
  }

  /** The text as a name. */
  public String name() {
    return Chars.normalize(text);
  }

  /**
   * The name with ASCII in place of the full-width digits, letters and signs that East Asian
   * keyboards give.
   */
  public String narrow() {
    String name = name();
    for (int at = 0; at < name.length(); at++) {
      if (name.charAt(at) >= '\uff01' && name.charAt(at) <= '\uff5e') {
        return Normalizer.normalize(name, Normalizer.Form.NFKC);
      }
    }
    return name;
  }

  /** The text as a heading: in lower case, with single spaces. */
  public String heading() {
    return GAPS.matcher(narrow().toLowerCase(Locale.ROOT)).replaceAll(" ");
  }

  /** "row 7, column C". */
  public String place() {
    return "row " + row + ", column " + letters(column);
  }

  /** "AB" for 28. */
  public static String letters(int column) {
    StringBuilder letters = new StringBuilder();
    for (int rest = column; rest > 0; rest = (rest - 1) / 26) {
      letters.insert(0, (char) ('A' + (rest - 1) % 26));
    }
    return letters.toString();
  }
}
