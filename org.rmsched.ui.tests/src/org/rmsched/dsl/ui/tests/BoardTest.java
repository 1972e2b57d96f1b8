package org.rmsched.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.rmsched.api.board.Board;
import org.rmsched.api.board.KeptRun;
import org.rmsched.api.board.RunArchive;
import org.rmsched.dsl.ui.editor.RmsEditor;
import org.rmsched.dsl.ui.launch.KeptRuns;
import org.rmsched.dsl.ui.launch.RunCommands;
import org.rmsched.dsl.ui.support.Ui;
import org.rmsched.dsl.ui.views.RunsView;
import org.rmsched.dsl.ui.views.ScheduleView;
import org.rmsched.report.gantt.Shape;
import org.rmsched.solver.run.Status;

class BoardTest extends ScheduleCase {
  private static Board board() {
    return state().board().orElseThrow();
  }

  private static String place(int job) {
    return board().problem().machineName(board().slotOf(job).machine())
        + " "
        + board().slotOf(job).start();
  }

  private static void key(char character, int code, int modifiers) {
    Event event = new Event();
    event.character = character;
    event.keyCode = code;
    event.stateMask = modifiers;
    canvas().notifyListeners(SWT.KeyDown, event);
    pump();
  }

  private static void edit(String command) throws Exception {
    Ui.showView(ScheduleView.ID);
    pump();
    command(command);
  }

  /** KilnA has J3, and KilnB J1 and J2. */
  private void solveSmall() throws Exception {
    open(SMALL);
    run(RunCommands.SOLVE);
  }

  private static List<KeptRun> kept(int count) {
    List<KeptRun> runs = new CopyOnWriteArrayList<>();
    KeptRuns.INSTANCE.submit(store -> runs.addAll(new RunArchive(KeptRuns.folder()).list()));
    await("the kept runs", () -> runs.size() >= count);
    return runs;
  }

  @Test
  void aDragShowsItsChangeBeforeTheDropAndCanBeUndone() throws Exception {
    solveSmall();
    String before = place(1);
    mouse(SWT.MouseDown, bar("J2 on"));
    Shape.Box target = bar("J3 on");
    mouse(
        SWT.MouseMove,
        new Shape.Box(target.x(), target.y(), 2, target.height(), 0, target.fill(), "", -1, ""));
    assertEquals(
        List.of("J2 on KilnA at 0", "Makespan: 8 → 12, worse"),
        canvas().drag().card().subList(0, 2));
    assertEquals(before, place(1));
    mouse(SWT.MouseUp, target);
    assertEquals("KilnA 0", place(1));
    assertTrue(header().contains("makespan 12"), header());
    edit(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(before, place(1));
    edit(IWorkbenchCommandConstants.EDIT_REDO);
    assertEquals("KilnA 0", place(1));
  }

  @Test
  void aMachineThatCannotRunAJobTakesNoDrop() throws Exception {
    solveSmall();
    mouse(SWT.MouseDown, bar("J3 on"));
    mouse(SWT.MouseMove, bar("J2 on"));
    assertEquals(List.of("KilnB cannot run J3."), canvas().drag().card());
    mouse(SWT.MouseUp, bar("J2 on"));
    assertEquals("KilnA 0", place(2));
  }

  @Test
  void theRestIsSolvedAroundAPinnedJob() throws Exception {
    solveSmall();
    find(view(), Text.class).get(0).setText("j2");
    key('\0', SWT.ARROW_UP, SWT.SHIFT);
    key('p', 'p', 0);
    String pinned = place(1);
    assertTrue(pinned.startsWith("KilnA") && board().isPinned(1), pinned);
    key('r', 'r', 0);
    await(
        "the run to end",
        () -> state().board().filter(board -> board.result().method().equals("auto")).isPresent());
    assertEquals(
        List.of(pinned, Status.OPTIMAL, true),
        List.of(place(1), board().result().status(), board().isPinned(1)));
  }

  @Test
  void twoRunsStandSideBySideAndOutliveTheirModel() throws Exception {
    solveSmall();
    Path plan =
        path(
            file(
                "today.csv",
                "machine,job\nKilnA,J3\nKilnA,J1\nKilnB,J2\n".getBytes(StandardCharsets.UTF_8)));
    RunsView.openPlan(path(project.getFile("model.rms")), plan);
    await("the plan", () -> header().contains("by hand"));
    Ui.page().closeAllEditors(false);
    project.delete(true, null);
    assertEquals("today.csv", kept(2).get(0).name());

    // A new view knows only the files, as after a restart.
    Ui.showView(Ui.RUNS_VIEW).ifPresent(Ui.page()::hideView);
    RunsView runs = (RunsView) Ui.showView(Ui.RUNS_VIEW).orElseThrow();
    Table list = table("Run");
    await("the list", () -> list.getItemCount() >= 2);
    list.setSelection(new int[] {0, 1});
    runs.compare();
    await("the comparison", () -> Ui.page().findView(Ui.DIFFERENCE_VIEW) != null);
    Table measures =
        find(shell(), Table.class).stream()
            .filter(
                table ->
                    table.getColumnCount() == 4 && table.getColumn(2).getText().equals("today.csv"))
            .findFirst()
            .orElseThrow();
    assertEquals(
        List.of("Makespan", "8", "10", "worse"),
        IntStream.range(0, 4).mapToObj(measures.getItem(0)::getText).toList());
    list.setSelection(1);
    list.notifyListeners(SWT.DefaultSelection, new Event());
    await("the first run", () -> header().startsWith("Optimal") && header().contains("makespan 8"));
  }

  private static Table table(String firstHeading) {
    return find(shell(), Table.class).stream()
        .filter(
            table ->
                table.getColumnCount() > 0 && table.getColumn(0).getText().equals(firstHeading))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aDoubleClickGoesToTheJobsBlock() throws Exception {
    RmsEditor editor = open(SMALL + "job J2 { weight 2 }");
    run(RunCommands.SOLVE);
    mouse(SWT.MouseDoubleClick, bar("J2 on"));
    assertEquals(SMALL.length() + "job ".length(), editor.selection().offset());
  }

  @Test
  void aModelWithoutAScheduleLinksToItsJobs() throws Exception {
    open("machines M\njob Lid { time 5  deadline 1 }\njob Body { time 1 }");
    run(RunCommands.SOLVE);
    assertEquals("Go to <a href=\"0\">Lid</a>", find(view(), Link.class).get(0).getText());
  }
}
