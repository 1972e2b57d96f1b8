package org.rmsched.dsl.importer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.dsl.sheet.LengthText;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Chars;

/** A heading, a name or a cell as plain words, and the units that these give. */
record Phrase(String words) {
  /** Longer texts are notes, and say nothing of a column. */
  private static final int LONGEST = 120;

  private static final Pattern PER = Pattern.compile("\\bper (\\d{1,6})? ?(\\p{L}+)?");
  private static final Pattern PERIOD = Pattern.compile("\\b(\\d{1,3}) ?(\\p{L}+)\\b");
  private static final Pattern ONE_PIECE =
      cue(
          "cycle|cycletime|ct|takt\\w*|zyklus\\w*|cyclus\\w*|ciclo|stu(?:e)?ckzeit|einzelzeit|te|unit(?: \\w+)? time|piece time|unitari[oa]|unitaire|each|smv|sam");
  private static final Pattern WHOLE_JOB =
      cue(
          "total\\w*|gesamt\\w*|per (?:job|order|orden|auftrag|operation|op|task|step|machine|line)");
  private static final Pattern BATCH = cue("batch|lote?|lotto|charge|los|run size");
  private static final Pattern HOURLY = cue("hourly|[bcjpu]ph|horaire|horaria|stunden\\w+");
  private static final Pattern DAILY = cue("daily|diari[oa]|tages\\w+|journaliere?");
  private static final Pattern BY_MINUTE = cue("[bcpu]pm");
  private static final Map<String, Unit> MORE_UNITS =
      Map.of(
          "ore",
          Unit.HOURS,
          "ora",
          Unit.HOURS,
          "uur",
          Unit.HOURS,
          "uren",
          Unit.HOURS,
          "minuti",
          Unit.MINUTES,
          "minuto",
          Unit.MINUTES,
          "secondi",
          Unit.SECONDS,
          "giorni",
          Unit.DAYS,
          "dagen",
          Unit.DAYS);

  /** What quantities are counted in, by the name that messages use. */
  private static final Map<String, Pattern> MEASURES =
      new TreeMap<>(
          Map.of(
              "kg",
              cue("kgs?|kilos?|kilogram\\w*"),
              "tonnes",
              cue("t|tn|tonnes?|tons?|tonnen|toneladas?"),
              "pounds",
              cue("lbs?|pounds"),
              "litres",
              cue("l|ltr?|litres?|liters?|litros?"),
              "hectolitres",
              cue("hl"),
              "metres",
              cue("m|metres?|meters?|metros?"),
              "cases",
              cue("cs|cases?|cajas?|caixas?|kisten?|caisses?|cartons?|kartons?|box|boxes"),
              "pallets",
              cue("pallets?|palets?|paletten?|palettes"),
              "pieces",
              cue(
                  "ea|pcs?|pieces?|piezas?|pecas?|pezzi|pz|stk|stue?ck|stuks|parts|bottles?|botellas?|flaschen|bouteilles|cans|bpm|bph"),
              "batches",
              cue("batches|lots|lotes|chargen")));

  /** A pattern that finds any of some words. */
  static Pattern cue(String words) {
    return Pattern.compile("\\b(?:" + words + ")\\b");
  }

  /**
   * In lower case, without accents and signs. A slash becomes "per", a currency's sign "money", and
   * a bracket after a number "in": "per 100 (h)" is not per 100 hours.
   */
  static Phrase of(String text) {
    return new Phrase(
        text.length() > LONGEST
            ? ""
            : Chars.unaccented(
                    text.replaceAll(
                        "(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})", " "))
                .replaceAll("\\p{Sc}", " money ")
                .replaceAll("(?<=\\d) ?[(\\[]", " in ")
                .replace("%", " percent ")
                .replace("/", " per ")
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .replaceAll("\\b(?:por|pro|par|je|a l)\\b", "per")
                .strip());
  }

  boolean has(Pattern cue) {
    return cue.matcher(words).find();
  }

  Phrase and(Phrase other) {
    return new Phrase((words + " " + other.words).strip());
  }

  private static Optional<Unit> unit(@Nullable String word) {
    return word == null
        ? Optional.empty()
        : LengthText.unit(word).or(() -> Optional.ofNullable(MORE_UNITS.get(word)));
  }

  /**
   * The unit of lengths, as in "Run min/pc". It is the last, and "min" or "std" before a word is a
   * minimum or a standard.
   */
  Optional<Unit> unit() {
    List<String> all = List.of(PER.matcher(words).replaceAll("").strip().split(" +"));
    return IntStream.range(0, all.size())
        .filter(at -> at == all.size() - 1 || !all.get(at).matches("min|std|[sdj]|second|day"))
        .mapToObj(all::get)
        .filter(word -> !word.matches("[dj]|day|dia|tag|jour|hora|heure|ora") || all.size() == 1)
        .flatMap(word -> unit(word).stream())
        .reduce((first, second) -> second);
  }

  /** The time of a rate as a model writes it after "per": "hour" or "8h". */
  Optional<String> period() {
    return PER.matcher(words)
        .results()
        .flatMap(per -> period(per.group(1), per.group(2)).stream())
        .findFirst()
        .or(() -> Optional.of("hour").filter(any -> has(HOURLY)))
        .or(() -> Optional.of("minute").filter(any -> has(BY_MINUTE)))
        .or(
            () ->
                PERIOD
                    .matcher(words)
                    .results()
                    .flatMap(length -> period(length.group(1), length.group(2)).stream())
                    .findFirst())
        .or(() -> Optional.of("day").filter(any -> has(DAILY)));
  }

  private static Optional<String> period(@Nullable String count, @Nullable String word) {
    return unit(word)
        .map(unit -> count == null ? Units.singular(unit) : count + Units.symbol(unit));
  }

  /** How many pieces a time is for, if it says that it goes by the piece. */
  OptionalInt pieces() {
    if (isOfWholeJob() || isOfBatch() || period().isPresent()) {
      return OptionalInt.empty();
    }
    Matcher per = PER.matcher(words);
    if (per.find()) {
      return OptionalInt.of(per.group(1) == null ? 1 : Math.max(1, Integer.parseInt(per.group(1))));
    }
    return has(ONE_PIECE) ? OptionalInt.of(1) : OptionalInt.empty();
  }

  boolean isOfWholeJob() {
    return has(WHOLE_JOB);
  }

  boolean isOfBatch() {
    return has(BATCH);
  }

  /** What it counts: "kg" for "Rate kg/h". */
  Optional<String> measure() {
    return MEASURES.entrySet().stream()
        .filter(entry -> has(entry.getValue()))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** The words before "per". */
  Phrase numerator() {
    return new Phrase(words.replaceFirst("\\bper\\b.*", "").strip());
  }

  /** The words after "per", or none. */
  Phrase denominator() {
    return new Phrase(words.replaceFirst(".*?(?:\\bper\\b|$)", "").strip());
  }
}
