package org.rmsched.api.input;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.DiagnosticPrinter;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.text.Lines;
import org.rmsched.dsl.text.Span;
import org.rmsched.dsl.text.TextFiles;
import org.rmsched.model.text.Words;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule;

/**
 * Reads a schedule in the JSON form of a result, or as a table. Only the names count: the times are
 * computed anew.
 */
public final class ScheduleReader {
  private static final Pattern PLACE = Pattern.compile(" at line (\\d+) column (\\d+)");
  private static final String FORM =
      "A schedule looks like {\"machines\": [{\"name\": \"M1\", \"jobs\": [{\"name\": \"J1\"}]}]}.";

  private final String text;
  private final Lines lines;
  private final JsonReader json;
  private final Findings findings = new Findings();
  private final NamedSequences built;
  private final BitSet listed = new BitSet();

  private record Named(String name, Span span) {}

  private ScheduleReader(Problem problem, String text) {
    this.text = text;
    lines = new Lines(text);
    json = new JsonReader(new StringReader(text));
    json.setStrictness(Strictness.STRICT);
    built = new NamedSequences(problem);
  }

  /**
   * The schedule in a file, timed, with the rules that it breaks.
   *
   * @throws BadInput if it is not a schedule, or names what the problem does not have
   */
  public static Schedule read(Problem problem, Path file, Consumer<String> notes) throws BadInput {
    try {
      if (file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
        return ScheduleSheet.read(
            problem, file.toString(), Sheet.read(file, Optional.empty()), notes);
      }
      String text = TextFiles.read(file);
      boolean isJson = text.stripLeading().startsWith("{") || text.stripLeading().startsWith("[");
      return isJson
          ? read(problem, file.toString(), text)
          : ScheduleSheet.read(problem, file.toString(), Sheet.csv(text), notes);
    } catch (IOException e) {
      throw BadInput.of(file, e.getMessage());
    }
  }

  static Schedule read(Problem problem, String file, String text) throws BadInput {
    ScheduleReader reader = new ScheduleReader(problem, text);
    try {
      reader.result();
    } catch (IOException e) {
      reader.findings.add(
          Code.SYNTAX,
          reader.here(0),
          e instanceof EOFException ? "The JSON ends too soon." : "This is not valid JSON.");
    } catch (IllegalStateException e) {
      reader.findings.add(
          Code.BAD_FILE, reader.here(0), "This is not what a schedule has here. " + FORM);
    }
    if (reader.findings.hasErrors()) {
      throw new BadInput(DiagnosticPrinter.print(file, text, reader.findings.sorted()));
    }
    return reader.built.build();
  }

  private void result() throws IOException {
    boolean found = false;
    for (json.beginObject(); json.hasNext(); ) {
      if (json.nextName().equals("machines")) {
        found = true;
        for (json.beginArray(); json.hasNext(); ) {
          machine();
        }
        json.endArray();
      } else {
        json.skipValue();
      }
    }
    json.endObject();
    json.peek(); // Fails if anything follows.
    if (!found) {
      findings.add(Code.BAD_FILE, new Span(0, 0), "There is no list of \"machines\". " + FORM);
    }
  }

  private Consumer<String> errorAt(Named named) {
    return why -> findings.add(Code.UNKNOWN_NAME, named.span(), why);
  }

  private void machine() throws IOException {
    List<Named> jobs = new ArrayList<>();
    named(jobs)
        .ifPresent(
            named -> {
              int machine = built.machine(named.name(), errorAt(named));
              if (machine >= 0 && listed.get(machine)) {
                findings.add(
                    Code.DUPLICATE,
                    named.span(),
                    Words.quote(named.name()) + " is listed already. List each machine once.");
              } else if (machine >= 0) {
                listed.set(machine);
              }
              jobs.forEach(job -> built.append(machine, job.name(), errorAt(job)));
            });
  }

  /** An object's name. Its jobs are collected too, if there is a list for them. */
  private Optional<Named> named(@Nullable List<Named> jobs) throws IOException {
    Optional<Named> named = Optional.empty();
    json.beginObject();
    Span opening = here(1);
    while (json.hasNext()) {
      String key = json.nextName();
      if (key.equals("name")) {
        named = Optional.of(string());
      } else if (key.equals("jobs") && jobs != null) {
        for (json.beginArray(); json.hasNext(); ) {
          (json.peek() == JsonToken.BEGIN_OBJECT ? named(null) : Optional.of(string()))
              .ifPresent(jobs::add);
        }
        json.endArray();
      } else {
        json.skipValue();
      }
    }
    json.endObject();
    if (named.isEmpty()) {
      findings.add(Code.BAD_FILE, opening, "This has no \"name\". " + FORM);
    }
    return named;
  }

  private Named string() throws IOException {
    String name = json.nextString();
    return new Named(name, here(name.length() + 2));
  }

  /** So many characters before the reader's place, which Gson gives only as text. */
  private Span here(int length) {
    Matcher place = PLACE.matcher(json.toString());
    if (!place.find()) {
      return new Span(0, 0);
    }
    int line = Math.min(lines.count(), Integer.parseInt(place.group(1))) - 1;
    int end =
        Math.min(text.length(), lines.span(line).offset() + Integer.parseInt(place.group(2)) - 1);
    return Span.between(Math.max(0, end - length), end);
  }
}
