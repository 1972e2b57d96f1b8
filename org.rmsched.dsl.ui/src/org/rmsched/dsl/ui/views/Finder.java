package org.rmsched.dsl.ui.views;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** A field that finds a job by a part of its name, and the switch for late jobs. */
final class Finder extends Composite {
  private final Text field;
  private List<String> names = List.of();
  private int found = -1;

  Finder(Composite parent, IntConsumer select, Consumer<Boolean> onlyLate, Runnable done) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(2, 2).applyTo(this);
    field = new Text(this, SWT.SEARCH | SWT.BORDER);
    field.setMessage("Find a job");
    field.setToolTipText("Down finds the next one, and Enter goes to the chart.");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
    field.addListener(SWT.Modify, event -> select.accept(find(-1)));
    field.addListener(SWT.DefaultSelection, event -> done.run());
    field.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN) {
            event.doit = false;
            select.accept(find(found));
          }
        });
    Button late = new Button(this, SWT.CHECK);
    late.setText("Only &late");
    late.addListener(SWT.Selection, event -> onlyLate.accept(late.getSelection()));
  }

  void show(List<String> jobs) {
    names = jobs;
  }

  void activate() {
    field.selectAll();
    field.setFocus();
  }

  /**
   * The next job after one whose name has the text, round the end; or -1. A whole name comes first.
   */
  private int find(int after) {
    String text = field.getText().strip();
    String lower = text.toLowerCase(Locale.ROOT);
    found =
        after < 0 && names.contains(text)
            ? names.indexOf(text)
            : IntStream.rangeClosed(1, names.size())
                .map(step -> (after + step) % names.size())
                .filter(
                    job ->
                        !text.isEmpty() && names.get(job).toLowerCase(Locale.ROOT).contains(lower))
                .findFirst()
                .orElse(-1);
    return found;
  }
}
