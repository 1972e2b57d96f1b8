package org.rmsched.dsl.sheet;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.rmsched.model.text.Chars;

/** Collects the cells of one worksheet. A merged cell's value is copied to all its cells. */
final class WorksheetReader implements XlsxPackage.Visitor {
  /** A spreadsheet shows 15 digits. The rest are noise from binary fractions. */
  private static final MathContext SHOWN = new MathContext(15);

  /** No number of a spreadsheet has more digits, or a larger exponent. */
  private static final int MOST_DIGITS = 400;

  private static final Pattern REFERENCE = Pattern.compile("\\$?([A-Za-z]{1,3})\\$?(\\d{1,7})");
  private static final int LETTERS = 26;

  private final List<String> strings;
  private final List<NumberFormat> styles;
  private final DayNumbers days;
  private final NavigableMap<Integer, List<SheetCell>> rows = new TreeMap<>();
  private final Set<Integer> hidden = new HashSet<>();
  private final boolean mayBeUncalculated;

  /**
   * The formulas that store 0, by row and column, and the columns in which one stores something
   * else.
   */
  private final Map<List<Integer>, SheetCell> zeros = new HashMap<>();

  private final BitSet calculated = new BitSet();
  private boolean hasFormulas;
  private long count;
  private int row;
  private int column;
  private int lastColumn;

  /**
   * A program that cannot calculate stores 0 for each formula, and asks for that to be done on
   * loading.
   */
  WorksheetReader(
      List<String> strings, List<NumberFormat> styles, DayNumbers days, boolean mayBeUncalculated) {
    this.mayBeUncalculated = mayBeUncalculated;
    this.strings = strings;
    this.styles = styles;
    this.days = days;
  }

  @Override
  public void visit(String element, XMLStreamReader xml) throws XMLStreamException, IOException {
    if (element.equals("row")) {
      String number = XlsxPackage.attribute(xml, "r");
      row = number.isEmpty() ? row + 1 : Integer.parseInt(number);
      column = 0;
      if (XlsxPackage.isSet(xml, "hidden")) {
        hidden.add(row);
      }
    } else if (element.equals("c")) {
      Matcher place = REFERENCE.matcher(XlsxPackage.attribute(xml, "r"));
      column = place.matches() ? columnOf(place) : column + 1;
      add(cell(xml));
    } else if (element.equals("mergeCell")) {
      merge(XlsxPackage.attribute(xml, "ref").split(":"));
    }
  }

  private static int columnOf(Matcher place) {
    return place
        .group(1)
        .toUpperCase(Locale.ROOT)
        .chars()
        .reduce(0, (sum, letter) -> LETTERS * sum + letter - 'A' + 1);
  }

  private void add(SheetCell cell) throws IOException {
    if (!cell.isEmpty()) {
      Sheet.requireWithinLimit(++count);
      rows.computeIfAbsent(cell.row(), key -> new ArrayList<>()).add(cell);
      lastColumn = Math.max(lastColumn, cell.column());
    }
  }

  private SheetCell cell(XMLStreamReader xml) throws XMLStreamException {
    String type = XlsxPackage.attribute(xml, "t");
    String style = XlsxPackage.attribute(xml, "s");
    int index = style.isEmpty() ? 0 : Integer.parseInt(style);
    NumberFormat format = index < styles.size() ? styles.get(index) : NumberFormat.GENERAL;
    Optional<String> value = Optional.empty();
    Optional<String> formula = Optional.empty();
    while (xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals("c")) {
      String element = xml.isStartElement() ? xml.getLocalName() : "";
      if (element.equals("v") || element.equals("is")) {
        value =
            Optional.of(
                element.equals("v")
                    ? XlsxPackage.unescaped(xml.getElementText())
                    : XlsxPackage.richText(xml));
      } else if (element.equals("f")) {
        formula = Optional.of(xml.getElementText());
      }
    }
    // A formula that gives "" has a value, of the type for text.
    if (formula.isPresent()
        && value.filter(stored -> !stored.isEmpty() || type.equals("str")).isEmpty()) {
      return error("=" + formula.get());
    }
    hasFormulas |= formula.isPresent();
    if (formula.isPresent() && mayBeUncalculated) {
      if (value.orElse("").strip().matches("0(\\.0*)?") && !type.equals("s")) {
        zeros.put(List.of(row, column), error("=" + formula.get()));
      } else {
        calculated.set(column);
      }
    }
    return typed(type, value.orElse(""), format);
  }

  private SheetCell typed(String type, String value, NumberFormat format) {
    return switch (value.isBlank() ? "str" : type) {
      case "s" -> SheetCell.text(row, column, strings.get(Integer.parseInt(value.strip())));
      case "str", "inlineStr" -> SheetCell.text(row, column, value);
      case "b" -> truth(value.strip().toLowerCase(Locale.ROOT));
      case "e" -> error(value);
      case "d" ->
          new SheetCell(
              row, column, SheetCell.Kind.DATE, StoredTimes.ofIso(value, format), "", 0, format);
      default -> number(value.strip(), format);
    };
  }

  private SheetCell truth(String value) {
    return SheetCell.text(
        row, column, value.equals("0") ? "false" : value.matches("-?1") ? "true" : value);
  }

  private SheetCell number(String value, NumberFormat format) {
    BigDecimal number =
        value.length() < MOST_DIGITS
            ? new BigDecimal(value)
            : BigDecimal.ONE.scaleByPowerOfTen(MOST_DIGITS);
    if (Math.abs(number.scale()) >= MOST_DIGITS) {
      return SheetCell.text(row, column, value);
    }
    String plain = number.round(SHOWN).stripTrailingZeros().toPlainString();
    Optional<String> time = StoredTimes.ofNumber(number, format, days);
    if (time.isPresent()) {
      return new SheetCell(row, column, SheetCell.Kind.DATE, time.get(), plain, 0, format);
    }
    boolean isPadded = format.digits() > plain.length() && plain.chars().allMatch(Chars::isDigit);
    return new SheetCell(
        row,
        column,
        SheetCell.Kind.NUMBER,
        isPadded ? "0".repeat(format.digits() - plain.length()) + plain : plain,
        plain,
        0,
        format);
  }

  private SheetCell error(String text) {
    return new SheetCell(row, column, SheetCell.Kind.ERROR, text, "", 0);
  }

  /** Rows and columns that hold nothing else get no copies. */
  private void merge(String[] corners) throws IOException {
    Matcher first = REFERENCE.matcher(corners[0]);
    Matcher last = REFERENCE.matcher(corners[corners.length - 1]);
    if (!first.matches() || !last.matches()) {
      return;
    }
    int top = Integer.parseInt(first.group(2));
    int left = columnOf(first);
    int right = Math.min(lastColumn, columnOf(last));
    Optional<SheetCell> origin =
        rows.getOrDefault(top, List.of()).stream()
            .filter(cell -> cell.column() == left)
            .findFirst();
    for (int each :
        origin.isEmpty()
            ? Set.<Integer>of()
            : rows.subMap(top, true, Math.max(top, Integer.parseInt(last.group(2))), true)
                .keySet()) {
      for (int across = each == top ? left + 1 : left; across <= right; across++) {
        add(origin.get().copyAt(each, across));
      }
    }
  }

  /**
   * Where a merged cell covers one that still stores a value, the merged one is what people see.
   */
  List<SheetRow> rows() {
    return rows.entrySet().stream()
        .map(
            entry -> {
              Map<Integer, SheetCell> cells = new TreeMap<>();
              entry.getValue().forEach(cell -> cells.put(cell.column(), unlessUncalculated(cell)));
              return new SheetRow(entry.getKey(), List.copyOf(cells.values()));
            })
        .toList();
  }

  private SheetCell unlessUncalculated(SheetCell cell) {
    return zeros.isEmpty() || calculated.get(cell.column())
        ? cell
        : zeros.getOrDefault(List.of(cell.row(), cell.column()), cell);
  }

  boolean hasFormulas() {
    return hasFormulas;
  }

  Set<Integer> hiddenRows() {
    return hidden;
  }
}
