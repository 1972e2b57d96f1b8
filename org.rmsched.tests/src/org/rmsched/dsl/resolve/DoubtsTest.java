package org.rmsched.dsl.resolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rmsched.api.engine.Engine;
import org.rmsched.dsl.RmsLanguage;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.ide.Edit;
import org.rmsched.dsl.ide.QuickFixes;

class DoubtsTest {
  private static final String MODEL =
      "unit minutes\njob J { quantity 10 }\n"
          + Doubts.mark("machine M { rate 5 per hour }", "In what time?")
          + "\n";

  private static List<Code> codes(String model) {
    return RmsLanguage.analyze(model).diagnostics().stream().map(Diagnostic::code).toList();
  }

  @Test
  void aDoubtOutlastsANewLayoutButNoCorrection() {
    assertEquals(List.of(Code.UNCONFIRMED), codes(MODEL.replace("per hour", "per   hour")));
    assertEquals(List.of(), codes(MODEL.replace("per hour", "per minute")));
  }

  @Test
  void oneQuickFixConfirmsIt() {
    Analysis analysis = RmsLanguage.analyze(MODEL);
    List<QuickFixes.Fix> fixes = QuickFixes.of(analysis, analysis.diagnostics().get(0));
    Edit edit = fixes.get(0).edits().get(0);
    String confirmed =
        MODEL.substring(0, edit.span().offset()) + edit.text() + MODEL.substring(edit.span().end());
    assertEquals(List.of(1, List.of()), List.of(fixes.size(), codes(confirmed)));
    assertTrue(confirmed.endsWith("per hour } // Confirmed: In what time?\n"), confirmed);
  }

  @Test
  void aReportIsToldItsLine() {
    assertEquals(
        List.of("Import is unsure: In what time? (line 3)"), Engine.load("m.rms", MODEL).doubts());
  }

  @Test
  void otherCommentsAreNoDoubts() {
    assertEquals(
        List.of(), codes("machines M // A guess: one.\njob J { time 1 } // Unsure (why): mine"));
  }
}
