package org.rmsched.dsl.sheet;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.dsl.sheet.SheetCell.Kind;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/** Reads one sheet of an xlsx workbook, as a stream. A formula counts for its stored value. */
final class XlsxReader {
  /** What is left of a number format without its quoted text, colours, escapes and padding. */
  private static final Pattern DECORATION =
      Pattern.compile(
          "\"[^\"]*\"|\\[(?![hms]+\\])[^\\]]*\\]|[\\\\_*].|General", Pattern.CASE_INSENSITIVE);

  private static final Pattern DATE_PART = Pattern.compile("[ymdhs]", Pattern.CASE_INSENSITIVE);

  /** A spreadsheet shows 15 digits. The rest are noise from binary fractions. */
  private static final MathContext SHOWN = new MathContext(15);

  private final Map<String, Boolean> dateFormats = new HashMap<>();

  private XlsxReader() {}

  static Sheet read(Path file, Optional<String> wanted) throws IOException {
    try {
      requireSmallEnough(file);
      try (ReadableWorkbook book =
          new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
        return new XlsxReader().read(book, wanted);
      }
    } catch (ZipException | EOFException | RuntimeException e) {
      throw new IOException(
          "This is not an xlsx workbook, or it is damaged. Open it in a spreadsheet, and save it as .xlsx again.",
          e);
    }
  }

  /** The sizes that a zip file states can lie, so the parts are also unpacked and counted. */
  private static void requireSmallEnough(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      long left = SizeLimits.UNPACKED_BYTES;
      if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > left) {
        left = -1;
      }
      for (Iterator<? extends ZipEntry> entries = zip.entries().asIterator();
          entries.hasNext() && left >= 0; ) {
        try (InputStream in = zip.getInputStream(entries.next())) {
          for (long skipped = 1; skipped > 0 && left >= 0; left -= skipped) {
            skipped = in.readNBytes(1 << 16).length;
          }
        }
      }
      if (left < 0) {
        throw new IOException(
            "The workbook unpacks to more than the limit of "
                + (SizeLimits.UNPACKED_BYTES >> 20)
                + " MiB.");
      }
      if (zip.getEntry("[Content_Types].xml") == null) {
        throw new ZipException();
      }
    }
  }

  private Sheet read(ReadableWorkbook book, Optional<String> wanted) throws IOException {
    List<String> visible =
        book.getSheets()
            .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
            .map(sheet -> sheet.getName())
            .toList();
    for (var sheet : book.getSheets().toList()) {
      String name = sheet.getName();
      if (wanted.isPresent()
          ? Chars.normalize(name).strip().equalsIgnoreCase(wanted.get().strip())
          : visible.contains(name)) {
        List<SheetRow> rows;
        try (Stream<Row> stream = sheet.openStream()) {
          rows = rows(stream.iterator());
        }
        if (wanted.isPresent() || !rows.isEmpty()) {
          return new Sheet(
              name, ' ', rows, visible.stream().filter(other -> !other.equals(name)).toList());
        }
      }
    }
    throw new IOException(
        wanted.isEmpty()
            ? "The workbook is empty."
            : "There is no sheet "
                + Words.quote(wanted.get())
                + ". The workbook has "
                + Words.list(visible.stream().map(Words::quote).toList())
                + ".");
  }

  private List<SheetRow> rows(Iterator<Row> stored) throws IOException {
    List<SheetRow> rows = new ArrayList<>();
    long count = 0;
    while (stored.hasNext()) {
      Row row = stored.next();
      List<SheetCell> cells =
          row.stream()
              .filter(Objects::nonNull)
              .map(cell -> cell(row.getRowNum(), cell))
              .filter(cell -> !cell.isEmpty())
              .toList();
      count += cells.size();
      Sheet.requireWithinLimit(count);
      if (!cells.isEmpty()) {
        rows.add(new SheetRow(row.getRowNum(), cells));
      }
    }
    return rows;
  }

  private SheetCell cell(int row, Cell cell) {
    int column = cell.getColumnIndex() + 1;
    Object value = cell.getValue();
    String raw = Objects.toString(cell.getRawValue(), "");
    if (value instanceof BigDecimal number && Math.abs(number.scale()) < 400) {
      String plain = number.round(SHOWN).stripTrailingZeros().toPlainString();
      String format = Objects.toString(cell.getDataFormatString(), "");
      // A format of zeros is how 007 is kept as a number.
      String shown =
          format.matches("0{2,40}") && plain.matches("\\d+")
              ? "0".repeat(Math.max(0, format.length() - plain.length())) + plain
              : plain;
      return new SheetCell(
          row,
          column,
          isDate(cell.getDataFormatId(), format) ? Kind.DATE : Kind.NUMBER,
          shown,
          plain);
    }
    if (cell.getType() == CellType.ERROR || cell.getType() == CellType.FORMULA && value == null) {
      return new SheetCell(
          row, column, Kind.ERROR, raw.isEmpty() ? "=" + cell.getFormula() : raw, "");
    }
    return SheetCell.text(row, column, Objects.toString(value, ""));
  }

  private boolean isDate(@Nullable Integer id, String format) {
    if (id != null
        && (id >= 14 && id <= 22
            || id >= 27 && id <= 36
            || id >= 45 && id <= 47
            || id >= 50 && id <= 58)) {
      return true;
    }
    return dateFormats.computeIfAbsent(
        format, key -> DATE_PART.matcher(DECORATION.matcher(key).replaceAll("")).find());
  }
}
