package org.rmsched.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.testing.Programs;

/**
 * What commit e816d5d saved, and a program that was compiled against it. Never change those files.
 */
class ReleasedTest {
  static final Path FOLDER = Path.of("org.rmsched.tests/released/e816d5d");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kilns",
        "every-word",
        "thesis-10",
        "thesis-example",
        "paint-line/paint-line",
        "moulding/moulding"
      })
  void itsPlansStillFitItsModelsWithTheSameTimesAndMeasures(String name) throws IOException {
    Path model = FOLDER.resolve("models/" + name + ".rms");
    String plan = "plans/" + Path.of(name).getFileName();
    JsonObject saved =
        JsonParser.parseString(Files.readString(FOLDER.resolve(plan + ".json"))).getAsJsonObject();
    for (String format : List.of(".json", ".csv")) {
      Outcome outcome =
          Outcome.of("verify", model, FOLDER.resolve(plan + format), "--format", "json");
      assertEquals(0, outcome.status(), outcome.err());
      for (String field : List.of("objective", "measures", "machines", "unit", "goals")) {
        assertHolds(saved.get(field), outcome.json().get(field));
      }
    }
  }

  /** A later release may add fields. */
  private static void assertHolds(JsonElement saved, JsonElement now) {
    if (saved.isJsonObject()) {
      saved
          .getAsJsonObject()
          .asMap()
          .forEach((field, value) -> assertHolds(value, now.getAsJsonObject().get(field)));
    } else if (saved.isJsonArray()) {
      assertEquals(saved.getAsJsonArray().size(), now.getAsJsonArray().size());
      IntStream.range(0, saved.getAsJsonArray().size())
          .forEach(at -> assertHolds(saved.getAsJsonArray().get(at), now.getAsJsonArray().get(at)));
    } else {
      assertEquals(saved, now);
    }
  }

  @Test
  void itsCampaignIsMergedAsItWas() throws IOException {
    Outcome merged =
        Outcome.of(
            "bench",
            FOLDER.resolve("study"),
            "--methods",
            "auto,lpt",
            "--time-limit",
            5,
            "--threads",
            1,
            "--results",
            FOLDER.resolve("campaign"),
            "--merge");
    assertEquals(0, merged.status(), merged.err());
    assertEquals(Files.readString(FOLDER.resolve("runs.csv")), merged.out());
  }

  @Test
  void aProgramCompiledAgainstItPrintsWhatItDid() throws IOException, InterruptedException {
    assertEquals(
        Files.readString(FOLDER.resolve("api/output.txt")),
        Programs.run(
            FOLDER.resolve("api"), "Program", FOLDER.resolve("models/kilns.rms").toString()));
  }
}
