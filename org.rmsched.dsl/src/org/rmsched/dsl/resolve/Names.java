package org.rmsched.dsl.resolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;

/** The declared names of one kind, in order, and the places that mention them. */
public final class Names {
  /**
   * A place in the text that stands for some names.
   *
   * @param names one name, or those of a range
   */
  public record Mention(Span span, List<String> names, boolean declares) {}

  private final String noun;
  private final int limit;
  private final List<String> names = new ArrayList<>();
  private final List<Span> declarations = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private final List<Mention> mentions = new ArrayList<>();

  Names(String noun, int limit) {
    this.noun = noun;
    this.limit = limit;
  }

  /** "machine" or "job". */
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

  public Span declaration(int index) {
    return declarations.get(index);
  }

  public List<Mention> mentions() {
    return Collections.unmodifiableList(mentions);
  }

  void mention(Span span, List<String> mentioned, boolean declares) {
    mentions.add(new Mention(span, mentioned, declares));
  }

  /** Returns false if the name was declared before. */
  boolean declare(String name, Span span) {
    if (indices.putIfAbsent(name, names.size()) != null) {
      return false;
    }
    declarations.add(span);
    return names.add(name);
  }
}
