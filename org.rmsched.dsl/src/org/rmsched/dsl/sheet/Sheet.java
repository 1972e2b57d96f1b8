package org.rmsched.dsl.sheet;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.rmsched.dsl.text.TextFiles;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.text.Words;

/**
 * The cells of a CSV file, or of one sheet of a workbook.
 *
 * @param name empty for a CSV file
 * @param separator of a CSV file; a space for a workbook
 * @param others the names of a workbook's other visible sheets
 * @param isGuessed whether the file was taken for Windows-1252, for want of a sign of any encoding
 * @param isStale whether it has formulas, and was saved without calculating them
 */
public record Sheet(
    String name,
    char separator,
    List<SheetRow> rows,
    List<String> others,
    boolean isGuessed,
    DayNumbers days,
    Set<Integer> hiddenRows,
    boolean isStale) {
  /**
   * What UTF-8 and other scripts' code pages look like in Windows-1252, and its languages do not.
   */
  private static final Pattern GARBLED =
      Pattern.compile("[^\\x00-\\x7f\\xa0]{3}|[\\xc2\\xc3][\\xa0-\\xbf]");

  /** How far down a heading row is looked for, past titles and notes. */
  public static final int HEADING_ROWS = 50;

  /** How far across a column is looked for under headings other than its own. */
  static final int HEADING_COLUMNS = 200;

  Sheet(String name, char separator, List<SheetRow> rows, List<String> others) {
    this(name, separator, rows, others, false, DayNumbers.FROM_1900, Set.of(), false);
  }

  /**
   * Reads a file, which is a workbook or CSV by its content.
   *
   * @param wanted the sheet's name; by default the first that is visible and not empty
   * @throws IOException with a message for the user
   */
  public static Sheet read(Path file, Optional<String> wanted) throws IOException {
    byte[] bytes = bytes(file);
    return isWorkbook(bytes) ? XlsxReader.read(file, wanted) : csv(bytes, wanted);
  }

  /**
   * A CSV file, or each sheet of a workbook that is visible and not empty.
   *
   * @throws IOException with a message for the user
   */
  public static List<Sheet> readAll(Path file) throws IOException {
    byte[] bytes = bytes(file);
    return isWorkbook(bytes) ? XlsxReader.readAll(file) : List.of(csv(bytes, Optional.empty()));
  }

  /** Whether a file's name says that it is a spreadsheet. */
  public static boolean isNamedAsOne(String file) {
    return file.matches("(?is).*\\.(csv|tsv|xlsx|xlsm)");
  }

  private static byte[] bytes(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException("This is not an ordinary file.");
    }
    return TextFiles.bytes(file);
  }

  private static boolean isWorkbook(byte[] bytes) {
    return bytes.length >= 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < 8;
  }

  private static Sheet csv(byte[] bytes, Optional<String> wanted) throws IOException {
    if (bytes.length >= 4 && ByteBuffer.wrap(bytes).getInt() == 0xd0cf11e0) {
      throw new IOException(
          "This is an old .xls workbook, or one with a password. Save it as .xlsx without a password, or as CSV.");
    }
    if (wanted.isPresent()) {
      throw new IOException(
          "This is a CSV file, which has no sheets. Remove 'sheet' and its name.");
    }
    Sheet sheet = csv(TextFiles.decode(bytes));
    boolean isGuessed = !TextFiles.charsetOf(bytes).name().startsWith("UTF");
    return new Sheet(
        sheet.name,
        sheet.separator,
        sheet.rows,
        sheet.others,
        isGuessed,
        sheet.days,
        sheet.hiddenRows,
        false);
  }

  /** The first cell that suggests that the encoding was guessed wrongly. */
  public Optional<SheetCell> garbled() {
    return rows.stream()
        .flatMap(row -> row.cells().stream())
        .filter(cell -> isGuessed && GARBLED.matcher(cell.text()).find())
        .findFirst();
  }

  /**
   * Reads CSV text.
   *
   * @throws IOException with a message for the user
   */
  public static Sheet csv(String text) throws IOException {
    return CsvReader.read(text);
  }

  /** The first row that passes a test for being the headings. */
  public Optional<SheetRow> headings(Predicate<SheetRow> test) {
    return rows.stream().limit(HEADING_ROWS).filter(test).findFirst();
  }

  /** The rows under some headings, without what is merged with those. */
  public List<SheetRow> below(SheetRow headings) {
    int first = 0;
    while (first < rows.size() && rows.get(first).number() <= headings.number()) {
      first++;
    }
    Predicate<SheetCell> ofHeadings =
        cell -> cell.isCopy() && cell.mergedFrom() <= headings.number();
    if (first == rows.size() || rows.get(first).cells().stream().noneMatch(ofHeadings)) {
      return rows.subList(first, rows.size());
    }
    return rows.stream()
        .skip(first)
        .map(
            row ->
                new SheetRow(
                    row.number(), row.cells().stream().filter(ofHeadings.negate()).toList()))
        .filter(row -> !row.cells().isEmpty())
        .toList();
  }

  /** "orders.csv", or with the sheet's name for a workbook. */
  public String label(String file) {
    return name.isEmpty() ? file : file + ", sheet " + Words.quote(name);
  }

  static void requireWithinLimit(long cells) throws IOException {
    if (cells > SizeLimits.SHEET_CELLS) {
      throw new IOException(
          "The sheet has more than the limit of "
              + Words.count(SizeLimits.SHEET_CELLS, "cell")
              + ".");
    }
  }
}
