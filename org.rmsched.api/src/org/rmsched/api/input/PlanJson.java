package org.rmsched.api.input;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.DiagnosticPrinter;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.dsl.text.Lines;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/** Reads a plan in the JSON form of a result. It needs only the names of machines and jobs. */
final class PlanJson {
  private static final Pattern PLACE = Pattern.compile(" at line (\\d+) column (\\d+)");
  private static final String FORM =
      "A schedule looks like {\"machines\": [{\"name\": \"M1\", \"jobs\": [{\"name\": \"J1\"}]}]}.";

  /** A number of at most 40 digits, so that no exponent can exhaust the memory. */
  private static final Pattern NUMBER =
      Pattern.compile("-?\\d{1,20}(\\.\\d{1,20})?([eE][-+]?\\d{1,2})?");

  private final String text;
  private final Lines lines;
  private final JsonReader json;
  private final Findings findings = new Findings();
  private final PlanFile plan;
  private final Set<String> listed = new HashSet<>();

  /** A machine's or a job's object. */
  private static final class Entry {
    Optional<PlanFile.Text> name = Optional.empty();
    Optional<PlanFile.Figure> number = Optional.empty();
    final List<PlanFile.Text> dates = new ArrayList<>();
    String end = "";

    /** A key that is not read, though it seems to give the start. */
    Optional<PlanFile.Text> unread = Optional.empty();

    boolean isPinned;
    final List<Entry> jobs = new ArrayList<>();
  }

  private PlanJson(String file, String text) {
    this.text = text;
    lines = new Lines(text);
    json = new JsonReader(new StringReader(text));
    json.setStrictness(Strictness.STRICT);
    plan = new PlanFile(file, () -> DiagnosticPrinter.print(file, text, findings.sorted()));
  }

  static PlanFile read(String file, String text) throws BadInput {
    PlanJson reader = new PlanJson(file, text);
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
    reader.plan.requireNoErrors();
    return reader.plan;
  }

  private void result() throws IOException {
    boolean found = false;
    for (json.beginObject(); json.hasNext(); ) {
      String key = json.nextName();
      plan.wasFrozen |= key.equals("freeze");
      if (key.equals("machines")) {
        found = true;
        for (json.beginArray(); json.hasNext(); ) {
          add(entry(true));
        }
        json.endArray();
      } else if (key.equals("startAt") && json.peek() == JsonToken.STRING) {
        plan.origin = Optional.of(value());
      } else if (key.equals("unit") && json.peek() == JsonToken.STRING) {
        plan.unit = Units.named(json.nextString()).orElse(Unit.NONE);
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

  private void add(Entry machine) {
    machine.name.ifPresent(
        name -> {
          if (!listed.add(Chars.normalize(name.text()))) {
            name.error()
                .accept(Words.quote(name.text()) + " is listed already. List each machine once.");
          }
          plan.machines.add(name);
          machine.jobs.forEach(job -> job.name.ifPresent(own -> add(name, own, job)));
        });
  }

  private void add(PlanFile.Text machine, PlanFile.Text name, Entry job) {
    plan.rows.add(new PlanFile.Row(machine, name, job.number, job.dates, job.end, job.isPinned));
    job.unread
        .filter(key -> job.number.isEmpty() && job.dates.isEmpty())
        .ifPresent(key -> plan.doubts.add(StartHeadings.unread(key, job.isPinned)));
  }

  private Entry entry(boolean isMachine) throws IOException {
    Entry entry = new Entry();
    if (!isMachine && json.peek() != JsonToken.BEGIN_OBJECT) {
      entry.name = Optional.of(name());
      return entry;
    }
    json.beginObject();
    Span opening = here(1);
    while (json.hasNext()) {
      field(json.nextName(), entry, isMachine);
    }
    json.endObject();
    if (entry.name.isEmpty()) {
      findings.add(Code.BAD_FILE, opening, "This has no \"name\". " + FORM);
    }
    return entry;
  }

  private void field(String key, Entry entry, boolean isMachine) throws IOException {
    if (key.equals("name")) {
      entry.name = Optional.of(name());
    } else if (key.equals("jobs") && isMachine) {
      for (json.beginArray(); json.hasNext(); ) {
        entry.jobs.add(entry(false));
      }
      json.endArray();
    } else if (!isMachine
        && (key.equals("start") || key.equals("startAt"))
        && json.peek() != JsonToken.NULL) {
      start(key, entry);
    } else if (key.equals("endAt") && json.peek() == JsonToken.STRING) {
      entry.end = json.nextString();
    } else if (key.equals("pinned") && json.peek() != JsonToken.NULL) {
      entry.isPinned = json.nextBoolean();
    } else {
      if (json.peek() != JsonToken.NULL
          && entry.unread.isEmpty()
          && entry.number.isEmpty()
          && StartHeadings.isLikely(key)) {
        entry.unread = Optional.of(placed(key, 0, Code.BAD_TIME));
      }
      json.skipValue();
    }
  }

  /** A number may be in quotes. */
  private void start(String key, Entry entry) throws IOException {
    PlanFile.Text start = value();
    if (key.equals("start") && NUMBER.matcher(start.text().strip()).matches()) {
      entry.number = Optional.of(new PlanFile.Figure(new BigDecimal(start.text().strip()), start));
    } else if (!start.text().isBlank()) {
      entry.dates.add(key.equals("startAt") ? 0 : entry.dates.size(), start);
    }
  }

  private PlanFile.Text value() throws IOException {
    int quotes = json.peek() == JsonToken.STRING ? 2 : 0;
    String value = json.nextString();
    return placed(value, value.length() + quotes, Code.BAD_TIME);
  }

  private PlanFile.Text name() throws IOException {
    String name = json.nextString();
    return placed(name, name.length() + 2, Code.UNKNOWN_NAME);
  }

  /** What has just been read, and is so long in the file. */
  private PlanFile.Text placed(String read, int length, Code code) {
    Span span = here(length);
    return new PlanFile.Text(
        read,
        plan.label + ":" + (lines.lineOf(span.offset()) + 1),
        why -> findings.add(code, span, why));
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
