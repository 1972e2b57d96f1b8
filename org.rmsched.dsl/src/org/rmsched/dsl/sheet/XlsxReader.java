package org.rmsched.dsl.sheet;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/** Reads the sheets of an xlsx workbook. A formula counts for its stored value. */
final class XlsxReader {
  private record Tab(String name, boolean isVisible, String part) {}

  private interface Task<T> {
    T run(XlsxReader book) throws IOException, XMLStreamException;
  }

  private final XlsxPackage parts;
  private final List<Tab> tabs = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final List<NumberFormat> styles = new ArrayList<>();
  private DayNumbers days = DayNumbers.FROM_1900;
  private boolean isToBeCalculated;
  private boolean isStale;

  private XlsxReader(XlsxPackage parts) throws IOException, XMLStreamException {
    this.parts = parts;
    String book =
        parts.relations("").stream()
            .filter(relation -> relation.type().equals("officeDocument"))
            .findFirst()
            .orElseThrow(ZipException::new)
            .part();
    Map<String, String> sheets = new HashMap<>();
    for (XlsxPackage.Relation relation : parts.relations(book)) {
      if (relation.type().equals("worksheet")) {
        sheets.put(relation.id(), relation.part());
      } else if (relation.type().equals("sharedStrings") && parts.has(relation.part())) {
        readStrings(relation.part());
      } else if (relation.type().equals("styles") && parts.has(relation.part())) {
        readStyles(relation.part());
      }
    }
    parts.read(
        book,
        (element, xml) -> {
          String part = sheets.get(XlsxPackage.attribute(xml, "id"));
          if (element.equals("sheet") && part != null) {
            tabs.add(
                new Tab(
                    XlsxPackage.unescaped(XlsxPackage.attribute(xml, "name")),
                    !XlsxPackage.attribute(xml, "state")
                        .toLowerCase(Locale.ROOT)
                        .endsWith("hidden"),
                    part));
          } else if (element.equals("workbookPr") && XlsxPackage.isSet(xml, "date1904")) {
            days = DayNumbers.FROM_1904;
          } else if (element.equals("calcPr")) {
            isToBeCalculated =
                XlsxPackage.isSet(xml, "fullCalcOnLoad") || XlsxPackage.isSet(xml, "forceFullCalc");
            isStale =
                XlsxPackage.isCleared(xml, "calcCompleted")
                    || XlsxPackage.attribute(xml, "calcMode").equals("manual")
                        && XlsxPackage.isCleared(xml, "calcOnSave");
          }
        });
  }

  /** One sheet: by default the first that is visible and not empty. */
  static Sheet read(Path file, Optional<String> wanted) throws IOException {
    return with(file, book -> book.sheet(wanted));
  }

  /** Every sheet that is visible and not empty. */
  static List<Sheet> readAll(Path file) throws IOException {
    return with(
        file,
        book -> {
          List<Sheet> sheets = new ArrayList<>();
          for (Tab tab : book.tabs.stream().filter(Tab::isVisible).toList()) {
            sheets.add(book.read(tab));
          }
          return sheets.stream().filter(sheet -> !sheet.rows().isEmpty()).toList();
        });
  }

  private static <T> T with(Path file, Task<T> task) throws IOException {
    try (XlsxPackage parts = new XlsxPackage(file)) {
      parts.requireSmallEnough();
      return task.run(new XlsxReader(parts));
    } catch (ZipException | EOFException | XMLStreamException | RuntimeException e) {
      throw new IOException(
          "This is not an xlsx workbook, or it is damaged. Open it in a spreadsheet, and save it as .xlsx again.",
          e);
    }
  }

  private void readStrings(String part) throws IOException, XMLStreamException {
    parts.read(
        part,
        (element, xml) -> {
          if (element.equals("si")) {
            strings.add(XlsxPackage.richText(xml));
          }
        });
  }

  /** The cells' styles are the xf elements that come after cellXfs. */
  private void readStyles(String part) throws IOException, XMLStreamException {
    Map<String, NumberFormat> own = new HashMap<>();
    parts.read(
        part,
        (element, xml) -> {
          String id = XlsxPackage.attribute(xml, "numFmtId");
          if (element.equals("numFmt")) {
            own.putIfAbsent(id, NumberFormat.of(XlsxPackage.attribute(xml, "formatCode")));
          } else if (element.equals("cellXfs")) {
            styles.clear();
          } else if (element.equals("xf")) {
            styles.add(
                id.isEmpty()
                    ? NumberFormat.GENERAL
                    : own.getOrDefault(id, NumberFormat.builtIn(Integer.parseInt(id))));
          }
        });
  }

  private List<String> visible() {
    return tabs.stream().filter(Tab::isVisible).map(Tab::name).toList();
  }

  private Sheet sheet(Optional<String> wanted) throws IOException, XMLStreamException {
    for (Tab tab : tabs) {
      if (wanted.isPresent()
          ? Chars.normalize(tab.name()).strip().equalsIgnoreCase(wanted.get().strip())
          : tab.isVisible()) {
        Sheet sheet = read(tab);
        if (wanted.isPresent() || !sheet.rows().isEmpty()) {
          return sheet;
        }
      }
    }
    throw new IOException(
        wanted.isEmpty()
            ? "The workbook is empty."
            : "There is no sheet "
                + Words.quote(wanted.get())
                + ". The workbook has "
                + Words.list(visible().stream().map(Words::quote).toList())
                + ".");
  }

  private Sheet read(Tab tab) throws IOException, XMLStreamException {
    WorksheetReader cells = new WorksheetReader(strings, styles, days, isToBeCalculated || isStale);
    parts.read(tab.part(), cells);
    return new Sheet(
        tab.name(),
        ' ',
        cells.rows(),
        visible().stream().filter(other -> !other.equals(tab.name())).toList(),
        false,
        days,
        cells.hiddenRows(),
        isStale && cells.hasFormulas());
  }
}
