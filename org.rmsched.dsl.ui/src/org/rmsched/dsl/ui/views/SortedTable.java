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
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A table that sorts by the column whose heading is clicked. It makes only the rows in sight. */
final class SortedTable<T> {
  private static final int MEASURED_ROWS = 100;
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
    table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | selection);
    table.setHeaderVisible(true);
    table.addListener(
        SWT.SetData,
        event -> {
          // GTK can still ask for a row that is being removed.
          if (event.index >= 0 && event.index < rows.size()) {
            ((TableItem) event.item)
                .setText(
                    texts.stream()
                        .map(text -> text.apply(rows.get(event.index)))
                        .toArray(String[]::new));
          }
        });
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
          table.deselectAll();
          show(given);
        });
    texts.add(text);
    orders.add(order);
    return this;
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
                Stream.concat(
                        Stream.of(column.getText()),
                        rows.stream().limit(MEASURED_ROWS).map(texts.get(index)))
                    .mapToDouble(width)
                    .max()
                    .orElse(0);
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

  void show(List<T> items) {
    given = items;
    rows = items;
    if (table.getSortColumn() != null) {
      Comparator<T> order = orders.get(table.indexOf(table.getSortColumn()));
      rows =
          items.stream()
              .sorted(table.getSortDirection() == SWT.UP ? order : order.reversed())
              .toList();
    }
    boolean isRefilled = rows.size() != table.getItemCount();
    if (isRefilled) {
      // When a virtual table shrinks, GTK asks for rows that are going. SWT makes items for them
      // and never
      // disposes those, and a change of theme then restyles them and crashes Java. Emptying it asks
      // for none.
      table.removeAll();
      table.setItemCount(rows.size());
    }
    table.clearAll();
    fitColumns(isRefilled);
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
