package org.rmsched.dsl.ide;

import java.util.Map;
import java.util.Optional;

/** What the language's words mean, for hovers and proposals. */
final class Vocabulary {
  private static final Map<String, String> MEANINGS =
      Map.ofEntries(
          Map.entry("problem", "The model's title, for charts and reports."),
          Map.entry(
              "unit",
              "What the times are in, as a label for reports: seconds, minutes, hours or days."),
          Map.entry(
              "families",
              "Declares product families. Their order is that of the columns of a table by family."),
          Map.entry("machines", "Declares machines: a list of names, or a range such as M1..M4."),
          Map.entry(
              "machine", "Declares a machine, or gives it properties: ready, speed, holds, down."),
          Map.entry(
              "jobs",
              "Declares jobs: a list of names, a range such as J1..J9, or from a spreadsheet. Their order is that of the tables' columns."),
          Map.entry(
              "job",
              "Declares a job, or gives it properties: family, time, release, due, deadline, weight, on."),
          Map.entry(
              "processing",
              "How long each job takes: a row per machine, a column per job. '-' means that it cannot run there."),
          Map.entry(
              "release",
              "When each job can start on each machine: a row per machine, a column per job."),
          Map.entry(
              "setup",
              "The time between two jobs: the row is the job before, the column the job after. '-' forbids that succession."),
          Map.entry(
              "by family", "The table's rows and columns are families, and its diagonal counts."),
          Map.entry("from", "Reads a CSV or xlsx file, by its path from the model's folder."),
          Map.entry("sheet", "The workbook's sheet. By default it is the first."),
          Map.entry(
              "initial",
              "The setup before a machine's first job. '-' forbids that job to come first."),
          Map.entry("minimize", "The goal. It is makespan unless the model says otherwise."),
          Map.entry("then", "The next goal only breaks ties in the one before."),
          Map.entry("makespan", "The time at which the last job ends."),
          Map.entry("completion", "The sum of weight × end."),
          Map.entry("flow", "The sum of weight × (end − release)."),
          Map.entry("setups", "The sum of all setup times."),
          Map.entry(
              "tardiness", "The sum of weight × the time by which a job ends after its due date."),
          Map.entry(
              "max_tardiness",
              "The largest weight × the time by which a job ends after its due date."),
          Map.entry(
              "max_lateness",
              "The largest weight × (end − due). It is negative if all jobs are early."),
          Map.entry(
              "late_jobs", "The sum of the weights of the jobs that end after their due dates."));

  private Vocabulary() {}

  static Optional<String> meaning(String word) {
    return Optional.ofNullable(MEANINGS.get(word));
  }
}
