package org.rmsched.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rmsched.testing.Models.SMALL;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rmsched.dsl.RmsLanguage;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.text.Span;
import org.rmsched.testing.Models;
import org.rmsched.testing.Mutations;

/** In these models | is the caret. */
class ServicesTest {
  private static final Path BOTTLING = Path.of("examples/bottling/bottling.rms");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    family "SKU"~  quantity "Cases" | family "S | "SKU", "Ship by", "Status"
    calendar "Shift pattern" | cal | calendar
    Sat 07:00 | S | Sat, Sun
    "Cases/h" per hour | "Cases/h" per h | hour
    """)
  void completesWithinMappingsAndCalendars(String place, String typed, String labels) {
    String text = Models.read(BOTTLING) + "calendar Weekend {\n  Sat 07:00..12:00\n}\n";
    int offset = text.indexOf(place.replace("~", "\n")) + typed.length();
    assertEquals(
        labels,
        Completion.at(RmsLanguage.analyze(text, Optional.of(BOTTLING)), offset).stream()
            .map(Proposal::label)
            .collect(Collectors.joining(", ")));
  }

  @Test
  void explainsADateAndRenamesCalendarsAndAttributes() {
    String text =
        "unit hours start 2026-03-02 attributes w calendar C { Mon 06:00..14:00 } machine M { calendar C } job A { time 1 w 2 due 2026-03-03 } changeover { w rises 1 }";
    Analysis analysis = RmsLanguage.analyze(text);
    assertEquals(
        "Wednesday 4 March 2026 00:00, which is 48 hours after the start",
        Hovers.at(analysis, text.indexOf("03-03")).orElseThrow().text());
    assertEquals(
        text.replace(" w ", " width "),
        Edit.apply(
            text,
            Rename.edits(
                Navigation.nameAt(analysis, text.indexOf("w rises")).orElseThrow(), "width")));
    assertEquals(
        text.replace(" C ", " Days "),
        Edit.apply(
            text,
            Rename.edits(Navigation.nameAt(analysis, text.indexOf("C {")).orElseThrow(), "Days")));
  }

  private static Analysis analyse(String marked) {
    return RmsLanguage.analyze(marked.replace("|", ""));
  }

  private static List<String> proposals(String marked) {
    return Completion.at(analyse(marked), marked.indexOf('|')).stream()
        .map(Proposal::label)
        .toList();
  }

  private static String hover(String marked) {
    return Hovers.at(analyse(marked), marked.indexOf('|')).orElseThrow().text();
  }

  private static String fix(String text, String title) {
    Analysis analysis = analyse(text);
    List<QuickFixes.Fix> fixes = QuickFixes.of(analysis, analysis.diagnostics().get(0));
    assertTrue(QuickFixes.mayFix(analysis.diagnostics().get(0)));
    assertEquals(title, fixes.get(0).title());
    String mended = Edit.apply(text, fixes.get(0).edits());
    assertEquals(List.of(), analyse(mended).diagnostics());
    return mended;
  }

  @Test
  void proposesWhatFitsThePlace() {
    assertEquals(List.of("setup", "setup { … }", "setup A { … }"), proposals(SMALL + "se|"));
    assertEquals(List.of("A", "B"), proposals(SMALL + "setup A, |"));
    assertEquals(List.of("due", "deadline", "done"), proposals(SMALL + "job J1 { time 3 d| }"));
    assertEquals(List.of("Blue"), proposals(SMALL + "families Blue, Red machine A { holds B| }"));
    assertEquals(List.of("late_jobs"), proposals(SMALL + "minimize flow then la|"));
    assertEquals(List.of("J2", "J3", "initial"), proposals(SMALL + "setup {\n J1: - 1 1\n |\n}"));
    assertEquals(List.of("makespan"), proposals(SMALL + "minimize mak|"));
    assertEquals(List.of(), proposals(SMALL + "// se|"));
    assertEquals(List.of(), proposals(SMALL.replace("4 5", "4 |5")));
  }

  @Test
  void everySkeletonIsValid() {
    String head = "machines \"Kiln «A»\", B\njobs J1..J3\n";
    for (String text : List.of(head, SMALL)) {
      List<Proposal> skeletons =
          Completion.at(analyse(text), text.length()).stream()
              .filter(
                  proposal -> proposal.label().contains(text == SMALL ? "setup " : "processing {"))
              .toList();
      assertFalse(skeletons.isEmpty());
      skeletons.forEach(
          skeleton -> assertEquals(List.of(), analyse(text + skeleton.text()).diagnostics()));
    }
  }

  @Test
  void hoverExplainsCellsNamesAndKeywords() {
    assertEquals("On B, J2 takes 5", hover(SMALL.replace("4 5", "4 |5")));
    assertEquals("On A, B, J1 cannot follow J2", hover(SMALL + "setup A, B { J2: |- - 1 }"));
    assertEquals(
        "On A, J3 as the first job: setup 7", hover(SMALL + "setup A { initial: 1 1 |7 }"));
    assertEquals("Machine B: number 2 of 2", hover(SMALL.replace("B:", "|B:")));
    assertTrue(hover(SMALL.replace("processing", "pro|cessing")).startsWith("How long"));
  }

  @Test
  void fixesMendTheirDiagnostics() {
    assertEquals(
        SMALL.replace("5 6", "- -"), fix(SMALL.replace(" 5 6", ""), "Add 2 missing cells as '-'"));
    assertEquals(SMALL, fix(SMALL.replace("5 6", "5 6 7 8"), "Remove the times that are too many"));
    assertEquals(
        SMALL.replace("4 5", "4.5 5"),
        fix(SMALL.replace("4 5", "4,5 5"), "Change this row's decimal commas to points"));
    assertEquals(SMALL, fix(SMALL.replace("processing", "procesing"), "Change to processing"));
    assertEquals(
        SMALL + "setup {\n  J1: - 0 0\n  J2: 0 - 0\n  J3: 0 0 -\n}",
        fix(SMALL + "setup {}", "Make the table's skeleton"));
    assertEquals(
        "machines A\r\njobs X, Y\r\n\r\nprocessing {\r\n  A: 0 0\r\n}\r\n",
        fix("machines A\r\njobs X, Y\r\n", "Make the processing table's skeleton"));
  }

  @Test
  void renameSplitsARangeAndRefusesATakenName() {
    String text =
        "machines M1..M7 jobs M4 processing { M1: 1 M2: 1 M3: 1 M4: 1 M5: 1 M6: 1 M7: 1 } setup M4 { M4: - }";
    Analysis analysis = analyse(text);
    Navigation.Name name = Navigation.nameAt(analysis, text.indexOf("M4: 1")).orElseThrow();
    assertEquals(
        "machines M1..M3, Kiln, M5..M7 jobs M4 processing { M1: 1 M2: 1 M3: 1 Kiln: 1 M5: 1 M6: 1 M7: 1 } setup Kiln { M4: - }",
        Edit.apply(text, Rename.edits(name, "Kiln")));
    assertEquals(
        Optional.of("There is a machine M5 already."), Rename.objection(analysis, name, "\"M5\""));
  }

  @Test
  void aKeywordIsNotColouredWhereItIsAName() {
    String text = "machines setup jobs J";
    assertEquals(
        List.of("machines", "jobs"),
        Highlighting.from(text, 0).stream().map(styled -> styled.span().of(text)).toList());
  }

  @ParameterizedTest
  @MethodSource("org.rmsched.testing.Models#samples")
  void everyServiceCopesWithBrokenText(String sample) {
    Random random = new Random(4);
    for (int round = 0; round < 120; round++) {
      String text = Mutations.mutate(sample, random);
      Analysis analysis = RmsLanguage.analyze(text);
      int offset = random.nextInt(text.length() + 1);
      assertDoesNotThrow(
          () -> {
            Outline.of(analysis);
            Outline.folds(analysis);
            Hovers.at(analysis, offset);
            Completion.at(analysis, offset);
            Highlighting.from(text, offset);
            Edit.apply(text, Comments.toggle(text, new Span(offset, 0)));
            analysis.diagnostics().stream()
                .limit(3)
                .flatMap(found -> QuickFixes.of(analysis, found).stream())
                .forEach(fix -> Edit.apply(text, fix.edits()));
          },
          text);
      String other = Mutations.mutate(text, random);
      assertEquals(other, Edit.apply(text, Edit.between(text, other)));
    }
  }
}
