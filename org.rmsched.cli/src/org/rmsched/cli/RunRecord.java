package org.rmsched.cli;

import com.google.gson.JsonObject;
import java.util.function.UnaryOperator;

/**
 * How a run of a campaign went. Figures are text, as they are printed, and empty if unknown.
 *
 * @param status a result's, or refused, failed or missing
 */
record RunRecord(
    Campaign.Task task,
    String machines,
    String jobs,
    String status,
    String value,
    String bound,
    String gap,
    String seconds,
    String error) {
  static final String FAILED = "failed";
  static final String MISSING = "missing";

  static RunRecord without(Campaign.Task task, String status, String error) {
    return new RunRecord(task, "", "", status, "", "", "", "", error);
  }

  /** From a result's JSON, with the fields that a campaign adds. */
  static RunRecord of(Campaign.Task task, JsonObject json) {
    UnaryOperator<String> field =
        name -> json.has(name) && !json.get(name).isJsonNull() ? json.get(name).getAsString() : "";
    return new RunRecord(
        task,
        field.apply("machineCount"),
        field.apply("jobCount"),
        field.apply("status"),
        field.apply("objective"),
        field.apply("lowerBound"),
        field.apply("gapPercent"),
        field.apply("seconds"),
        field.apply("error"));
  }

  /** A method's refusal is an outcome; a failure is tried again. */
  boolean isFinished() {
    return !status.equals(FAILED) && !status.equals(MISSING);
  }
}
