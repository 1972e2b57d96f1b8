package org.rmsched.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rmsched.dsl.ui.editor.RmsEditor;
import org.rmsched.dsl.ui.support.Ui;
import org.rmsched.dsl.ui.wizard.NewModelWizard;

class WizardTest extends WorkbenchCase {
  private static RmsEditor finish(int source, String benchmark) {
    NewModelWizard wizard = new NewModelWizard();
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    WizardDialog dialog = new WizardDialog(shell(), wizard);
    dialog.create();
    List<Text> texts = find(wizard.form().control(), Text.class);
    texts.get(0).setText("test/week 1");
    texts.get(2).setText(benchmark);
    find(wizard.form().control(), Combo.class).get(0).select(source);
    assertTrue(wizard.performFinish());
    dialog.close();
    return (RmsEditor) Ui.page().getActiveEditor();
  }

  @Test
  void makesAModelFromAnExample() {
    assertEquals("Three kilns", finish(0, "").analysis().shop().orElseThrow().getTitle());
    assertTrue(project.getFile("week 1/model.rms").exists());
  }

  @Test
  void makesARandomModel() {
    assertEquals(12, finish(1, "").analysis().shop().orElseThrow().getJobs().size());
  }

  @Test
  void convertsABenchmarkFile(@TempDir Path folder) throws IOException {
    assertTrue(
        finish(2, Files.writeString(folder.resolve("b.dat"), "1 2\n3\n4\n5 6\n7 8\n").toString())
            .document()
            .get()
            .contains("initial: 5 8"));
  }
}
