package org.rmsched.dsl.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV with whichever separator it has. */
final class CsvReader {
  private static final Pattern DECLARED =
      Pattern.compile("(?i)\"?sep=(.)\"?[^\\r\\n]*(\\r\\n|\\r|\\n|$)");
  private static final String SEPARATORS = ",;\t|";
  private static final int SAMPLE_ROWS = 200;

  private CsvReader() {}

  static Sheet read(String text) throws IOException {
    Matcher declared = DECLARED.matcher(text);
    boolean isDeclared = declared.lookingAt() && !declared.group(1).equals("\"");
    String body = isDeclared ? text.substring(declared.end()) : text;
    char separator = isDeclared ? declared.group(1).charAt(0) : guess(body);
    List<SheetRow> rows = new ArrayList<>();
    // As an editor counts lines, where no cell has a line break.
    int number = isDeclared ? 1 : 0;
    long count = 0;
    try (CSVParser parser = parser(body, separator)) {
      for (CSVRecord record : parser) {
        number++;
        List<SheetCell> cells = new ArrayList<>();
        for (int column = 0; column < record.size(); column++) {
          cells.add(SheetCell.text(number, column + 1, record.get(column)));
        }
        cells.removeIf(SheetCell::isEmpty);
        count += cells.size();
        Sheet.requireWithinLimit(count);
        if (!cells.isEmpty()) {
          rows.add(new SheetRow(number, cells));
        }
      }
    } catch (UncheckedIOException e) {
      throw new IOException("A quote (\") in row " + (number + 1) + " is never closed.", e);
    }
    return new Sheet("", separator, rows, List.of());
  }

  private static CSVParser parser(String text, char separator) throws IOException {
    return CSVParser.parse(
        text,
        CSVFormat.EXCEL
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .setLenientEof(false)
            .get());
  }

  /**
   * The separator that gives the most clean cells. Cutting at decimal commas leaves cells with the
   * true separator in them.
   */
  private static char guess(String text) throws IOException {
    char best = SEPARATORS.charAt(0);
    long most = 0;
    for (char candidate : SEPARATORS.toCharArray()) {
      long clean = 0;
      try (CSVParser parser = parser(text, candidate)) {
        for (Iterator<CSVRecord> records = parser.stream().limit(SAMPLE_ROWS).iterator();
            records.hasNext(); ) {
          CSVRecord record = records.next();
          clean +=
              record.size() < 2
                  ? 0
                  : record.stream()
                      .filter(
                          cell ->
                              cell.indexOf(';') < 0
                                  && cell.indexOf('\t') < 0
                                  && cell.indexOf('|') < 0)
                      .count();
        }
      } catch (UncheckedIOException openQuote) {
        clean++; // The rows before it still count.
      }
      if (clean > most) {
        most = clean;
        best = candidate;
      }
    }
    return best;
  }
}
