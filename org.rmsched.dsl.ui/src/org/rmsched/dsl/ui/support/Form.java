package org.rmsched.dsl.ui.support;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;

/** Labelled fields, one to a line. */
public final class Form {
  private final Composite grid;
  private final Runnable changed;

  public Form(Composite parent, Runnable changed) {
    this.changed = changed;
    grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(grid);
  }

  public Composite control() {
    return grid;
  }

  /** A text across the whole width. */
  public Text wideText(String label) {
    return field(label, () -> new Text(grid, SWT.BORDER), 2);
  }

  public Text text(String label, String hint) {
    return hinted(field(label, () -> new Text(grid, SWT.BORDER), 1), hint);
  }

  public Spinner number(String label, int least, int most, String hint) {
    Spinner spinner = hinted(field(label, () -> new Spinner(grid, SWT.BORDER), 1), hint);
    spinner.setValues(least, least, most, 0, 1, 10);
    return spinner;
  }

  public Combo choice(String label, List<String> items) {
    Combo combo = field(label, () -> new Combo(grid, SWT.READ_ONLY), 2);
    combo.setItems(items.toArray(String[]::new));
    return combo;
  }

  /** A path, with a button to choose it. */
  public Text file(String label, String pattern) {
    Composite line = field(label, () -> new Composite(grid, SWT.NONE), 2);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(line);
    Text path = new Text(line, SWT.BORDER);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(path);
    path.addListener(SWT.Modify, event -> changed.run());
    Button browse = new Button(line, SWT.PUSH);
    browse.setText("&Browse...");
    browse.addListener(
        SWT.Selection,
        event -> {
          FileDialog dialog = new FileDialog(grid.getShell(), SWT.OPEN);
          dialog.setFilterExtensions(new String[] {pattern, "*"});
          Optional.ofNullable(dialog.open()).ifPresent(path::setText);
        });
    return path;
  }

  private <T extends Control> T field(String label, Supplier<T> maker, int columns) {
    new Label(grid, SWT.NONE).setText(label);
    T control = maker.get();
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .span(columns, 1)
        .grab(columns > 1, false)
        .hint(columns > 1 ? 320 : 140, SWT.DEFAULT)
        .applyTo(control);
    control.addListener(SWT.Modify, event -> changed.run());
    return control;
  }

  private <T extends Control> T hinted(T control, String hint) {
    new Label(grid, SWT.NONE).setText(hint);
    return control;
  }
}
