package org.rmsched.dsl.sheet;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/**
 * Reads a sheet's numbers, with a decimal point or a decimal comma, and with or without thousands
 * separators. A number such as 1,250 is read as the sheet's other numbers show; without any, by its
 * separator if that tells; else it is an error.
 */
public final class SheetNumbers {
  private static final Pattern WITH_POINT = notation("\\.", ",");
  private static final Pattern WITH_COMMA = notation(",", "\\.");
  private static final Pattern DATE_OR_CLOCK =
      Pattern.compile(
          "(?i)\\d+:\\d\\d.*|\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}.*|\\d+/\\d+|.*\\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec).*\\d.*|\\d+[- ]\\p{L}{3}([- ]\\d+)?");
  private static final int LONGEST = 400;

  /** As a model writes numbers. */
  public static final SheetNumbers WITH_POINTS = new SheetNumbers("1,234.5");

  private final char separator;
  private boolean points;
  private boolean commas;
  private Optional<SheetCell> assumed = Optional.empty();

  /** A cell is not a number. The message says why, and what is expected. */
  public static final class NotANumber extends Exception {
    private static final long serialVersionUID = 1;

    NotANumber(String message) {
      super(message, null, false, false);
    }
  }

  /** Learns the notation from all the cells that will be read as numbers. */
  public SheetNumbers(Sheet sheet, Stream<SheetCell> cells) {
    separator = sheet.separator();
    cells
        .filter(cell -> cell.kind() == SheetCell.Kind.TEXT && !isPlain(cell.text()))
        .forEach(
            cell -> {
              boolean point = fits(WITH_POINT, cell);
              boolean comma = fits(WITH_COMMA, cell);
              points |= point && !comma;
              commas |= comma && !point;
            });
  }

  /** Reads numbers as in an example: "1.234,5" or "1,234.5". It must be {@link #isNotation one}. */
  public SheetNumbers(String example) {
    separator = ' ';
    commas = example.lastIndexOf(',') > example.lastIndexOf('.');
    points = !commas;
  }

  public static boolean isNotation(String example) {
    return example.matches("[\\d#]+(,[\\d#]{3}\\.|\\.[\\d#]{3},)[\\d#]+");
  }

  /** Whether a cell is a number in either notation. */
  public static boolean couldBeNumber(SheetCell cell) {
    return cell.kind() == SheetCell.Kind.NUMBER
        || cell.kind() == SheetCell.Kind.TEXT
            && !cell.isEmpty()
            && (isPlain(cell.text()) || fits(WITH_POINT, cell) || fits(WITH_COMMA, cell));
  }

  private static Pattern notation(String decimal, String thousands) {
    String whole = "\\d+|[1-9]\\d{0,2}(?:" + thousands + "\\d{3})+|[1-9]\\d{0,2}(?:[ '’]\\d{3})+";
    return Pattern.compile(
        "[-+]?(?:(?:"
            + whole
            + ")(?:"
            + decimal
            + "\\d*)?|"
            + decimal
            + "\\d+)(?:[eE][-+]?\\d{1,2})?");
  }

  private static boolean isPlain(String text) {
    return text.chars().allMatch(Chars::isDigit);
  }

  private static boolean fits(Pattern notation, SheetCell cell) {
    return cell.text().length() < LONGEST && notation.matcher(cell.narrow()).matches();
  }

  /** The number in a cell that is not empty, as a model would write it. */
  public String plain(SheetCell cell) throws NotANumber {
    String text = cell.text();
    if (cell.kind() == SheetCell.Kind.NUMBER
        || cell.kind() == SheetCell.Kind.TEXT && isPlain(text)) {
      return cell.kind() == SheetCell.Kind.NUMBER ? cell.number() : text;
    }
    if (cell.kind() == SheetCell.Kind.ERROR) {
      throw new NotANumber(cell.whyNoValue());
    }
    boolean point = fits(WITH_POINT, cell);
    boolean comma = fits(WITH_COMMA, cell);
    if (cell.kind() == SheetCell.Kind.DATE
        || !point && !comma && text.length() < LONGEST && DATE_OR_CLOCK.matcher(text).matches()) {
      throw new NotANumber(
          (cell.kind() == SheetCell.Kind.DATE ? "The cell" : Words.quote(text))
              + " is a date or a clock time. Expected a number.");
    }
    if (!point && !comma) {
      throw new NotANumber(
          Words.quote(text) + " is not a number. Expected one such as 12 or 12.5.");
    }
    String asPoint = point ? digits(cell.narrow().replace(",", "")) : "";
    String asComma = comma ? digits(cell.narrow().replace(".", "").replace(',', '.')) : "";
    return !comma || asPoint.equals(asComma)
        ? asPoint
        : !point ? asComma : decide(cell, asPoint, asComma);
  }

  /** The same; or nothing, if the cell is empty or no number. */
  public Optional<String> read(SheetCell cell) {
    try {
      return cell.isEmpty() ? Optional.empty() : Optional.of(plain(cell));
    } catch (NotANumber e) {
      return Optional.empty();
    }
  }

  private static String digits(String text) {
    return new BigDecimal(text.replaceAll("[ '’]", "")).stripTrailingZeros().toPlainString();
  }

  private String decide(SheetCell cell, String asPoint, String asComma) throws NotANumber {
    if (points != commas) {
      return points ? asPoint : asComma;
    }
    boolean hasComma = cell.narrow().contains(",");
    // Spreadsheets separate cells with commas only where decimals have a point.
    if (!points && separator == ',') {
      assumed = assumed.or(() -> Optional.of(cell));
      return asPoint;
    }
    throw new NotANumber(
        Words.quote(cell.text())
            + " could be "
            + asPoint
            + " or "
            + asComma
            + ": the sheet does not show whether its "
            + (hasComma ? "comma" : "point")
            + " marks decimals or thousands. Write it without a thousands separator, or map its column with as \"1,234.5\" or as \"1.234,5\".");
  }

  /**
   * The first cell whose comma was taken for a thousands separator, or whose point for a decimal
   * one, on the evidence of the file's separator alone.
   */
  public Optional<SheetCell> assumed() {
    return assumed;
  }
}
