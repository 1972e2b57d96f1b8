package org.rmsched.dsl.scope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;

/** The declared names of one kind, in order, and the places that mention them. */
public final class Names {
  /**
   * A place in the text that stands for some names.
   *
   * @param names one name, or those of a range
   */
  public record Mention(Span span, List<String> names) {}

  private final String noun;
  private final int limit;
  private final List<String> names = new ArrayList<>();
  private final List<Span> declarations = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private final Map<String, Integer> byLowerCase = new HashMap<>();
  private final Set<String> inSheets = new HashSet<>();
  private final Set<String> filteredOut = new HashSet<>();
  private final List<Mention> mentions = new ArrayList<>();

  Names(String noun, int limit) {
    this.noun = noun;
    this.limit = limit;
  }

  /** Such as "machine". */
  public String noun() {
    return noun;
  }

  int limit() {
    return limit;
  }

  public int size() {
    return names.size();
  }

  public List<String> all() {
    return Collections.unmodifiableList(names);
  }

  /** The name as a model writes it. */
  public String written(int index) {
    return Spelling.write(names.get(index));
  }

  /** The position in declared order, or -1. */
  public int indexOf(String name) {
    return indices.getOrDefault(name, -1);
  }

  /**
   * As {@link #indexOf}, but a spreadsheet's label may differ in case, if only one name fits then.
   */
  public int indexOfLabel(String label) {
    int exact = indexOf(label);
    return exact >= 0 ? exact : byLowerCase.getOrDefault(label.toLowerCase(Locale.ROOT), -1);
  }

  /** Whether a spreadsheet mentions this name, where no rename can follow it. */
  public boolean isInSheet(int index) {
    return inSheets.contains(names.get(index));
  }

  /** Notes a name whose row a "where" has left out. Other sheets may still have it. */
  public void filterOut(String name) {
    filteredOut.add(name.toLowerCase(Locale.ROOT));
  }

  public boolean isFilteredOut(String label) {
    return !filteredOut.isEmpty()
        && indexOfLabel(label) < 0
        && filteredOut.contains(label.toLowerCase(Locale.ROOT));
  }

  public void mentionInSheet(String name) {
    inSheets.add(name);
  }

  /** Puts the names into the order of their declarations in the text. */
  public void sort() {
    List<Integer> order =
        IntStream.range(0, size())
            .boxed()
            .sorted(Comparator.comparingInt(index -> declarations.get(index).offset()))
            .toList();
    List<String> oldNames = List.copyOf(names);
    List<Span> oldSpans = List.copyOf(declarations);
    names.clear();
    declarations.clear();
    indices.clear();
    byLowerCase.clear();
    order.forEach(index -> declare(oldNames.get(index), oldSpans.get(index)));
  }

  public Span declaration(int index) {
    return declarations.get(index);
  }

  public List<Mention> mentions() {
    return Collections.unmodifiableList(mentions);
  }

  public void mention(Span span, List<String> mentioned) {
    mentions.add(new Mention(span, mentioned));
  }

  /** Returns false if the name was declared before. */
  public boolean declare(String name, Span span) {
    if (indices.putIfAbsent(name, names.size()) != null) {
      return false;
    }
    byLowerCase.merge(name.toLowerCase(Locale.ROOT), names.size(), (one, other) -> -1);
    declarations.add(span);
    return names.add(name);
  }
}
