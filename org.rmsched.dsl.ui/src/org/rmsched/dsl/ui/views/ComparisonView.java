package org.rmsched.dsl.ui.views;

import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.rmsched.dsl.ui.launch.RunState;
import org.rmsched.dsl.ui.launch.Sessions;
import org.rmsched.dsl.ui.support.Ui;
import org.rmsched.report.Comparison;
import org.rmsched.report.Comparison.Entry;
import org.rmsched.report.Figures;
import org.rmsched.solver.run.Result;

/** The methods side by side, as in section 4 of the thesis. Selecting a row shows its schedule. */
public final class ComparisonView extends SessionView {
  public static final String ID = Ui.COMPARISON_VIEW;

  private Comparison comparison = new Comparison(List.of());

  @Override
  public void createPartControl(Composite parent) {
    SashForm split = new SashForm(parent, SWT.VERTICAL);
    SortedTable<Entry> table = new SortedTable<>(split);
    table
        .words("Method", 100, Entry::method, Comparator.comparing(Entry::method))
        .figures(
            "Value",
            70,
            entry -> entry.figure(Figures::value),
            entry -> comparison.deviation(entry).orElse(Double.MAX_VALUE))
        .figures(
            "Bound",
            70,
            entry -> entry.figure(Figures::bound),
            entry -> entry.result().map(result -> result.lowerBound().orElse(0)).orElse(0L))
        .figures(
            "Time (s)",
            80,
            entry -> entry.figure(result -> Figures.seconds(result.seconds())),
            entry -> entry.result().map(Result::seconds).orElse(0.0))
        .figures(
            "PDR (%)",
            80,
            entry -> Figures.percent(comparison.deviation(entry)),
            entry -> comparison.deviation(entry).orElse(Double.MAX_VALUE))
        .words(
            "Status",
            80,
            entry -> entry.status() + (entry.refusal().isEmpty() ? "" : ": " + entry.refusal()),
            Comparator.comparing(Entry::status));
    table.on(SWT.Selection, entry -> entry.result().ifPresent(Sessions.INSTANCE::show));
    ChartCanvas times = new ChartCanvas(split);
    split.setWeights(57, 43);
    follow(
        table.control(),
        state -> {
          if (!state.comparison().equals(comparison)) {
            comparison = state.comparison();
            table.show(comparison.entries());
            times.show(room -> TimesChart.of(room, comparison));
          }
          setContentDescription(describe(state));
        });
  }

  private String describe(RunState state) {
    if (state.running()) {
      return state.fileName()
          + ": "
          + state.result().map(now -> "running " + now.method() + "…").orElse("starting…");
    }
    if (comparison.reference().isEmpty()) {
      return comparison.entries().isEmpty()
          ? "Run As > Compare Methods fills this table."
          : state.fileName() + ": no method found a schedule.";
    }
    return state.fileName()
        + ": PDR is against "
        + (comparison.isReferenceOptimal() ? "the proven optimum." : "the best value found.");
  }
}
