package org.rmsched.dsl.ui.wizard;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Table;
import org.rmsched.dsl.importer.ColumnProfile;
import org.rmsched.dsl.importer.Contents;
import org.rmsched.dsl.importer.Importer;
import org.rmsched.dsl.importer.SheetUse;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.dsl.ui.editor.SheetGrid;
import org.rmsched.dsl.ui.support.Form;
import org.rmsched.dsl.ui.support.Ui;

/** The import wizard's first page: which files, and what each of their sheets and columns is. */
public final class SheetsPage extends WizardPage {
  private static final int SHOWN_ROWS = 100;
  private static final int NARROWEST_COLUMN = 104;
  private static final int WIDTH = 980;
  private static final int HEIGHT = 380;
  private static final String NOT_READ = "(not read)";

  private final List<Path> first;
  private final List<SheetUse> sheets = new ArrayList<>();
  private final Set<String> unreadable = new LinkedHashSet<>();
  private Optional<CTabFolder> tabs = Optional.empty();

  SheetsPage(List<Path> first) {
    super("sheets", "Spreadsheets", Ui.icon("banner"));
    this.first = first;
    setDescription(
        "Check what each sheet holds, what each of its columns is, and how it is joined. The files are never changed.");
  }

  /** Their files are absolute paths. */
  List<SheetUse> sheets() {
    return List.copyOf(sheets);
  }

  /** The names of the files in its folders whose format cannot be read. */
  List<String> unreadable() {
    return List.copyOf(unreadable);
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
    Ui.button(page, "&Add Files...", this::askForFiles);
    Ui.button(
        page,
        "Add F&older...",
        () ->
            Optional.ofNullable(new DirectoryDialog(getShell()).open())
                .ifPresent(name -> add(List.of(Path.of(name)))));
    CTabFolder folder = new CTabFolder(page, SWT.BORDER | SWT.FLAT);
    Ui.button(page, "&Remove Sheet", () -> remove(folder.getSelectionIndex())).moveAbove(folder);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(WIDTH, HEIGHT).applyTo(folder);
    tabs = Optional.of(folder);
    setControl(page);
    add(first);
  }

  private void askForFiles() {
    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setFilterExtensions(new String[] {"*.csv;*.tsv;*.xlsx;*.xlsm", "*"});
    if (dialog.open() != null) {
      add(
          Arrays.stream(dialog.getFileNames())
              .map(name -> Path.of(dialog.getFilterPath(), name))
              .toList());
    }
  }

  /** Reads files and folders. What was chosen for earlier ones stays. */
  public void add(List<Path> paths) {
    List<SheetUse> all = new ArrayList<>(sheets);
    List<String> troubles = new ArrayList<>();
    for (Path path : paths) {
      Path reading = path;
      try {
        unreadable.addAll(Importer.unreadableIn(path));
        for (Path file : Importer.sheetsIn(path)) {
          reading = file;
          if (all.stream().noneMatch(use -> use.file().equals(file.toString()))) {
            all.addAll(Importer.read(file, file.toString()));
          }
        }
      } catch (IOException e) {
        troubles.add(reading.getFileName() + ": " + e.getMessage());
      }
    }
    List<SheetUse> guesses = Importer.reconcile(all);
    for (int index = 0; index < guesses.size(); index++) {
      if (index >= sheets.size()) {
        sheets.add(guesses.get(index));
        new CTabItem(tabs.orElseThrow(), SWT.NONE);
      } else if (tabs.orElseThrow().getItem(index).getData() == null) {
        sheets.set(index, guesses.get(index));
      }
    }
    IntStream.range(0, sheets.size()).forEach(this::show);
    tabs.orElseThrow()
        .setSelection(
            IntStream.range(0, sheets.size())
                .filter(index -> sheets.get(index).contents() == Contents.ORDERS)
                .findFirst()
                .orElse(0));
    validate();
    troubles.stream().findFirst().ifPresent(this::setErrorMessage);
  }

  private void remove(int index) {
    if (index >= 0) {
      sheets.remove(index);
      CTabItem item = tabs.orElseThrow().getItem(index);
      item.getControl().dispose();
      item.dispose();
      IntStream.range(0, sheets.size()).forEach(this::show);
      validate();
    }
  }

  private void validate() {
    Optional<String> objection = Importer.objection(sheets);
    setErrorMessage(sheets.isEmpty() ? null : objection.orElse(null));
    setMessage(unreadable.isEmpty() ? null : Importer.unreadable(unreadable().get(0)), WARNING);
    setPageComplete(objection.isEmpty());
  }

  /** A tab's data marks a sheet whose guesses the user has changed. */
  private void choose(CTabItem item, UnaryOperator<SheetUse> choice) {
    int index = item.getParent().indexOf(item);
    sheets.set(index, choice.apply(sheets.get(index)));
    item.setData(choice);
    validate();
  }

  private void show(int index) {
    SheetUse use = sheets.get(index);
    CTabItem item = tabs.orElseThrow().getItem(index);
    Optional<Control> old = Optional.ofNullable(item.getControl());
    Form form = new Form(item.getParent(), () -> {});
    Combo holds =
        form.choice(
            "This sheet &holds:",
            Arrays.stream(Contents.values()).map(Contents::toString).toList());
    holds.select(use.contents().ordinal());
    holds.addListener(
        SWT.Selection,
        event -> {
          choose(
              item,
              sheet ->
                  Importer.choose(sheet, Contents.values()[holds.getSelectionIndex()], sheets));
          // What the other sheets can be joined to may have changed too.
          Ui.onUi(
              () ->
                  IntStream.range(0, sheets.size())
                      .filter(any -> !item.isDisposed())
                      .forEach(this::show));
        });
    if (use.contents().isJoined()) {
      new KeyChoices(
          form.control(),
          use,
          Importer.joinable(use, sheets),
          links -> choose(item, sheet -> sheet.joinedBy(links)));
    }
    boolean hasRoles = !use.contents().keys().isEmpty() && !use.isGrid();
    List<SheetRow> rows =
        Stream.concat(
                Stream.of(new SheetRow(0, List.of())).filter(row -> hasRoles),
                use.sheet().rows().stream().limit(SHOWN_ROWS))
            .toList();
    Table grid = new SheetGrid(form.control(), rows, NARROWEST_COLUMN).control();
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(grid);
    if (hasRoles) {
      addRoles(item, use, grid);
    }
    item.setText(
        LegacyActionTools.escapeMnemonics(
            use.sheet().name().isEmpty()
                ? String.valueOf(Path.of(use.file()).getFileName())
                : use.sheet().name()));
    item.setControl(form.control());
    old.ifPresent(Control::dispose);
  }

  /** A drop-down over each column, in the grid's first row. */
  private void addRoles(CTabItem item, SheetUse use, Table grid) {
    Map<ColumnProfile, CCombo> roles = new LinkedHashMap<>();
    Runnable refresh =
        () ->
            roles.forEach(
                (heading, role) ->
                    role.select(
                        sheets
                                .get(item.getParent().indexOf(item))
                                .keyOf(heading)
                                .map(use.contents().keys()::indexOf)
                                .orElse(-1)
                            + 1));
    for (ColumnProfile heading :
        use.columns().stream().filter(column -> column.number() < grid.getColumnCount()).toList()) {
      CCombo role = new CCombo(grid, SWT.READ_ONLY | SWT.FLAT);
      role.setItems(
          Stream.concat(Stream.of(NOT_READ), use.contents().keys().stream())
              .toArray(String[]::new));
      role.setVisibleItemCount(role.getItemCount());
      role.addListener(
          SWT.Selection,
          event -> {
            choose(
                item,
                sheet ->
                    sheet.with(
                        heading, Optional.of(role.getText()).filter(key -> !key.equals(NOT_READ))));
            refresh.run();
          });
      TableEditor place = new TableEditor(grid);
      place.grabHorizontal = true;
      place.setEditor(role, grid.getItem(0), heading.number());
      roles.put(heading, role);
    }
    refresh.run();
  }
}
