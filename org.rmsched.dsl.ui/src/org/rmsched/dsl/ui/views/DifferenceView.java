package org.rmsched.dsl.ui.views;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.part.ViewPart;
import org.rmsched.model.text.Words;
import org.rmsched.report.Difference;

/** Two runs side by side: their measures, and the jobs that moved. */
public final class DifferenceView extends ViewPart {
  private Optional<SashForm> split = Optional.empty();

  @Override
  public void createPartControl(Composite parent) {
    split = Optional.of(new SashForm(parent, SWT.HORIZONTAL));
    setContentDescription("Select two runs in the Runs view, and press Compare Two Runs.");
  }

  void show(String first, String second, Difference difference) {
    SashForm parent = split.orElseThrow();
    Arrays.stream(parent.getChildren()).filter(Table.class::isInstance).forEach(Control::dispose);
    SortedTable<Difference.Figure> measures = new SortedTable<>(parent);
    column(measures, "Measure", Difference.Figure::title);
    column(measures, first, Difference.Figure::first);
    column(measures, second, Difference.Figure::second);
    column(measures, "The second is", Difference.Figure::change);
    measures.show(difference.measures());
    SortedTable<Difference.Shift> jobs = new SortedTable<>(parent);
    column(jobs, "Job", Difference.Shift::job);
    column(jobs, first, Difference.Shift::first);
    column(jobs, second, Difference.Shift::second);
    jobs.show(difference.jobs());
    parent.layout();
    long moved = difference.jobs().stream().filter(Difference.Shift::changesMachine).count();
    setContentDescription(
        Words.count(moved, "job")
            + " on another machine or in one plan only, and "
            + (difference.jobs().size() - moved)
            + " at another time.");
  }

  private static <T> void column(SortedTable<T> table, String heading, Function<T, String> text) {
    table.words(heading, 100, text, Comparator.comparing(text));
  }

  @Override
  public void setFocus() {
    split.ifPresent(Control::setFocus);
  }
}
