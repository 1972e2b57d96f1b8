package org.rmsched.dsl.sheet;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/**
 * Gives weights to a sheet's priorities, among which 1 is the most urgent, though a weight of 1 is
 * the least.
 */
public final class Priorities {
  /** What the words for priorities weigh, the most urgent first. Others weigh 1. */
  private static final List<Map.Entry<Pattern, Integer>> WORDS =
      List.of(
          Map.entry(
              Pattern.compile(
                  "urgent.*|rush|critical|critic[oa]|critique|hot|eilig|dringend|very high|sehr hoch|muy alta"),
              10),
          Map.entry(Pattern.compile("high|h|a|alt[oa]|hoch|haute?|elevee?"), 5),
          Map.entry(
              Pattern.compile("med|medium|m|b|normale?|standard|medi[oa]|mittel|moyenne?"), 2));

  private static final Pattern RANK =
      Pattern.compile(".*\\b(prio\\w*|rank|rang|urgency|dringlichkeit)\\b.*");

  /** As in "2", "P2" or "2 - High". */
  private static final Pattern NUMBERED =
      Pattern.compile("(?i)(?:p|prio ?)?(\\d{1,9})(?:[^\\d.,].*)?");

  /** More are not listed one by one. */
  private static final int MOST_CODES = 12;

  private Priorities() {}

  /** Whether a heading speaks of priorities, and not of weights or penalties. */
  public static boolean areRanks(Heading heading) {
    return RANK.matcher(heading.words()).matches();
  }

  /** A mapping of weights that starts with some words, completed for a column's cells. */
  public static String mapping(String start, Heading heading, List<SheetCell> cells) {
    List<String> codes = codes(cells);
    if (cells.stream().allMatch(cell -> cell.isEmpty() || SheetNumbers.couldBeNumber(cell))) {
      return areRanks(heading) ? ofRanks(start, cells).orElse(start) : start;
    }
    return codes.size() > MOST_CODES
        ? start
        : ofRanks(start, cells)
            .filter(line -> codes.stream().allMatch(code -> ofWord(code) == 1))
            .orElseGet(
                () ->
                    start
                        + listed(
                            codes.stream()
                                .sorted(Comparator.comparingInt(code -> -ofWord(code)))
                                .toList(),
                            Priorities::ofWord));
  }

  /**
   * The same with the lowest number as the most urgent; or nothing, unless the cells are numbered
   * and differ.
   */
  public static Optional<String> ofRanks(String start, List<SheetCell> cells) {
    List<String> codes = codes(cells);
    if (codes.size() < 2 || !codes.stream().allMatch(NUMBERED.asMatchPredicate())) {
      return Optional.empty();
    }
    List<String> ranked =
        codes.stream().sorted(Comparator.comparingLong(Priorities::number)).toList();
    if (ranked.size() <= MOST_CODES) {
      return Optional.of(start + listed(ranked, code -> ranked.size() - ranked.indexOf(code)));
    }
    return Optional.of(
        start.replaceFirst(" ", " " + (number(ranked.get(ranked.size() - 1)) + 1) + " - "));
  }

  private static long number(String code) {
    return Long.parseLong(NUMBERED.matcher(code).replaceFirst("$1"));
  }

  /** Each once, whatever its case. */
  private static List<String> codes(List<SheetCell> cells) {
    Set<String> seen = new HashSet<>();
    return cells.stream()
        .map(SheetCell::name)
        .filter(
            code -> !code.isEmpty() && !code.equals("-") && seen.add(code.toLowerCase(Locale.ROOT)))
        .toList();
  }

  private static int ofWord(String code) {
    String word = Chars.unaccented(code).replaceFirst("^\\d+\\W+", "");
    return WORDS.stream()
        .filter(entry -> entry.getKey().matcher(word).matches())
        .mapToInt(Map.Entry::getValue)
        .findFirst()
        .orElse(1);
  }

  private static String listed(List<String> codes, ToIntFunction<String> weight) {
    return codes.stream()
        .map(code -> Words.name(code) + " " + weight.applyAsInt(code))
        .collect(Collectors.joining(", ", " (", ")"));
  }
}
