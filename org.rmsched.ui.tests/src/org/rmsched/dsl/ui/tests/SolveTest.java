package org.rmsched.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.ui.editor.Editors;
import org.rmsched.dsl.ui.editor.RmsEditor;
import org.rmsched.dsl.ui.launch.RunCommands;
import org.rmsched.dsl.ui.launch.Sessions;
import org.rmsched.dsl.ui.launch.Settings;
import org.rmsched.dsl.ui.launch.Shortcut;
import org.rmsched.dsl.ui.launch.StopCommand;
import org.rmsched.dsl.ui.support.Ui;
import org.rmsched.dsl.ui.views.Export;
import org.rmsched.dsl.ui.wizard.Examples;
import org.rmsched.report.gantt.Colours;
import org.rmsched.solver.Methods;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.run.Status;

class SolveTest extends ScheduleCase {
  /** Starts a run that would take an hour, and waits for its first schedule. */
  private ProcessHandle startLongRun() throws Exception {
    IFile file = file(random(10, 200));
    ILaunchConfigurationWorkingCopy copy =
        Shortcut.configuration(path(file), false).getWorkingCopy();
    new Settings(file.getFullPath().toString(), false, "search", "3600", 1, "7").write(copy);
    DebugUITools.launch(copy.doSave(), ILaunchManager.RUN_MODE);
    await(
        "a schedule",
        () -> state().running() && state().result().flatMap(Result::schedule).isPresent());
    return Sessions.INSTANCE.process().orElseThrow();
  }

  @Test
  void solveFillsTheView() throws Exception {
    open(SMALL);
    run(RunCommands.SOLVE);
    assertTrue(
        header()
            .matches(
                "Optimal\\|.*makespan 8\\|lower bound 8\\|gap 0.00%\\|[0-9.]+ s\\|model.rms, method auto.*"),
        header());
    Table jobs = find(view(), Table.class).get(0);
    assertEquals(List.of("J1", "J2", "J3"), column(jobs, 0).stream().sorted().toList());
    Table machines =
        find(view(), Table.class).stream()
            .filter(table -> table.getColumn(0).getText().equals("Machine"))
            .findFirst()
            .orElseThrow();
    assertEquals(List.of("5", "8"), column(machines, 4));
    jobs.getColumn(0).notifyListeners(SWT.Selection, new Event());
    jobs.getColumn(0).notifyListeners(SWT.Selection, new Event());
    assertEquals(List.of("J3", "J2", "J1"), column(jobs, 0));
  }

  @Test
  void theChartHasTipsZoomsAndLeadsToTheSource() throws Exception {
    RmsEditor editor = open(SMALL.replace("J1..J3", "J1, J2, J3"));
    run(RunCommands.SOLVE);
    mouse(SWT.MouseMove, bar("J3 on"));
    assertEquals("J3 on KilnA\n0 to 5 (5)", canvas().getToolTipText());
    mouse(SWT.MouseDoubleClick, bar("J3 on"));
    assertEquals("J3", editor.selection().of(editor.document().get()));
    double width = bar("J3 on").width();
    canvas().zoomIn();
    assertTrue(bar("J3 on").width() > 1.4 * width);
  }

  @Test
  void theViewSaysWhenTheModelHasChanged() throws Exception {
    RmsEditor editor = open(SMALL);
    run(RunCommands.SOLVE);
    assertFalse(header().contains("has changed"));
    type(editor, "4 6", "4 7");
    await("the notice", () -> header().contains("The model has changed"));
    type(editor, "4 7", "4 6");
    await("the notice to go", () -> !header().contains("has changed"));
  }

  @Test
  void anUnsavedEditorIsSavedAndSolved() throws Exception {
    RmsEditor editor = open(SMALL);
    type(editor, "4 6 5", "4 6 50");
    run(RunCommands.SOLVE);
    assertFalse(editor.isDirty());
    assertTrue(header().contains("makespan 50"), header());
  }

  @Test
  void aModelWithErrorsLeadsToItsFirst() throws Exception {
    RmsEditor editor = open(SMALL.replace("5 3 -", "5 -3 -").replace("J3: 1", "J3: x"));
    run(RunCommands.SOLVE);
    await("the selection", () -> editor.selection().of(editor.document().get()).equals("-3"));
    assertTrue(header().contains("The first is in line 5"), header());
  }

  @Test
  void stopKeepsTheBestScheduleAndEndsTheProcess() throws Exception {
    ProcessHandle child = startLongRun();
    assertTrue(header().startsWith("Solving") && canvas().chart().isPresent(), header());
    command(StopCommand.ID);
    await("the run to end", () -> !state().running());
    assertEquals(
        List.of(Status.FEASIBLE, "search", ""),
        List.of(
            state().result().orElseThrow().status(),
            state().result().orElseThrow().method(),
            state().trouble()));
    assertTrue(header().startsWith("Stopped"), header());
    assertFalse(child.isAlive());
  }

  @Test
  void aKilledChildGivesAMessageAndLeavesItsBestSchedule() throws Exception {
    startLongRun().destroyForcibly();
    await("the message", () -> header().contains("ended unexpectedly"));
    assertTrue(canvas().chart().isPresent());
  }

  @Test
  void aNewRunEndsTheOldOne() throws Exception {
    ProcessHandle old = startLongRun();
    open(file("other.rms", SMALL.getBytes(StandardCharsets.UTF_8)));
    run(RunCommands.SOLVE);
    await("the old process to end", () -> !old.isAlive());
    assertTrue(header().contains("other.rms"), header());
  }

  @Test
  void compareFillsATableWhoseRowsShowTheirSchedules() throws Exception {
    open(file("example.rms", Examples.read("thesis-example.rms")));
    ILaunchConfigurationWorkingCopy copy =
        Shortcut.configuration(path(project.getFile("example.rms")), true).getWorkingCopy();
    new Settings("/test/example.rms", true, "auto", "3", 1, "1").write(copy);
    copy.doSave();
    run(RunCommands.COMPARE);
    Table table =
        find(shell(), Table.class).stream()
            .filter(
                found ->
                    found.getColumnCount() > 0 && found.getColumn(0).getText().equals("Method"))
            .findFirst()
            .orElseThrow();
    assertEquals(Methods.names(), column(table, 0));
    assertTrue(header().startsWith("Optimal"), header());
    int lpt = Methods.names().indexOf("lpt");
    assertEquals(
        List.of("optimal", "0.00"),
        List.of(table.getItem(6).getText(5), table.getItem(6).getText(4)));
    table.setSelection(lpt);
    table.notifyListeners(SWT.Selection, new Event());
    await(
        "the chosen schedule",
        () ->
            header().contains("method lpt")
                && header().contains("makespan " + table.getItem(lpt).getText(1)));
  }

  @Test
  void exportsEachFormat(@TempDir Path folder) throws Exception {
    Ui.page()
        .activate(
            Editors.open(Files.writeString(folder.resolve("outside.rms"), SMALL)).orElseThrow());
    run(RunCommands.SOLVE);
    for (Export export : Export.values()) {
      export.write(state(), canvas(), folder.resolve(export.name()));
    }
    assertTrue(Files.readString(folder.resolve("HTML")).contains("<h2>Work lists</h2>"));
    assertTrue(Files.readString(folder.resolve("DAY_LISTS")).contains("<h3>KilnA <span>"));
    assertEquals(
        "J3", Sheet.read(folder.resolve("XLSX"), Optional.empty()).rows().get(1).at(2).text());
    assertTrue(Files.readString(folder.resolve("SVG")).contains(">J3</text>"));
    assertTrue(Files.readString(folder.resolve("CSV")).contains("KilnA,J3,0,0,5"));
    assertTrue(Files.readString(folder.resolve("JSON")).contains("\"makespan\": 8"));
    ImageData picture = new ImageData(folder.resolve("PNG").toString());
    assertEquals(
        Ui.colour(Colours.numbered(2)).getRGB(), picture.palette.getRGB(picture.getPixel(120, 50)));
  }

  @Test
  void aShopIsSolvedFromItsSpreadsheetAndCheckedAgainWhenThatChanges() throws Exception {
    Path orders =
        path(file("orders.csv", "job,time,due\nA,5,4\nB,2,9\n".getBytes(StandardCharsets.UTF_8)));
    IFile closed =
        file(
            "closed.rms",
            "machine M {}\njobs from \"orders.csv\"\n".getBytes(StandardCharsets.UTF_8));
    IFile model = file("machine M {}\njobs from \"orders.csv\"\nminimize tardiness\n");
    open(model);
    run(RunCommands.SOLVE);
    assertTrue(header().contains("tardiness 1|"), header());
    Files.writeString(orders, "job,time,due\nA,5,8:30\n");
    await(
        "the markers",
        () ->
            Stream.of(model, closed)
                .allMatch(
                    file ->
                        markers(file)
                            .toString()
                            .startsWith("[2: orders.csv, row 2, column C: '8:30'")));
    await("the notice", () -> header().contains("The model has changed"));
  }

  @Test
  void readsAWorkbookInsideEclipse() throws Exception {
    Examples.copyAll(project);
    assertEquals(
        20,
        open(project.getFile("moulding/moulding.rms"))
            .analysis()
            .shop()
            .orElseThrow()
            .getJobs()
            .size());
  }

  /** As version 0.1 stored it. It must open in every later one. */
  @Test
  void readsAStoredLaunchConfiguration() throws CoreException {
    IFile stored =
        file(
            "stored.launch",
            """
        <?xml version="1.0" encoding="UTF-8" standalone="no"?>
        <launchConfiguration type="org.rmsched.launch">
        <stringAttribute key="org.rmsched.file" value="/test/model.rms"/>
        <booleanAttribute key="org.rmsched.compare" value="false"/>
        <stringAttribute key="org.rmsched.method" value="circuit"/>
        <stringAttribute key="org.rmsched.timeLimit" value="2.5"/>
        <intAttribute key="org.rmsched.threads" value="3"/>
        <stringAttribute key="org.rmsched.seed" value="42"/>
        </launchConfiguration>
        """
                .getBytes(StandardCharsets.UTF_8));
    Settings settings =
        Settings.read(DebugPlugin.getDefault().getLaunchManager().getLaunchConfiguration(stored));
    assertEquals(new Settings("/test/model.rms", false, "circuit", "2.5", 3, "42"), settings);
    assertEquals(Optional.of("There is no file /test/model.rms."), settings.objection());
  }
}
