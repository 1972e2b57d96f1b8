package org.rmsched.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalLong;
import org.rmsched.solver.problem.Problem;

/** Writes a tree of JSON as the results are written: numbers are exact, and have no exponent. */
public final class JsonText {
  private JsonText() {}

  public static String of(JsonElement tree) {
    return new GsonBuilder()
            .setPrettyPrinting()
            .serializeNulls()
            .disableHtmlEscaping()
            .create()
            .toJson(tree)
        + "\n";
  }

  /** Null for none. */
  public static JsonElement number(Optional<BigDecimal> number) {
    return JsonParser.parseString(
        number.map(known -> known.stripTrailingZeros().toPlainString()).orElse("null"));
  }

  /** Ticks in the model's unit, or null. */
  public static JsonElement time(Problem problem, OptionalLong ticks) {
    return number(ticks.stream().mapToObj(problem.lengths()::number).findAny());
  }
}
