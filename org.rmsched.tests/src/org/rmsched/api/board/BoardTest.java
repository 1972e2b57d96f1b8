package org.rmsched.api.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.Input;
import org.rmsched.api.input.PlanFile;
import org.rmsched.model.Micros;
import org.rmsched.model.shop.Shop;
import org.rmsched.report.Difference;
import org.rmsched.report.Figures;
import org.rmsched.report.PlanChanges;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.run.Status;
import org.rmsched.solver.schedule.Breach;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.testing.Models;

class BoardTest {
  private static final String SHOP =
      "machines A, B  job J1 { time 10 due 10 }  job J2 { time 5 }  job J3 { time 4 on A }  job J4 { time 8 }\n";

  @TempDir private Path folder;

  private static Shop shop(String text) throws BadInput {
    return Engine.load("m.rms", text).validShop();
  }

  private static Board board() throws BadInput {
    return Board.of(shop(SHOP), PlanFile.read("p", "machine,job\nA,J1\nA,J2\nA,J3\nB,J4\n"), 0);
  }

  private static String places(Schedule schedule) {
    return schedule.rows().stream()
        .map(
            row ->
                row.stream()
                    .map(slot -> "J" + (slot.job() + 1) + "@" + slot.start())
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining(" | "));
  }

  @Test
  void aMoveTimesThePlanAgain() throws BadInput {
    Board board = board();
    Board moved = board.moved(1, 1, board.positionAt(1, 1, 3));
    assertEquals("J1@0 J3@10 | J2@0 J4@5", places(moved.schedule()));
    assertSame(board, board.moved(1, 0, 1));
    assertEquals(Optional.of("B cannot run J3."), board.objection(2, 1));
    Difference difference = Difference.of(board.result(), moved.result());
    assertEquals(
        new Difference.Figure("Makespan", "19", "14", "better"), difference.measures().get(0));
    assertEquals(new Difference.Shift("J2", "A, 10", "B, 0", true), difference.jobs().get(0));
  }

  @Test
  void aPinHoldsItsJobAndPushingItBreaksARule() throws BadInput {
    Board pinned = board().withPin(1, true);
    assertEquals("J2@10 J3@15 | J4@0 J1@8", places(pinned.moved(0, 1, 1).schedule()));
    Board pushed = pinned.moved(3, 0, 0);
    assertEquals(List.of("J2 starts at 18, but it is fixed at 10."), pushed.result().notes());
    assertEquals(places(pinned.schedule()), places(pushed.moved(3, 1, 0).schedule()));
    assertEquals(Status.FEASIBLE, pushed.withPin(1, false).result().status());
  }

  @Test
  void nothingGoesBeforeTheFreeze() throws BadInput {
    Board frozen = board().withFreeze(9);
    assertEquals(Optional.of("J4 starts before the freeze line."), frozen.objection(3, 0));
    assertEquals("J1@0 J3@10 | J4@0 J2@9", places(frozen.moved(1, 1, 0).schedule()));
  }

  @Test
  void aFrozenJobThatIsPushedAwayStillBelongsWhereItWas() throws BadInput {
    Board pushed =
        Board.of(
            shop(SHOP + "machine A { down 5..8 }"),
            PlanFile.read("p", "machine,job,start\nA,J1,0\nA,J2,10\nA,J3,15\nB,J4,0\n"),
            Micros.ONE);
    for (Board board : List.of(pushed, pushed.withPin(1, true), pushed.moved(1, 1, 1))) {
      assertEquals(
          List.of("J1 starts at 8, but it is fixed at 0."),
          board.schedule().breaches().stream().map(Breach::message).toList());
    }
    assertEquals(Status.FEASIBLE, pushed.withFreeze(0).result().status());
  }

  @Test
  void theRestIsSolvedInTheModelAsItIsNow() throws BadInput {
    Problem rest =
        board().withPin(2, true).withFreeze(1).restIn(shop(SHOP + "machine A { down 10..15 }"));
    assertEquals(
        "J1@0 J3@15 | J4@0 J2@8",
        places(Models.solve(rest, "auto", Limits.of(60)).schedule().orElseThrow()));
  }

  @Test
  void solvingTheRestMovesAJobOnlyWhereThatPays() throws BadInput, IOException {
    // A ends at 19 and B at 8. With J2 behind J4 the makespan is 14, and J2 and J3 have moved.
    for (int price : new int[] {2, 3}) {
      Shop shop = shop(SHOP + "minimize makespan + " + price + " * moves");
      Result result = Models.solve(board().restIn(shop), "auto", Models.counted(100_000, 1, 1));
      assertEquals(
          price == 2
              ? "1 job on another machine, 1 job in another place"
              : "0 jobs on another machine",
          PlanChanges.of(result).orElseThrow().summary());
      RunArchive archive = new RunArchive(folder.resolve("at" + price));
      archive.keep(new Board(shop, result), Path.of("m.rms"), "");
      assertEquals(OptionalLong.empty(), archive.open(archive.list().get(0)).result().lowerBound());
    }
  }

  @Test
  void aKeptRunComesBackWholeWithoutItsModel() throws BadInput, IOException {
    Input input = Engine.load(Path.of("examples/bottling/bottling.rms"));
    Result result = Models.solve(input.problem(), "auto", Models.counted(3_000, 1, 1));
    Board solved = new Board(input.validShop(), result);
    for (Board board : List.of(solved, solved.withPin(3, true).withFreeze(2_000))) {
      new RunArchive(folder).keep(board, Path.of("gone.rms"), "");
      RunArchive later = new RunArchive(folder);
      later.rename(later.list().get(0), "Línea 2 = down");
      KeptRun run = later.list().get(0);
      Board back = later.open(run);
      assertEquals("Línea 2 = down", run.title());
      assertEquals(List.of(), Difference.of(board.result(), back.result()).jobs());
      assertEquals(
          List.of(Figures.summary(board.result()), board.isPinned(3), board.freeze()),
          List.of(Figures.summary(back.result()), back.isPinned(3), back.freeze()));
    }
  }

  @Test
  void onlyRunsWithoutANameAreDropped() throws BadInput, IOException {
    RunArchive store = new RunArchive(folder);
    Path damaged = Files.writeString(folder.resolve("damaged.zip"), "PK");
    Board board = board();
    store.keep(board, Path.of("m.rms"), "first");
    for (int count = 0; count <= RunArchive.MOST_UNNAMED; count++) {
      store.keep(board, Path.of("m.rms"), "");
    }
    assertEquals(RunArchive.MOST_UNNAMED + 1, store.list().size());
    assertEquals("first", store.list().get(RunArchive.MOST_UNNAMED).name());
    assertTrue(Files.exists(damaged));
  }

  @ParameterizedTest
  @CsvSource({"A, B", "B, A"})
  void aMoveLeavesTheFitterWithWhoeverHadHimFirst(String slack, String urgent) throws BadInput {
    String model =
        """
        families Grey, Red  resources Fitter
        machine A, B { holds Grey  setup_needs Fitter }  machine C { holds Grey }
        job Slack { family Red  time 30 }  job Urgent { family Red  time 60  deadline 90 }
        job X { family Grey  time 40 }  job Y { family Grey  time 50 }
        setup by family { Grey: 0 30  Red: 30 0 }
        """;
    String plan =
        "machine,job,start\n" + slack + ",Slack,60\n" + urgent + ",Urgent,30\nC,X,0\nC,Y,40\n";
    Board board = Board.of(shop(model), PlanFile.read("p", plan), 0);
    Board swapped = board.moved(3, 2, 0);
    assertEquals(List.of(), swapped.result().notes());
    assertEquals(board.schedule().rows().subList(0, 2), swapped.schedule().rows().subList(0, 2));
    assertEquals(board.schedule().rows(), swapped.moved(2, 2, 0).schedule().rows());
  }

  @Test
  void aJobThatWaitsOnPurposeGoesOnWaitingUntilItIsMoved() throws BadInput {
    Board board =
        Board.of(
            shop(SHOP + "job J4 { after J1 }"),
            PlanFile.read("p", "machine,job,start\nA,J1,0\nA,J2,10\nA,J3,15\nB,J4,40\n"),
            0);
    assertEquals("J1@0 J3@10 J2@14 | J4@40", places(board.moved(2, 0, 1).schedule()));
    assertEquals("J1@0 J2@10 J3@15 J4@19 | ", places(board.moved(3, 0, 3).schedule()));
  }

  @Test
  void aPlanThatIsRetimedOnOpeningSaysSo() throws BadInput {
    Board board =
        Board.of(
            shop("machines A job J1, J2 { time 10 }"),
            PlanFile.read("p", "machine,job,start\nA,J1,0\nA,J2,25\n"),
            0);
    assertEquals(
        List.of("The model's rules give other starts than the plan has to J2."),
        board.result().notes());
  }

  /** The second 02:30 is three and a half hours after midnight. */
  @Test
  void aFreezeInTheRepeatedHourStaysWhenTheStartMoves() throws BadInput {
    String rest = " unit minutes timezone \"Europe/Madrid\" machines A job J1 { time 10 }";
    Board board =
        Board.of(
                shop("start 2026-10-25 00:00" + rest), PlanFile.read("p", "machine,job\nA,J1\n"), 0)
            .withFreezeAt("2026-10-25 02:30+01:00");
    assertEquals(150 * Micros.ONE, board.freezeIn(shop("start 2026-10-25 01:00" + rest)));
  }
}
