package org.rmsched.dsl.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
   * How a separator cuts the first rows: their widths, with 0 for an empty one, and how many clean
   * cells it gives.
   */
  private record Cut(char separator, int[] widths, long clean) {
    /** Cutting at decimal commas leaves cells with the true separator in them. */
    static Cut of(String text, char separator) throws IOException {
      IntStream.Builder widths = IntStream.builder();
      long clean = 0;
      try (CSVParser parser = parser(text, separator)) {
        for (Iterator<CSVRecord> records = parser.stream().limit(SAMPLE_ROWS).iterator();
            records.hasNext(); ) {
          CSVRecord record = records.next();
          widths.add(record.size() == 1 && record.get(0).isEmpty() ? 0 : record.size());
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
      return new Cut(separator, widths.build().toArray(), clean);
    }

    private boolean cuts(int row) {
      return row < widths.length && widths[row] > 1;
    }

    /**
     * Whether another separator only lists things within its cells: this cuts most of the same
     * rows, and alone cuts the row above those.
     */
    boolean encloses(Cut other) {
      int[] theirs = IntStream.range(0, other.widths.length).filter(other::cuts).toArray();
      int[] both = Arrays.stream(theirs).filter(this::cuts).toArray();
      if (2 * both.length <= theirs.length) {
        return false;
      }
      int above = both[0] - 1;
      while (above >= 0 && widths[above] == 0) {
        above--;
      }
      int headings = above;
      return headings >= 0
          && cuts(headings)
          && !other.cuts(headings)
          && Arrays.stream(both).allMatch(row -> widths[row] <= widths[headings]);
    }
  }

  /** The separator that gives the most clean cells, unless the headings have another. */
  private static char guess(String text) throws IOException {
    List<Cut> cuts = new ArrayList<>();
    for (char separator : SEPARATORS.toCharArray()) {
      cuts.add(Cut.of(text, separator));
    }
    cuts.sort(Comparator.comparingLong(cut -> -cut.clean()));
    return cuts.stream()
        .filter(cut -> cuts.stream().noneMatch(other -> other.encloses(cut)))
        .findFirst()
        .orElse(cuts.get(0))
        .separator();
  }
}
