package org.rmsched.dsl.ui.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.EditorPart;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.scope.SheetLinks;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.text.FileStamp;
import org.rmsched.dsl.ui.files.ModelFiles;
import org.rmsched.dsl.ui.files.SheetUsers;
import org.rmsched.dsl.ui.files.SheetWatch;
import org.rmsched.dsl.ui.support.Ui;

/**
 * Shows a CSV file or a workbook as rmsched reads it, with what its models find wrong. It changes
 * nothing.
 */
public final class SheetEditor extends EditorPart {
  public static final String ID = "org.rmsched.sheet";

  private static final int NARROWEST_COLUMN = 48;
  private static final int FINDINGS_HEIGHT = 70;

  private record Finding(SheetLinks.Target cell, Diagnostic diagnostic) {}

  private final Map<String, SheetGrid> grids = new LinkedHashMap<>();
  private Optional<Composite> page = Optional.empty();
  private Optional<CTabFolder> tabs = Optional.empty();
  private Optional<SheetLinks.Target> wanted = Optional.empty();

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (ModelFiles.pathOf(input).isEmpty()) {
      throw new PartInitException("Only a file on this computer can be shown.");
    }
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  private Path file() {
    return ModelFiles.pathOf(this).orElseThrow();
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 4).applyTo(parent);
    page = Optional.of(parent);
    getSite()
        .getService(org.eclipse.ui.contexts.IContextService.class)
        .activateContext("org.rmsched.sheet.context");
    read();
  }

  /** Reads in the background, and again when the file or one of its models changes. */
  private void read() {
    Job.create(
            "Reading " + getPartName(),
            (ICoreRunnable)
                monitor -> {
                  List<FileStamp> watched = new ArrayList<>(List.of(FileStamp.of(file())));
                  try {
                    List<Sheet> sheets = Sheet.readAll(file());
                    List<SheetUsers.User> users = SheetUsers.of(file());
                    users.forEach(user -> watched.add(FileStamp.of(user.model())));
                    Ui.onUi(
                        () ->
                            show(
                                sheets,
                                findings(users),
                                users.isEmpty()
                                    ? "No model reads this file."
                                    : "Read by "
                                        + users.get(0).model().getFileName()
                                        + ". Solve (F5) solves that."));
                  } catch (IOException e) {
                    Ui.onUi(() -> show(List.of(), List.of(), String.valueOf(e.getMessage())));
                  }
                  SheetWatch.INSTANCE.watch(
                      this, page.isPresent() ? watched : List.of(), this::read);
                })
        .schedule();
  }

  private List<Finding> findings(List<SheetUsers.User> users) {
    return users.stream()
        .map(SheetUsers.User::analysis)
        .flatMap(
            analysis ->
                analysis.diagnostics().stream()
                    .filter(found -> !found.code().isNote())
                    .flatMap(
                        found ->
                            analysis
                                .links()
                                .of(found)
                                .filter(cell -> cell.file().equals(file().normalize()))
                                .map(cell -> new Finding(cell, found))
                                .stream()))
        .toList();
  }

  private void show(List<Sheet> sheets, List<Finding> findings, String message) {
    page.filter(parent -> !parent.isDisposed())
        .ifPresent(
            parent -> {
              Arrays.stream(parent.getChildren()).forEach(Control::dispose);
              Label label = new Label(parent, SWT.WRAP);
              label.setText(LegacyActionTools.escapeMnemonics(message));
              GridDataFactory.fillDefaults()
                  .align(SWT.FILL, SWT.CENTER)
                  .grab(true, false)
                  .hint(NARROWEST_COLUMN, SWT.DEFAULT)
                  .applyTo(label);
              Ui.button(parent, "&Edit in the System's Program", this::openOutside);
              addGrids(parent, sheets);
              if (!findings.isEmpty()) {
                addFindings(parent, findings);
              }
              parent.layout();
              wanted.ifPresent(this::reveal);
            });
  }

  private void addGrids(Composite parent, List<Sheet> sheets) {
    CTabFolder folder = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(folder);
    tabs = Optional.of(folder);
    grids.clear();
    for (Sheet sheet : sheets) {
      SheetGrid grid = new SheetGrid(folder, sheet.rows(), NARROWEST_COLUMN);
      CTabItem item = new CTabItem(folder, SWT.NONE);
      item.setText(
          LegacyActionTools.escapeMnemonics(sheet.name().isEmpty() ? getPartName() : sheet.name()));
      item.setControl(grid.control());
      grids.put(sheet.name(), grid);
    }
    folder.setSelection(0);
  }

  private void addFindings(Composite parent, List<Finding> findings) {
    Table list = new Table(parent, SWT.BORDER);
    GridDataFactory.fillDefaults().span(2, 1).hint(NARROWEST_COLUMN, FINDINGS_HEIGHT).applyTo(list);
    for (Finding finding : findings) {
      TableItem item = new TableItem(list, SWT.NONE);
      item.setText(finding.diagnostic().message());
      item.setImage(
          PlatformUI.getWorkbench()
              .getSharedImages()
              .getImage(
                  finding.diagnostic().isError()
                      ? ISharedImages.IMG_OBJS_ERROR_TSK
                      : ISharedImages.IMG_OBJS_WARN_TSK));
      Optional.ofNullable(grids.get(finding.cell().sheet()))
          .ifPresent(grid -> grid.mark(finding.cell(), finding.diagnostic()));
    }
    list.addListener(
        SWT.Selection, event -> reveal(findings.get(list.indexOf((TableItem) event.item)).cell()));
  }

  /** Goes to a cell, now or when the file has been read. */
  void reveal(SheetLinks.Target cell) {
    wanted = Optional.of(cell);
    Optional.ofNullable(grids.get(cell.sheet()))
        .ifPresent(
            grid -> {
              tabs.orElseThrow().setSelection(List.copyOf(grids.keySet()).indexOf(cell.sheet()));
              grid.reveal(cell);
            });
  }

  private void openOutside() {
    if (!Program.launch(file().toString())) {
      MessageDialog.openInformation(
          getSite().getShell(),
          "No Program",
          "This computer has no program for " + getPartName() + ".");
    }
  }

  @Override
  public void setFocus() {
    page.ifPresent(Control::setFocus);
  }

  @Override
  public void dispose() {
    page = Optional.empty();
    SheetWatch.INSTANCE.watch(this, List.of(), this::read);
    super.dispose();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // It is never dirty.
  }

  @Override
  public void doSaveAs() {
    // That is not allowed.
  }
}
