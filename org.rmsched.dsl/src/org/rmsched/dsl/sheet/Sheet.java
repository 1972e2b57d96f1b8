package org.rmsched.dsl.sheet;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.rmsched.dsl.shop.SizeLimits;
import org.rmsched.dsl.text.TextFiles;
import org.rmsched.dsl.text.Words;

/**
 * The cells of a CSV file, or of one sheet of a workbook.
 *
 * @param name empty for a CSV file
 * @param separator of a CSV file; a space for a workbook
 * @param others the names of a workbook's other visible sheets
 */
public record Sheet(String name, char separator, List<SheetRow> rows, List<String> others) {
  /** How far down a heading row is looked for, past titles and notes. */
  public static final int HEADING_ROWS = 50;

  /**
   * Reads a file, which is a workbook or CSV by its content.
   *
   * @param wanted the sheet's name; by default the first that is visible and not empty
   * @throws IOException with a message for the user
   */
  public static Sheet read(Path file, Optional<String> wanted) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException("This is not an ordinary file.");
    }
    byte[] bytes = TextFiles.bytes(file);
    if (bytes.length >= 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < 8) {
      return XlsxReader.read(file, wanted);
    }
    if (bytes.length >= 4 && ByteBuffer.wrap(bytes).getInt() == 0xd0cf11e0) {
      throw new IOException(
          "This is an old .xls workbook, or one with a password. Save it as .xlsx without a password, or as CSV.");
    }
    if (wanted.isPresent()) {
      throw new IOException(
          "This is a CSV file, which has no sheets. Remove 'sheet' and its name.");
    }
    return csv(TextFiles.decode(bytes));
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

  public List<SheetRow> below(SheetRow row) {
    return rows.subList(rows.indexOf(row) + 1, rows.size());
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
