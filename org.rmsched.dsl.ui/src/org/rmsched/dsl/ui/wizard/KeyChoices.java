package org.rmsched.dsl.ui.wizard;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.rmsched.dsl.importer.ColumnProfile;
import org.rmsched.dsl.importer.SheetUse;

/**
 * The drop-downs that say by which keys a sheet is joined: one of its columns, and the column that
 * it matches.
 */
final class KeyChoices {
  /** An order and its step are the most that sheets commonly need. */
  private static final int KEYS = 2;

  private static final int CHOICE_WIDTH = 160;
  private static final String NONE = "(none)";

  private record Pair(Combo own, Combo other) {}

  private final List<ColumnProfile> own;
  private final List<ColumnProfile> others;
  private final List<Pair> pairs = new ArrayList<>();

  /** Adds a line to a form, and tells of the keys whenever one is changed. */
  KeyChoices(
      Composite form,
      SheetUse use,
      List<SheetUse> joinable,
      Consumer<List<SheetUse.Link>> changed) {
    own = use.columns();
    others = joinable.stream().flatMap(sheet -> sheet.columns().stream()).toList();
    new Label(form, SWT.NONE).setText("Joined &by:");
    Composite line = new Composite(form, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(line);
    Runnable tell = () -> changed.accept(links());
    for (int at = 0; at < Math.max(KEYS, use.links().size()); at++) {
      Optional<SheetUse.Link> link = use.links().stream().skip(at).findFirst();
      if (at > 0) {
        new Label(line, SWT.NONE).setText("and");
      }
      Combo left =
          choice(
              line,
              own.stream().map(ColumnProfile::name),
              link.map(known -> own.indexOf(known.own())),
              tell);
      new Label(line, SWT.NONE).setText("=");
      Combo right =
          choice(
              line,
              others.stream().map(ColumnProfile::toString),
              link.map(known -> others.indexOf(known.other())),
              tell);
      pairs.add(new Pair(left, right));
    }
    GridLayoutFactory.fillDefaults().numColumns(line.getChildren().length).applyTo(line);
  }

  private static Combo choice(
      Composite line, Stream<String> items, Optional<Integer> chosen, Runnable changed) {
    Combo combo = new Combo(line, SWT.READ_ONLY);
    combo.setItems(Stream.concat(Stream.of(NONE), items).toArray(String[]::new));
    combo.select(chosen.orElse(-1) + 1);
    combo.addListener(SWT.Selection, event -> changed.run());
    GridDataFactory.fillDefaults().grab(true, false).hint(CHOICE_WIDTH, SWT.DEFAULT).applyTo(combo);
    return combo;
  }

  private List<SheetUse.Link> links() {
    return pairs.stream()
        .filter(pair -> pair.own().getSelectionIndex() > 0 && pair.other().getSelectionIndex() > 0)
        .map(
            pair ->
                new SheetUse.Link(
                    own.get(pair.own().getSelectionIndex() - 1),
                    others.get(pair.other().getSelectionIndex() - 1)))
        .toList();
  }
}
