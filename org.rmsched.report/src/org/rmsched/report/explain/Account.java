package org.rmsched.report.explain;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;
import org.rmsched.report.JsonText;
import org.rmsched.report.TextTable;
import org.rmsched.solver.problem.Instants;
import org.rmsched.solver.problem.Lengths;
import org.rmsched.solver.problem.Problem;

/**
 * Why an order or a job ends when it does, for people and for programs.
 *
 * @param causes from 0 to its end
 * @param alone its earliest end with no other order in the shop, if it can run so
 * @param isAloneProven false if the search for that was cut short
 */
public record Account(
    Problem problem,
    Subject subject,
    List<Cause> causes,
    OptionalLong alone,
    boolean isAloneProven) {
  /** The second largest total matters too, if it is at least this share of the largest. */
  private static final double RUNNER_UP_SHARE = 1.0 / 3;

  /** The causes of one group together, in ticks. */
  public record Total(Reason.Kind kind, String what, long length) {}

  public long end() {
    return causes.isEmpty() ? 0 : causes.get(causes.size() - 1).to();
  }

  /** The largest first. */
  public List<Total> totals() {
    Map<String, Total> totals = new LinkedHashMap<>();
    for (Cause cause : causes) {
      Total own =
          new Total(cause.reason().kind(), cause.reason().group(), cause.to() - cause.from());
      totals.merge(
          own.what(),
          own,
          (sum, more) -> new Total(sum.kind(), sum.what(), sum.length() + more.length()));
    }
    return totals.values().stream()
        .sorted(Comparator.comparingLong(Total::length).reversed())
        .toList();
  }

  /** The one or two totals that matter most. */
  public List<Total> chief() {
    List<Total> totals = totals();
    return totals.stream()
        .limit(2)
        .filter(total -> total.length() >= RUNNER_UP_SHARE * totals.get(0).length())
        .toList();
  }

  /** The chain comes first, so that the totals and the answer are what stays on the screen. */
  public String text() {
    Instants instants = problem.instants();
    Lengths lengths = problem.lengths();
    TextTable chain = new TextTable(3, "From", "To", "Why", "Length");
    causes.forEach(
        cause ->
            chain.add(
                List.of(
                    instants.cell(cause.from()),
                    instants.endCell(cause.to()),
                    Chars.printable(cause.reason().what()),
                    lengths.cell(cause.to() - cause.from()))));
    TextTable sums = new TextTable(1, "Cause", "Total", "Share");
    totals()
        .forEach(
            total ->
                sums.add(
                    List.of(
                        Chars.printable(total.what()),
                        lengths.cell(total.length()),
                        Math.round(100.0 * total.length() / end()) + "%")));
    List<String> chief =
        chief().stream()
            .map(total -> total.what() + " (" + lengths.describe(total.length()) + ")")
            .toList();
    return (causes.isEmpty() ? "" : chain + "\n" + sums + "\n")
        + Stream.of(
                subject.name() + " ends at " + instants.formatEnd(end()) + lateness(end()) + ".",
                chief.isEmpty() ? "" : "What matters most: " + Words.list(chief) + ".",
                onItsOwn())
            .filter(line -> !line.isEmpty())
            .map(line -> Chars.printable(line) + "\n")
            .collect(Collectors.joining());
  }

  private String lateness(long end) {
    if (!problem.orders().hasDue(subject.job())) {
      return "";
    }
    long late = problem.orders().tardiness(subject.job(), end);
    return late == 0 ? ", on time" : ", " + problem.lengths().describe(late) + " late";
  }

  private String onItsOwn() {
    List<String> awaited =
        subject.steps().stream()
            .flatMapToInt(step -> Arrays.stream(problem.ties().after()[step]))
            .filter(job -> !subject.steps().contains(job))
            .distinct()
            .mapToObj(problem::jobName)
            .toList();
    String opening =
        "With no other order in the shop"
            + (awaited.isEmpty() ? "" : ", and so without waiting for " + Words.list(awaited))
            + ", ";
    if (alone.isEmpty()) {
      return opening + (isAloneProven ? "it has no schedule." : "no schedule was found for it.");
    }
    long earliest = alone.getAsLong();
    return opening
        + "it could end at "
        + problem.instants().formatEnd(earliest)
        + lateness(earliest)
        + (isAloneProven ? "." : ". An earlier end was not ruled out.");
  }

  public String json() {
    JsonObject json = new JsonObject();
    json.addProperty("name", subject.name());
    json.addProperty("unit", problem.unit());
    instant(json, "end", OptionalLong.of(end()));
    if (problem.orders().hasDue(subject.job())) {
      instant(json, "due", OptionalLong.of(problem.orders().dues()[subject.job()]));
      json.add(
          "late",
          JsonText.time(
              problem, OptionalLong.of(problem.orders().tardiness(subject.job(), end()))));
    }
    instant(json, "alone", alone);
    json.addProperty("aloneIsProven", isAloneProven);
    json.add("chief", totals(chief()));
    json.add("totals", totals(totals()));
    JsonArray spans = new JsonArray();
    for (Cause cause : causes) {
      JsonObject span = new JsonObject();
      instant(span, "from", OptionalLong.of(cause.from()));
      instant(span, "to", OptionalLong.of(cause.to()));
      span.addProperty("kind", cause.reason().kind().toString());
      span.addProperty("what", cause.reason().what());
      spans.add(span);
    }
    json.add("causes", spans);
    return JsonText.of(json);
  }

  private JsonArray totals(List<Total> totals) {
    JsonArray all = new JsonArray();
    for (Total total : totals) {
      JsonObject json = new JsonObject();
      json.addProperty("kind", total.kind().toString());
      json.addProperty("what", total.what());
      json.add("length", JsonText.time(problem, OptionalLong.of(total.length())));
      all.add(json);
    }
    return all;
  }

  /** As a number and, in a model with a start, as a date too. */
  private void instant(JsonObject json, String name, OptionalLong ticks) {
    json.add(name, JsonText.time(problem, ticks));
    if (ticks.isPresent() && problem.instants().hasDates()) {
      json.addProperty(name + "At", problem.instants().iso(ticks.getAsLong()));
    }
  }
}
