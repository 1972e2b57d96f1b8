package org.rmsched.dsl.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.rmsched.report.JobSearch;
import org.rmsched.solver.problem.Problem;

/** A field that finds jobs, and the switch for late jobs. */
final class Finder extends Composite {
  private final Text field;
  private final Consumer<List<Integer>> mark;
  private Optional<Problem> problem = Optional.empty();
  private List<Integer> matches = List.of();

  /** The place among the matches of the one that is selected. */
  private int place;

  Finder(
      Composite parent,
      IntConsumer select,
      Consumer<List<Integer>> mark,
      Consumer<Boolean> onlyLate,
      Runnable done) {
    super(parent, SWT.NONE);
    this.mark = mark;
    GridLayoutFactory.fillDefaults().numColumns(2).margins(2, 2).applyTo(this);
    field = new Text(this, SWT.SEARCH | SWT.BORDER);
    field.setMessage("Find a job");
    field.setToolTipText(
        "It looks in names, families and shown columns. Down selects the next match, and Enter goes to the chart.");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
    field.addListener(
        SWT.Modify,
        event -> {
          search();
          select.accept(match());
        });
    field.addListener(SWT.DefaultSelection, event -> done.run());
    field.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN) {
            event.doit = false;
            place++;
            select.accept(match());
          }
        });
    Button late = new Button(this, SWT.CHECK);
    late.setText("Only &late");
    late.addListener(SWT.Selection, event -> onlyLate.accept(late.getSelection()));
  }

  void show(Optional<Problem> shown) {
    if (!shown.equals(problem)) {
      problem = shown;
      search();
    }
  }

  void activate() {
    field.selectAll();
    field.setFocus();
  }

  private void search() {
    matches = problem.map(known -> JobSearch.matches(known, field.getText())).orElse(List.of());
    place = 0;
    mark.accept(matches);
  }

  /** Round the end; or -1. */
  private int match() {
    return matches.isEmpty() ? -1 : matches.get(place % matches.size());
  }
}
