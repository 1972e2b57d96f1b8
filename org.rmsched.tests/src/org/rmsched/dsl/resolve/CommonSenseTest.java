package org.rmsched.dsl.resolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.Input;

/** Models that keep every rule, but that no plant would mean, each beside one that is sound. */
class CommonSenseTest {
  private static final String DATED = "unit minutes start 2026-03-02 ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      machines M job A1..A4 { time %s due 7d }                             | 0.5   | 30   | takes only about 2 minutes, though the typical order is due after 7 days
      machines M, N job A1..A12 { time %s due 30d }                        | 20    | 20h  | takes only about 2 hours
      machines M job A1..A4 { time %s due 7d }                             | 4380h | 4380 | takes at least 730 days, though the last order is due after 7 days
      machines M job A1..A4 { time %s }                                    | 4380h | 438h | takes at least 730 days.
      machines M job A1..A4 { time %s }                                    | 0     | 1    | No job takes any time
      machines M job A { time 5 due %s }                                   | 2025-02-27 | 2026-02-27 | A has a due date more than a year before the start
      machines M, N job A { time 5 on %s }                                 | M     | M, N | No job can run on N, which will stay idle: every job is limited
      machine M {} machine N { runs %s } job A { time 5 family Red }       | Green | Red  | has a family that runs there
      machines M, N jobs A processing { M: 1 N: %s }                       | -     | 2    | no job has a time or a rate there
      machines M job A, B { time 5 } setup { A: - %s B: 0 - }              | 2700  | 45   | A typical setup here takes 45 hours, and a typical job only 5 minutes
      attributes c machines M job A { time 5 c X } job B { time 5 c Y } setup by c { X: 0 %s Y: 0 0 } | 0 | 1 | the jobs' values of c
      calendar C { Mon 06:00..14:00 } machine M { %s } job A { time 5 }   | speed 1 | calendar C | No machine has a calendar, so all are always open
      calendar %1$s { Mon 06:00..14:00 } machine M { calendar %1$s } machine N {} job A { time 5 } | M | Days | N has no shifts, unlike M, and so will be always open
      """)
  void warnsOfTheAbsurdAlone(String model, String absurd, String sound, String said) {
    Input input = Engine.load("m.rms", DATED + model.formatted(absurd));
    assertTrue(
        input.shop().isPresent()
            && input.report().contains("warning: ")
            && input.report().contains(said),
        input.report());
    assertEquals(1, input.diagnostics().size(), input.report());
    assertEquals("", Engine.load("m.rms", DATED + model.formatted(sound)).report());
  }

  @Test
  void aTableOfZerosMaySpareOneMachine() {
    assertEquals(
        "",
        Engine.load(
                "m.rms",
                "attributes c machines M, N job A { time 5 c F } job B { time 5 c G } setup M by c { F: 0 0 G: 0 0 } setup by c { F: 0 1 G: 1 0 }")
            .report());
  }
}
