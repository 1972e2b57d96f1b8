package org.rmsched.dsl.importer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rmsched.dsl.format.PlantWriter;
import org.rmsched.dsl.sheet.Answers;
import org.rmsched.dsl.sheet.Heading;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetNumbers;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.ChangeoverRules;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/** Writes a sheet's name and its mapping, with a comment at each guess. */
final class MappingWriter {
  /** What the words for priorities weigh, the most urgent first. Others weigh 1. */
  private static final List<Map.Entry<Pattern, Integer>> PRIORITIES =
      List.of(
          Map.entry(
              Pattern.compile(
                  "urgent.*|rush|critical|critic[oa]|critique|hot|eilig|dringend|very high|sehr hoch|muy alta"),
              10),
          Map.entry(Pattern.compile("high|h|a|alt[oa]|hoch|haute?|elevee?"), 5),
          Map.entry(
              Pattern.compile("med|medium|m|b|normale?|standard|medi[oa]|mittel|moyenne?"), 2));

  private static final int MOST_CODES = 12;
  private static final Pattern FINISHED =
      Pattern.compile(
          "closed|completed?|done|finished|shipped|delivered|cancell?ed|(on )?hold|blocked|teco|cerrad[oa]|cancelad[oa]|anulad[oa]|terminad[oa]|bloquead[oa]"
              + "|erledigt|storniert|abgeschlossen|gesperrt|fertig|terminee?|annulee?|cloturee?|soldee?|bloquee?");

  /** Lengths without a unit that have decimals, and are mostly below this, are taken for hours. */
  private static final double FEW_HOURS = 12;

  private final SheetUse use;
  private final PlanDates dates;
  private final Unit unit;
  private final boolean isOnTheClock;
  private final List<String> lines = new ArrayList<>();

  /**
   * Makes a writer.
   *
   * @param isOnTheClock whether the model has dates or rates, so that the units of lengths matter
   */
  MappingWriter(SheetUse use, PlanDates dates, Unit unit, boolean isOnTheClock) {
    this.use = use;
    this.dates = dates;
    this.unit = unit;
    this.isOnTheClock = isOnTheClock;
  }

  /** Users' text stays within its line. */
  static String comment(String text) {
    return "// " + Chars.printable(text);
  }

  /** The statement that starts with some words, and maps the sheet's columns but some. */
  String write(String head, Set<String> without) {
    if (use.isGrid()) {
      grid();
    }
    use.contents().keys().stream()
        .filter(key -> use.has(key) && !without.contains(key))
        .forEach(this::column);
    List<String> others =
        use.isGrid()
            ? List.of()
            : use.headings().cells().stream()
                .filter(
                    heading -> use.keyOf(heading).filter(key -> !without.contains(key)).isEmpty())
                .map(heading -> Words.quote(heading.name()))
                .toList();
    if (!others.isEmpty()) {
      lines.add(comment("Not read: " + Words.list(others) + "."));
    }
    String source =
        head
            + " from "
            + Spelling.quote(use.file())
            + (use.sheet().name().isEmpty() ? "" : " sheet " + Spelling.quote(use.sheet().name()));
    return lines.isEmpty() ? source + "\n" : PlantWriter.block(source, lines);
  }

  private void add(String line, String guess) {
    lines.add(line + (guess.isEmpty() ? "" : " " + comment("A guess: " + guess + ".")));
  }

  private void grid() {
    Heading caption =
        use.captions().stream()
            .filter(each -> each.unit() != Unit.NONE || each.per() != Unit.NONE)
            .findFirst()
            .orElseGet(() -> Heading.of(""));
    List<SheetCell> body = use.body();
    if (use.contents() == Contents.RATES) {
      rate("rate" + notation(body), caption);
    } else if (isOnTheClock || caption.unit() != Unit.NONE || !notation(body).isEmpty()) {
      length("time" + notation(body), caption, body);
    }
  }

  private void column(String key) {
    String start =
        key
            + " "
            + use.columns().getOrDefault(key, List.of()).stream()
                .map(heading -> Spelling.quote(heading.name()))
                .collect(Collectors.joining(", "));
    Heading heading = Heading.of(use.heading(key).name());
    List<SheetCell> cells = use.cells(key);
    boolean isInstant =
        Set.of("release", "due", "deadline", "ready").contains(key)
            || use.contents() == Contents.STOPS && Set.of("from", "to").contains(key);
    switch (isInstant ? "due" : key) {
      case "due" -> instant(key, start, heading);
      case "time" -> length(start + notation(cells), heading, cells);
      case "rate" -> rate(start + notation(cells), heading);
      case "quantity", "speed" -> add(start + notation(cells), "");
      case "weight" -> weight(start, heading);
      case "status" ->
          leaveOut(
              key,
              cell -> FINISHED.matcher(Chars.unaccented(cell.name())).matches(),
              "these orders need no planning");
      case "active" ->
          leaveOut(key, cell -> !Answers.of(cell).orElse(true), "these rows do not count");
      case "on" ->
          add(start, "each order is tied to this machine. Remove this to let it run on any");
      default ->
          add(
              start,
              use.columns().getOrDefault(key, List.of()).size() > 1
                  ? "an order has several rows, and each is a job"
                  : "");
    }
  }

  /**
   * A format, where a number such as 1.250 leaves doubt. Files with semicolons have decimal commas.
   */
  private String notation(List<SheetCell> cells) {
    SheetNumbers numbers = new SheetNumbers(use.sheet(), cells.stream());
    boolean isInDoubt =
        cells.stream()
                .filter(SheetNumbers::couldBeNumber)
                .anyMatch(cell -> numbers.read(cell).isEmpty())
            || numbers.assumed().isPresent();
    String format = use.sheet().separator() == ';' ? "1.234,5" : "1,234.5";
    if (isInDoubt) {
      lines.add(comment("A guess: these numbers are written like " + format + "."));
    }
    return isInDoubt ? " as " + Spelling.quote(format) : "";
  }

  private void instant(String key, String start, Heading heading) {
    Optional<PlanDates.Format> format = dates.format(use, key);
    add(
        start
            + format
                .map(known -> " as " + Spelling.quote(known.pattern()))
                .orElseGet(
                    () ->
                        notation(use.cells(key))
                            + (heading.unit() == Unit.NONE
                                ? ""
                                : " in " + heading.unit().getLiteral())),
        format.map(PlanDates.Format::guess).orElse(""));
  }

  private void length(String start, Heading heading, List<SheetCell> cells) {
    SheetNumbers numbers = new SheetNumbers(use.sheet(), cells.stream());
    double[] plain =
        cells.stream()
            .flatMap(cell -> numbers.read(cell).stream())
            .mapToDouble(Double::parseDouble)
            .filter(number -> number > 0)
            .sorted()
            .toArray();
    if (heading.unit() != Unit.NONE || plain.length == 0) {
      add(start + (heading.unit() == Unit.NONE ? "" : " in " + heading.unit().getLiteral()), "");
      return;
    }
    boolean looksLikeHours =
        isOnTheClock
            && plain[plain.length / 2] < FEW_HOURS
            && Arrays.stream(plain).anyMatch(number -> number != Math.rint(number));
    add(
        start + " in " + (looksLikeHours ? Unit.HOURS : unit).getLiteral(),
        "the sheet gives no unit");
  }

  private void rate(String start, Heading heading) {
    add(
        start + " per " + Units.singular(heading.per() == Unit.NONE ? Unit.HOURS : heading.per()),
        heading.per() == Unit.NONE ? "the sheet does not say in what time" : "");
  }

  private void weight(String start, Heading heading) {
    List<String> codes =
        use.names("weight").stream()
            .collect(
                Collectors.toMap(
                    code -> code.toLowerCase(Locale.ROOT),
                    code -> code,
                    (first, again) -> first,
                    LinkedHashMap::new))
            .values()
            .stream()
            .toList();
    boolean areNumbers = use.cells("weight").stream().allMatch(SheetNumbers::couldBeNumber);
    if (areNumbers && heading.words().equals("weight")) {
      add(start, "");
    } else if (codes.size() > MOST_CODES || codes.isEmpty()) {
      lines.add(
          comment(start + " is left out, as it has no few codes that could be given weights."));
    } else if (codes.stream().allMatch(ChangeoverRules::isNumber)) {
      List<String> ranked = codes.stream().sorted(Comparator.comparing(BigDecimal::new)).toList();
      add(
          start + codes(ranked, code -> ranked.size() - ranked.indexOf(code)),
          "the lowest number is the most urgent");
    } else {
      add(
          start
              + codes(
                  codes.stream().sorted(Comparator.comparingInt(code -> -weightOf(code))).toList(),
                  MappingWriter::weightOf),
          "what each priority weighs");
    }
  }

  private static int weightOf(String code) {
    return PRIORITIES.stream()
        .filter(
            entry ->
                entry
                    .getKey()
                    .matcher(Chars.unaccented(code).replaceFirst("^\\d+\\W+", ""))
                    .matches())
        .mapToInt(Map.Entry::getValue)
        .findFirst()
        .orElse(1);
  }

  private static String codes(List<String> codes, ToIntFunction<String> weight) {
    return codes.stream()
        .map(code -> Spelling.write(code) + " " + weight.applyAsInt(code))
        .collect(Collectors.joining(", ", " (", ")"));
  }

  private void leaveOut(String key, Predicate<SheetCell> test, String guess) {
    use.cells(key).stream()
        .filter(test)
        .map(SheetCell::name)
        .distinct()
        .forEach(
            value ->
                add(
                    "where "
                        + Spelling.quote(use.heading(key).name())
                        + " != "
                        + Spelling.quote(value),
                    guess));
  }
}
