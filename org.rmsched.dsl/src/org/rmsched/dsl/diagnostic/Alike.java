package org.rmsched.dsl.diagnostic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.model.text.Words;

/** Findings that differ only in their places, names and values, and so have one cause. */
final class Alike {
  /** Up to so many are shown each, as they may well be slips of their own. */
  private static final int FEW = 3;

  /** Messages are alike if they share this part of their words. */
  private static final double SHARED_WORDS = 0.75;

  /** Past so many, a finding that comes twice counts twice. */
  private static final int MOST_REMEMBERED = 1_000_000;

  private static final Pattern TAIL =
      Pattern.compile(" There are [\\d,]+ more like this(?:(?! There are ).)*$");

  /** A value in quotes, or a word. */
  private static final Pattern TOKEN =
      Pattern.compile("(?<!\\p{L})'[^']*'|\"[^\"]*\"|[\\p{L}\\p{N}_]+");

  /**
   * A finding.
   *
   * @param row in its sheet; else 0
   * @param text its message without the place
   */
  record Member(Diagnostic diagnostic, int row, String text) {
    private List<String> tokens() {
      int proposal = text.indexOf(" Did you mean ");
      return TOKEN
          .matcher(proposal < 0 ? text : text.substring(0, proposal))
          .results()
          .map(MatchResult::group)
          .toList();
    }

    /** Those that are hardly names or values. */
    Set<String> words() {
      return tokens().stream()
          .filter(token -> token.chars().allMatch(Character::isLowerCase))
          .collect(Collectors.toSet());
    }
  }

  private final List<Member> firsts = new ArrayList<>();
  private final Set<String> words;
  private final Set<Long> known = new HashSet<>();
  private long count;

  Alike(Member first) {
    words = first.words();
    add(first);
  }

  boolean fits(Set<String> others) {
    return others.stream().filter(words::contains).count()
        >= SHARED_WORDS * Math.max(words.size(), others.size());
  }

  /**
   * Returns whether it is new, and among the first few. A cell that a join has brought into many
   * rows is wrong once.
   */
  boolean add(Member member) {
    long mark = (long) member.row() << Integer.SIZE ^ member.diagnostic().message().hashCode();
    if (known.size() < MOST_REMEMBERED ? !known.add(mark) : known.contains(mark)) {
      return false;
    }
    count++;
    if (count <= FEW + 1) {
      firsts.add(member);
    }
    return count <= FEW;
  }

  /** Each of a few; or the first, which counts the others. */
  Stream<Diagnostic> shown() {
    if (count <= FEW) {
      return firsts.stream().map(Member::diagnostic);
    }
    Diagnostic first = firsts.get(0).diagnostic();
    List<String> next =
        firsts.stream().skip(1).map(this::label).filter(label -> !label.isEmpty()).toList();
    String tail =
        " There are "
            + Words.number(count - 1)
            + " more like this"
            + (next.isEmpty()
                ? "."
                : ": " + String.join(", ", next) + (count > firsts.size() ? ", ..." : "."));
    return Stream.of(
        new Diagnostic(first.code(), first.span(), first.message() + tail, first.replacement()));
  }

  /** Its row, and the first thing that it names and the first of all does not. */
  private String label(Member member) {
    List<String> common = firsts.get(0).tokens();
    Optional<String> own =
        member.tokens().stream()
            .filter(token -> !common.contains(token) && !token.chars().allMatch(Character::isDigit))
            .findFirst();
    return member.row() == 0
        ? own.orElse("")
        : "row " + member.row() + own.map(name -> " (" + name + ")").orElse("");
  }

  /** A message as it was before it counted others. */
  static String unfolded(String message) {
    return TAIL.matcher(message).replaceFirst("");
  }
}
