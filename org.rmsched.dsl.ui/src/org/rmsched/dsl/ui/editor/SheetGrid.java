package org.rmsched.dsl.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.scope.SheetLinks;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.dsl.ui.support.Ui;
import org.rmsched.model.text.Chars;

/** A sheet's cells, to read. Its rows keep their numbers, and empty ones are left out. */
public final class SheetGrid {
  private static final int MOST_COLUMNS = 500;
  private static final int MEASURED_ROWS = 60;
  private static final int PADDING = 24;
  private static final int WIDEST = 280;
  private static final int ERROR_INK = 0xffffff;
  private static final int ERROR_FILL = 0xc0392b;
  private static final int WARNING_INK = 0x22262c;
  private static final int WARNING_FILL = 0xf5d77a;

  private final Table table;
  private final List<SheetRow> rows;
  private final Map<List<Integer>, Diagnostic> marks = new HashMap<>();

  /** Its first column has the rows' numbers, so a sheet's columns keep theirs. */
  public SheetGrid(Composite parent, List<SheetRow> rows, int leastWidth) {
    this.rows = rows;
    table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    int columns =
        Math.min(
            MOST_COLUMNS,
            rows.stream()
                .flatMap(row -> row.cells().stream())
                .mapToInt(SheetCell::column)
                .max()
                .orElse(1));
    GC measure = new GC(table);
    new TableColumn(table, SWT.LEFT).setWidth(measure.stringExtent("00" + rows.size()).x + PADDING);
    IntStream.rangeClosed(1, columns)
        .forEach(
            number -> {
              TableColumn column = new TableColumn(table, SWT.LEFT);
              column.setText(SheetCell.letters(number));
              int widest =
                  rows.stream()
                      .limit(MEASURED_ROWS)
                      .mapToInt(row -> measure.stringExtent(row.at(number).text()).x)
                      .max()
                      .orElse(0);
              column.setWidth(Math.max(leastWidth, Math.min(WIDEST, widest + PADDING)));
            });
    measure.dispose();
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, rows.get(event.index)));
    table.setItemCount(rows.size());
  }

  private void fill(TableItem item, SheetRow row) {
    item.setText(0, row.number() == 0 ? "" : Integer.toString(row.number()));
    for (int column = 1; column < table.getColumnCount(); column++) {
      item.setText(column, Chars.printable(row.at(column).text()));
      Diagnostic mark = marks.get(List.of(row.number(), column));
      if (mark != null) {
        item.setBackground(column, Ui.colour(mark.isError() ? ERROR_FILL : WARNING_FILL));
        item.setForeground(column, Ui.colour(mark.isError() ? ERROR_INK : WARNING_INK));
      }
    }
  }

  public Table control() {
    return table;
  }

  /** An error hides a warning. */
  void mark(SheetLinks.Target cell, Diagnostic diagnostic) {
    marks.merge(
        List.of(cell.row(), cell.column()),
        diagnostic,
        (old, added) -> old.isError() ? old : added);
    table.clearAll();
  }

  void reveal(SheetLinks.Target cell) {
    IntStream.range(0, rows.size())
        .filter(index -> rows.get(index).number() == cell.row())
        .findFirst()
        .ifPresent(table::setSelection);
    table.showColumn(table.getColumn(Math.min(cell.column(), table.getColumnCount() - 1)));
  }
}
