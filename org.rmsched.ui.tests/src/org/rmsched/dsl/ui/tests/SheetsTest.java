package org.rmsched.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.rmsched.dsl.ui.editor.EditorCommands;
import org.rmsched.dsl.ui.editor.RmsEditor;
import org.rmsched.dsl.ui.editor.SheetEditor;
import org.rmsched.dsl.ui.launch.RunCommands;
import org.rmsched.dsl.ui.support.Ui;
import org.rmsched.dsl.ui.wizard.Examples;
import org.rmsched.dsl.ui.wizard.ImportWizard;

class SheetsTest extends ScheduleCase {
  private static final String MODEL = "machine M {}\njobs from \"orders.csv\"\n";

  private IFile orders(String text) throws CoreException {
    return file("orders.csv", text.getBytes(StandardCharsets.UTF_8));
  }

  private static Optional<Table> grid() {
    return find(shell(), Table.class).stream()
        .filter(table -> table.getColumnCount() > 1 && table.getColumn(1).getText().equals("A"))
        .findFirst();
  }

  @Test
  void theWizardWritesWhatImportWouldAndTakesOtherChoices() throws Exception {
    Examples.copyAll(project);
    ImportWizard wizard = new ImportWizard();
    wizard.init(
        PlatformUI.getWorkbench(), new StructuredSelection(project.getFolder("bottling/exports")));
    WizardDialog dialog = new WizardDialog(shell(), wizard);
    dialog.create();
    List<Text> fields = find(wizard.getPages()[1].getControl(), Text.class);
    fields.get(0).setText("../mine");
    assertEquals(
        Files.readString(path(project.getFile("bottling/bottling.rms"))),
        fields.get(3).getText().replaceAll("Unsure \\(\\w+\\)", "Confirmed"));

    assertTrue(fields.get(4).getText().contains("PET 1"), fields.get(4).getText());
    assertFalse(wizard.canFinish());

    CCombo weight =
        find(wizard.getPages()[0].getControl(), CCombo.class).stream()
            .filter(role -> role.getText().equals("weight"))
            .findFirst()
            .orElseThrow();
    weight.select(0);
    weight.notifyListeners(SWT.Selection, new Event());
    fields.get(1).setText("2026-03-03 14:00");
    fields.get(2).setText("Mon..Sun 06:00..22:00");
    assertTrue(wizard.performFinish());
    dialog.close();
    RmsEditor editor = (RmsEditor) Ui.page().getActiveEditor();
    String text = editor.document().get();
    assertTrue(
        editor.analysis().shop().isPresent()
            && text.contains("start 2026-03-03 14:00")
            && text.contains("Mon..Sun")
            && !text.contains("weight \""),
        text);
  }

  @Test
  void theWizardTakesOtherKeysForAJoinedSheet() throws Exception {
    orders("Order,Product,Substitute,Quantity\nA,Red,Blue,10\nB,Blue,Red,20\n");
    file(
        "routings.csv",
        "Product,Step,Machine,Units per hour\nRed,1,M,5\nBlue,1,M,9\n"
            .getBytes(StandardCharsets.UTF_8));
    ImportWizard wizard = new ImportWizard();
    wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project));
    WizardDialog dialog = new WizardDialog(shell(), wizard);
    dialog.create();
    Combo key =
        find(wizard.getPages()[0].getControl(), Combo.class).stream()
            .filter(choice -> choice.getText().equals("orders: Product"))
            .findFirst()
            .orElseThrow();
    key.select(key.indexOf("orders: Substitute"));
    key.notifyListeners(SWT.Selection, new Event());
    List<Text> fields = find(wizard.getPages()[1].getControl(), Text.class);
    fields.get(0).setText("mine");
    String text = fields.get(3).getText();
    dialog.close();
    assertTrue(text.contains("join \"routings.csv\" on \"Substitute\" = \"Product\""), text);
  }

  @Test
  void aSheetOpensAsAGridWithItsErrorsMarked() throws Exception {
    file(MODEL);
    assertTrue(IDE.openEditor(Ui.page(), orders("job,time\nA,5\nB,soon\n")) instanceof SheetEditor);
    await("the grid", () -> grid().isPresent());
    TableItem row = grid().orElseThrow().getItem(2);
    assertEquals("soon", row.getText(2));
    assertNotEquals(row.getBackground(1), row.getBackground(2));
  }

  @Test
  void aFilesNameAndAJobLeadToTheSheetWhichCanBeSolved() throws Exception {
    orders("job,time\nA,5\nB,2\n");
    open(MODEL).selectAndReveal(MODEL.indexOf("orders"), 0);
    command(EditorCommands.OPEN_DECLARATION);
    assertTrue(Ui.page().getActiveEditor() instanceof SheetEditor);
    run(RunCommands.SOLVE);
    mouse(SWT.MouseDoubleClick, bar("B on"));
    await(
        "the job's row", () -> grid().filter(table -> table.getSelectionIndex() == 2).isPresent());
  }
}
