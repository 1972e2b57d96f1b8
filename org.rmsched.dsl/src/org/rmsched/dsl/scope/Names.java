package org.rmsched.dsl.scope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.text.Values;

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

  /** Equal for labels that stand for one name. */
  private final UnaryOperator<String> loosely;

  private final List<String> names = new ArrayList<>();
  private final List<Span> declarations = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();

  /**
   * By their loose forms, the first so many names, which are entered when a label is looked for. It
   * is -1 for a form that several have.
   */
  private final Map<String, Integer> byLabel = new HashMap<>();

  private int labelled;

  private final BitSet inSheets = new BitSet();
  private final Set<String> filteredOut = new HashSet<>();
  private final List<Mention> mentions = new ArrayList<>();

  /** Other names that stand for some of these, as groups do for machines, and their members. */
  private Optional<Names> groups = Optional.empty();

  private List<int[]> members = List.of();

  Names(String noun, int limit) {
    this(noun, limit, name -> name.toLowerCase(Locale.ROOT));
  }

  private Names(String noun, int limit, UnaryOperator<String> loosely) {
    this.noun = noun;
    this.limit = limit;
    this.loosely = loosely;
  }

  /**
   * For the values of an attribute, of which a label may differ as far as it still counts as equal.
   */
  public static Names ofValues(String attribute) {
    return new Names(attribute, SizeLimits.JOBS, Values::comparable);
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
    return index < size()
        ? Spelling.write(names.get(index))
        : groups.orElseThrow().written(index - size());
  }

  /** The position in declared order, or -1. */
  public int indexOf(String name) {
    return indices.getOrDefault(name, -1);
  }

  /** Lets other names stand for some of these. Their positions follow those of these. */
  public void setGroups(Names others, List<int[]> theirMembers) {
    groups = Optional.of(others);
    members = theirMembers;
  }

  public void clearGroups() {
    groups = Optional.empty();
  }

  /** As {@link #indexOf}, or the position of a group. */
  public int indexOfOwnOrGroup(String name) {
    int own = indexOf(name);
    return own >= 0 ? own : groups.map(others -> afterOwn(others.indexOf(name))).orElse(-1);
  }

  private int afterOwn(int group) {
    return group < 0 ? -1 : size() + group;
  }

  /**
   * As {@link #indexOfOwnOrGroup}, but a spreadsheet's label may differ in case, if only one name
   * fits then.
   */
  public int indexOfLabel(String label) {
    int exact = indexOfOwnOrGroup(label);
    int own = exact >= 0 ? exact : indexLoosely(label);
    return own >= 0 ? own : groups.map(others -> afterOwn(others.indexOfLabel(label))).orElse(-1);
  }

  private int indexLoosely(String label) {
    for (; labelled < size(); labelled++) {
      byLabel.merge(loosely.apply(names.get(labelled)), labelled, (one, other) -> -1);
    }
    return byLabel.getOrDefault(loosely.apply(label), -1);
  }

  public boolean isGroup(int index) {
    return index >= size();
  }

  /** The positions of the names that a name or a group stands for. */
  public IntStream members(int index) {
    return isGroup(index) ? Arrays.stream(members.get(index - size())) : IntStream.of(index);
  }

  /** The names, and after them those of the groups. */
  public List<String> withGroups() {
    return Stream.concat(names.stream(), groups.stream().flatMap(others -> others.names.stream()))
        .toList();
  }

  /** Whether a spreadsheet mentions this name, where no rename can follow it. */
  public boolean isInSheet(int index) {
    return inSheets.get(index);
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

  public void mentionInSheet(int index) {
    if (isGroup(index)) {
      groups.orElseThrow().mentionInSheet(index - size());
    } else {
      inSheets.set(index);
    }
  }

  /** Puts the names into the order of their declarations in the text. */
  public void sort() {
    List<Integer> order =
        IntStream.range(0, size())
            .boxed()
            .sorted(Comparator.comparingInt(index -> declarations.get(index).offset()))
            .toList();
    if (IntStream.range(0, size()).allMatch(index -> order.get(index) == index)) {
      return;
    }
    List<String> oldNames = List.copyOf(names);
    List<Span> oldSpans = List.copyOf(declarations);
    BitSet wereInSheets = (BitSet) inSheets.clone();
    names.clear();
    declarations.clear();
    indices.clear();
    byLabel.clear();
    labelled = 0;
    for (int index : order) {
      inSheets.set(size(), wereInSheets.get(index));
      declare(oldNames.get(index), oldSpans.get(index));
    }
  }

  public Span declaration(int index) {
    return declarations.get(index);
  }

  public List<Mention> mentions() {
    return Collections.unmodifiableList(mentions);
  }

  public void mention(Span span, List<String> mentioned) {
    groups
        .filter(others -> mentioned.stream().anyMatch(name -> others.indexOf(name) >= 0))
        .ifPresent(others -> others.mention(span, mentioned));
    mentions.add(new Mention(span, mentioned));
  }

  /** Returns false if the name was declared before. */
  public boolean declare(String name, Span span) {
    if (indices.putIfAbsent(name, names.size()) != null) {
      return false;
    }

    declarations.add(span);
    return names.add(name);
  }
}
