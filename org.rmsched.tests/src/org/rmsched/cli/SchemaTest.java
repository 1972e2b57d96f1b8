package org.rmsched.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemaTest {
  private static JsonSchema schema(String text) {
    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(text);
  }

  /** The published schema leaves room for later fields. This one does not. */
  static JsonSchema strict() throws IOException {
    return schema(
        Files.readString(Path.of("docs/result.schema.json"))
            .replace(
                "\"type\": \"object\",", "\"type\": \"object\", \"additionalProperties\": false,"));
  }

  @Test
  void everyKindOfResultFitsTheSchemaAndHasNoFieldThatItLacks(@TempDir Path folder)
      throws IOException {
    JsonSchema strict = strict();
    Path late =
        Files.writeString(folder.resolve("late.rms"), "machine M {} job J { time 5 deadline 1 }");
    Set<String> statuses = new HashSet<>();
    for (Object model :
        List.of(
            "examples/kilns.rms",
            "examples/paint-line/paint-line.rms",
            "examples/bottling/bottling.rms",
            late)) {
      for (String method : List.of("auto", "edd")) {
        Outcome outcome =
            Outcome.of(
                "solve", model, "--method", method, "--iterations", 2000, "--format", "json");
        assertEquals(Set.of(), strict.validate(outcome.out(), InputFormat.JSON), outcome.out());
        statuses.add(outcome.json().get("status").getAsString());
      }
    }
    assertEquals(Set.of("optimal", "feasible", "infeasible", "unknown"), statuses);
    assertFalse(
        strict
            .validate(
                Outcome.of("solve", late, "--format", "json")
                    .out()
                    .replace("infeasible", "optimal"),
                InputFormat.JSON)
            .isEmpty());
  }
}
