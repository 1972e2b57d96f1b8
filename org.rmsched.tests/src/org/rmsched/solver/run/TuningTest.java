package org.rmsched.solver.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rmsched.solver.problem.Problem;
import org.rmsched.testing.Models;
import org.rmsched.testing.StagedPlant;

class TuningTest {
  @Test
  void aSettingChangesOneKnob() {
    Tuning tuning = Tuning.parse("tabu_tenure=9, list_hot=0.5");
    assertEquals(9, tuning.whole(Knob.TABU_TENURE));
    assertEquals(0.5, tuning.of(Knob.LIST_HOT));
    assertEquals(Knob.LIST_COLD.usual(), tuning.of(Knob.LIST_COLD));
  }

  @ParameterizedTest
  @CsvSource({
    "list_heat=1, has no setting",
    "list_far=2, from 0 to 1",
    "list_far=NaN, from 0 to 1",
    "list_far, from 0 to 1"
  })
  void aWrongSettingIsRefused(String setting, String said) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> Tuning.parse(setting)).getMessage();
    assertTrue(message.contains(said), message);
  }

  @ParameterizedTest
  @EnumSource
  void eachUsualValueIsInItsRange(Knob knob) {
    assertEquals(Tuning.parse("").of(knob), Tuning.parse(knob + "=" + knob.usual()).of(knob));
    assertEquals(knob.withCrewHours(), Tuning.parse(knob + "=" + knob.withCrewHours()).of(knob));
  }

  @Test
  void crewsWithHoursHaveTheirOwnUsualValuesAndASettingWinsOverThose() {
    Problem problem =
        Models.problem(
            new StagedPlant(1, 2, 2, 1, StagedPlant.Shape.FLOW, 1, "makespan").textWithCrews(60));

    Tuning tuning = Tuning.parse("dues_busy=0.5").suitedTo(problem);

    assertEquals(List.of(0.5, 0.75), List.of(tuning.of(Knob.DUES_BUSY), tuning.of(Knob.LIST_FAR)));
  }
}
