package org.rmsched.dsl.ui.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/**
 * A table that sorts by the column whose heading is clicked.
 *
 * <p>It is not virtual. When a virtual table loses rows under GTK, items outlive their rows, and a
 * change of theme then restyles those and crashes Java.
 */
final class SortedTable<T> {
  private static final int MOST_ROWS = 10_000;
  private static final int MEASURED_ROWS = 100;

  /** Headings are bold, and so much wider. */
  private static final double BOLD = 1.15;

  private static final int CELL_PADDING = 16;
  private static final int WIDEST = 260;

  private final Table table;
  private final List<Function<T, String>> texts = new ArrayList<>();
  private final List<Comparator<T>> orders = new ArrayList<>();
  private List<T> given = List.of();
  private List<T> rows = List.of();

  SortedTable(Composite parent) {
    this(parent, SWT.SINGLE);
  }

  /** The selection is SWT.SINGLE or SWT.MULTI. */
  SortedTable(Composite parent, int selection) {
    table = new Table(parent, SWT.FULL_SELECTION | selection);
    table.setHeaderVisible(true);
  }

  Table control() {
    return table;
  }

  /** A column of words. */
  SortedTable<T> words(String heading, int width, Function<T, String> text, Comparator<T> order) {
    return column(heading, SWT.LEFT, width, text, order);
  }

  /** A column of figures. */
  SortedTable<T> figures(
      String heading, int width, Function<T, String> text, ToDoubleFunction<T> value) {
    return column(heading, SWT.RIGHT, width, text, Comparator.comparingDouble(value));
  }

  private SortedTable<T> column(
      String heading, int alignment, int width, Function<T, String> text, Comparator<T> order) {
    TableColumn column = new TableColumn(table, alignment);
    column.setText(heading);
    column.setWidth(width);
    column.setData(width);
    column.addListener(
        SWT.Selection,
        event -> {
          table.setSortDirection(
              table.getSortColumn() == column && table.getSortDirection() == SWT.UP
                  ? SWT.DOWN
                  : SWT.UP);
          table.setSortColumn(column);

          show(given);
        });
    texts.add(text);
    orders.add(order);
    return this;
  }

  /** Removes all but the first so many columns. */
  void keepColumns(int count) {
    while (texts.size() > count) {
      if (table.getSortColumn() == table.getColumn(texts.size() - 1)) {
        table.setSortColumn(null);
      }
      table.getColumn(texts.size() - 1).dispose();
      orders.remove(texts.size() - 1);
      texts.remove(texts.size() - 1);
    }
  }

  /** Shows a column, or hides one that means nothing for the rows. */
  void reveal(String heading, boolean shown) {
    Arrays.stream(table.getColumns())
        .filter(column -> column.getText().equals(heading) && shown != column.getWidth() > 0)
        .forEach(column -> column.setWidth(shown ? (Integer) column.getData() : 0));
  }

  /**
   * Fits each column that is shown to its first rows. While the rows stay as many, it only grows.
   */
  private void fitColumns(boolean isRefilled) {
    Painter.measuring(
        table,
        width -> {
          for (int index = 0; index < texts.size(); index++) {
            TableColumn column = table.getColumn(index);
            double widest =
                Math.max(
                    BOLD * width.applyAsDouble(column.getText()),
                    rows.stream()
                        .limit(MEASURED_ROWS)
                        .map(texts.get(index))
                        .mapToDouble(width)
                        .max()
                        .orElse(0));
            if (column.getWidth() > 0) {
              int fitting = (int) Math.min(WIDEST, widest + CELL_PADDING);
              column.setWidth(isRefilled ? fitting : Math.max(column.getWidth(), fitting));
            }
          }
          return table;
        });
  }

  /** Hears of the row on an SWT event, such as a selection. */
  void on(int event, Consumer<T> listener) {
    table.addListener(
        event,
        ignored -> {
          if (table.getSelectionIndex() >= 0) {
            listener.accept(rows.get(table.getSelectionIndex()));
          }
        });
  }

  /** The selection stays with its rows, and not with their places. */
  void show(List<T> items) {
    List<T> selected = selection();
    given = items;
    rows = items;
    if (table.getSortColumn() != null) {
      Comparator<T> order = orders.get(table.indexOf(table.getSortColumn()));
      rows =
          items.stream()
              .sorted(table.getSortDirection() == SWT.UP ? order : order.reversed())
              .toList();
    }
    rows = rows.subList(0, Math.min(MOST_ROWS, rows.size()));
    boolean isRefilled = rows.size() != table.getItemCount();
    table.setItemCount(rows.size());
    for (int index = 0; index < rows.size(); index++) {
      T row = rows.get(index);
      List<String> cells = texts.stream().map(text -> text.apply(row)).toList();
      TableItem item = table.getItem(index);
      if (!cells.equals(item.getData())) {
        item.setData(cells);
        item.setText(cells.toArray(String[]::new));
      }
    }
    fitColumns(isRefilled);
    table.deselectAll();
    table.select(selected.stream().mapToInt(rows::indexOf).filter(index -> index >= 0).toArray());
  }

  /** In the order of the rows. */
  List<T> selection() {
    return Arrays.stream(table.getSelectionIndices()).sorted().mapToObj(rows::get).toList();
  }

  void select(Predicate<T> wanted) {
    table.setSelection(
        IntStream.range(0, rows.size())
            .filter(index -> wanted.test(rows.get(index)))
            .limit(1)
            .toArray());
  }
}
