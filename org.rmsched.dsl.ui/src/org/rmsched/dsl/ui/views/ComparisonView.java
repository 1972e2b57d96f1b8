package org.rmsched.dsl.ui.views;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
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

  private static final String PDR =
      "PDR is by how many per cent a value exceeds the best. Select a method for its plan, or for why it refused.";

  private Comparison comparison = new Comparison(List.of());

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().applyTo(parent);
    SashForm split = new SashForm(parent, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(split);
    SortedTable<Entry> table = new SortedTable<>(split);
    table
        .words("Method", 100, Entry::method, Comparator.comparing(Entry::method))
        .figures(
            "Value",
            70,
            entry -> entry.figure(ComparisonView::values),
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
        .words("Status", 80, Entry::status, Comparator.comparing(Entry::status));
    Label remark = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults().indent(4, 0).hint(100, SWT.DEFAULT).applyTo(remark);
    remark.setText(PDR);
    table.on(
        SWT.Selection,
        entry -> {
          entry.result().ifPresent(Sessions.INSTANCE::show);
          remark.setText(
              entry.refusal().isEmpty() ? PDR : LegacyActionTools.escapeMnemonics(entry.refusal()));
          parent.layout();
        });
    ChartCanvas times = new ChartCanvas(split);
    split.setWeights(57, 43);
    follow(
        table.control(),
        state -> {
          if (!state.comparison().equals(comparison)) {
            comparison = state.comparison();
            table.show(comparison.entries());
            times.show(room -> MethodBars.of(room, comparison));
          }
          setContentDescription(describe(state));
        });
  }

  /** Those of all the goals. */
  private static String values(Result result) {
    return result.schedule().stream()
        .flatMap(
            schedule ->
                result.problem().criteria().stream()
                    .map(goal -> result.problem().amounts().format(goal, schedule.value(goal))))
        .collect(Collectors.joining(", then "));
  }

  private String describe(RunState state) {
    if (state.running()) {
      return state.fileName()
          + ": "
          + state.result().map(now -> "running " + now.method() + "…").orElse("starting…");
    }
    if (comparison.reference().isEmpty()) {
      return comparison.entries().isEmpty()
          ? "Compare Methods fills this table."
          : state.fileName() + ": no method found a schedule.";
    }
    return state.fileName()
        + ": PDR is against "
        + (comparison.isReferenceOptimal() ? "the proven optimum." : "the best value found.");
  }
}
