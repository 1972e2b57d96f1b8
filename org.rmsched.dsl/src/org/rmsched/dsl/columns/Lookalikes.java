package org.rmsched.dsl.columns;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Names;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/** Warns of a name that declares something new, though it is probably a slip for another. */
public final class Lookalikes {
  /** Slips of a letter are looked for among no more pairs of names than these. */
  private static final long MOST_PAIRS = 1_000_000;

  /** Shorter names differ by one letter on purpose. */
  private static final int SHORTEST_WITH_SLIPS = 4;

  private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}]|(?<!\\d)0+(?=\\d)");

  /** The last letter or number tells the names of a series apart, as in KilnA and KilnB. */
  private static final Pattern SERIAL = Pattern.compile("\\d+|\\p{Lu}$");

  private Lookalikes() {}

  /** A name without its case, accents, signs and leading zeros. */
  private static String skeleton(String name) {
    return NOISE.matcher(Chars.unaccented(name)).replaceAll("");
  }

  /** The candidate that a name is probably a slip for. */
  static Optional<String> meant(String name, Collection<String> candidates) {
    String serial = serial(name);
    return candidates.stream()
        .filter(other -> skeleton(other).equals(skeleton(name)))
        .findFirst()
        .or(
            () ->
                Words.nearest(name, candidates)
                    .filter(
                        other ->
                            other.length() >= SHORTEST_WITH_SLIPS && serial(other).equals(serial)));
  }

  private static String serial(String name) {
    return SERIAL.matcher(name).results().map(MatchResult::group).collect(Collectors.joining(" "));
  }

  /** Looks at the names that only a block declares, which come after so many that are listed. */
  public static void checkBlocks(Context context, Names names, int listed) {
    Map<String, String> skeletons = new HashMap<>();
    boolean fewPairs = (long) listed * (names.size() - listed) * SHORTEST_WITH_SLIPS <= MOST_PAIRS;
    for (int index = 0; index < names.size() && listed < names.size(); index++) {
      String name = names.all().get(index);
      Optional<String> twin =
          Optional.ofNullable(
              skeleton(name).isEmpty() ? null : skeletons.putIfAbsent(skeleton(name), name));
      Span span = names.declaration(index);
      if (index >= listed && Spelling.read(span.of(context.text)).equals(name)) {
        twin.or(() -> fewPairs ? meant(name, names.all().subList(0, listed)) : Optional.empty())
            .map(Spelling::write)
            .ifPresent(
                meant ->
                    context
                        .at(span)
                        .report(
                            Code.LIKELY_NAME,
                            "This declares another "
                                + names.noun()
                                + ", "
                                + Spelling.write(name)
                                + ". Did you mean "
                                + meant
                                + "?",
                            Optional.of(meant)));
      }
    }
  }

  /** Looks at the families that are declared only by a machine's running them. */
  public static void checkRuns(Context context) {
    Names families = context.families;
    List<String> used = context.familiesInUse.stream().mapToObj(families.all()::get).toList();
    if (!context.familiesAreOpen
        || (long) used.size() * (families.size() - used.size()) > MOST_PAIRS) {
      return;
    }
    IntStream.range(0, families.size())
        .filter(family -> !context.familiesInUse.get(family) && !families.isInSheet(family))
        .forEach(
            family ->
                meant(families.all().get(family), used)
                    .map(Spelling::write)
                    .ifPresent(
                        meant ->
                            context
                                .at(families.declaration(family))
                                .report(
                                    Code.LIKELY_NAME,
                                    "No job has the family "
                                        + families.written(family)
                                        + ". Did you mean "
                                        + meant
                                        + "?",
                                    Optional.of(meant))));
  }

  /** Looks at the families in use that a sheet has no label for. */
  static void checkLabels(Context context, OpenSheet open, Set<String> labels) {
    Names families = context.families;
    BitSet absent = (BitSet) context.familiesInUse.clone();
    labels.stream()
        .mapToInt(families::indexOfLabel)
        .filter(family -> family >= 0)
        .forEach(absent::clear);
    if ((long) absent.cardinality() * labels.size() <= MOST_PAIRS / SHORTEST_WITH_SLIPS) {
      absent.stream()
          .forEach(
              family ->
                  meant(families.all().get(family), labels)
                      .ifPresent(
                          meant ->
                              open.report(
                                  Code.LIKELY_NAME,
                                  "It has no family "
                                      + families.written(family)
                                      + ", which the model uses. Did you mean "
                                      + Spelling.write(meant)
                                      + "?")));
    }
  }
}
