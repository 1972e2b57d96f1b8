package org.rmsched.dsl.diagnostic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rmsched.dsl.text.Span;

/** Collects the diagnostics of one text. Many at one place that are {@link Alike} become one. */
public final class Findings {
  /** Nobody reads more, and a wrong file would give millions. */
  public static final int MOST = 200;

  /** Only findings with equal keys can be alike. */
  private record Key(Code code, Span span, int column, Optional<String> replacement) {}

  private final List<Alike> found = new ArrayList<>();
  private final Map<Key, List<Alike>> byKey = new HashMap<>();
  private final Set<Diagnostic> inText = new HashSet<>();

  /** Those that count against the limit. Of a sheet's that are alike, only the first does. */
  private int errors;

  private int others;
  private long errorsInCells;
  private boolean incomplete;

  public void add(Code code, Span span, String message) {
    add(new Diagnostic(code, span, message));
  }

  public void add(Diagnostic diagnostic) {
    if (!isConsequence(diagnostic) && !inText.contains(diagnostic) && count(diagnostic)) {
      inText.add(diagnostic);
      Alike.Member member = new Alike.Member(diagnostic, 0, diagnostic.message());
      Key key = new Key(diagnostic.code(), diagnostic.span(), -1, diagnostic.replacement());
      alike(key, member).ifPresentOrElse(group -> group.add(member), () -> begin(key, member));
    }
  }

  /**
   * Adds a finding about a cell. Returns whether it may be shown.
   *
   * @param column 0 where all of the sheet's cells hold the same kind of thing
   * @param text its message without the place
   */
  public boolean addInCell(Diagnostic diagnostic, int row, int column, String text) {
    if (isConsequence(diagnostic)) {
      return false;
    }
    errorsInCells += diagnostic.isError() ? 1 : 0;
    Alike.Member member = new Alike.Member(diagnostic, row, text);
    Key key = new Key(diagnostic.code(), diagnostic.span(), column, diagnostic.replacement());
    Optional<Alike> group = alike(key, member);
    if (group.isPresent()) {
      return group.get().add(member);
    }
    boolean hasRoom = count(diagnostic);
    if (hasRoom) {
      begin(key, member);
    }
    return hasRoom;
  }

  private boolean isConsequence(Diagnostic diagnostic) {
    return incomplete && diagnostic.code().mayBeConsequence();
  }

  /** Returns whether there is room for it. Warnings leave room for errors. */
  private boolean count(Diagnostic diagnostic) {
    return (diagnostic.isError() ? ++errors : ++others) <= MOST;
  }

  private Optional<Alike> alike(Key key, Alike.Member member) {
    List<Alike> candidates = byKey.getOrDefault(key, List.of());
    Set<String> words = candidates.isEmpty() ? Set.of() : member.words();
    return candidates.stream().filter(group -> group.fits(words)).findFirst();
  }

  private void begin(Key key, Alike.Member first) {
    Alike group = new Alike(first);
    found.add(group);
    byKey.computeIfAbsent(key, absent -> new ArrayList<>(1)).add(group);
  }

  /** A diagnostic's message as it was added, before it came to count others. */
  public static String unfolded(Diagnostic diagnostic) {
    return Alike.unfolded(diagnostic.message());
  }

  /** What is reported there becomes a finding at a span. */
  public Place at(Span span) {
    return (code, message, replacement) -> add(new Diagnostic(code, span, message, replacement));
  }

  /** Adds what may be a mere consequence of an unreadable part, whatever its code. */
  public void addIfComplete(Diagnostic diagnostic) {
    if (!incomplete) {
      add(diagnostic);
    }
  }

  /** Says that an error has left part of the model unread: what may follow from that is dropped. */
  public void markIncomplete() {
    incomplete = true;
  }

  /** Whether further errors are only counted, so that their wording need not be worked out. */
  public boolean isFull() {
    return errors >= MOST;
  }

  /** Whether so many cells have errors that a further one is hardly shown on its own. */
  public boolean isFullOfCells() {
    return errors + errorsInCells >= MOST;
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  /** In the order of the text. */
  public List<Diagnostic> sorted() {
    List<Diagnostic> sorted = new ArrayList<>(found.stream().flatMap(Alike::shown).toList());
    sorted.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().offset()));
    if (errors > MOST) {
      sorted.add(
          new Diagnostic(
              Code.TOO_MANY_PROBLEMS,
              sorted.get(sorted.size() - 1).span(),
              "There are more errors than these " + MOST + ". Mend these first."));
    }
    return List.copyOf(sorted);
  }
}
