package org.rmsched.api.input;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/** Finds a problem's machines or jobs by the names in a plan. */
final class NameIndex {
  private final List<String> names;
  private final String noun;
  private final Map<String, Integer> exact = new HashMap<>();

  /**
   * A spreadsheet drops the spaces around a name, and may change its case. It is -1 where several
   * are alike.
   */
  private final Map<String, Integer> alike = new HashMap<>();

  private int unknown;

  NameIndex(List<String> names, String noun) {
    this.names = names;
    this.noun = noun;
    for (int number = 0; number < names.size(); number++) {
      exact.put(names.get(number), number);
      alike.merge(loosely(names.get(number)), number, (one, other) -> -1);
    }
  }

  private static String loosely(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }

  /** Its number, or -1. */
  int find(String name) {
    String normal = Chars.normalize(name);
    return exact.getOrDefault(normal, alike.getOrDefault(loosely(normal), -1));
  }

  /** The same, with an error for -1. */
  int require(PlanFile.Text name) {
    int number = find(name.text());
    if (number < 0 && unknown++ < Findings.MOST) {
      name.error().accept(whyNot(name.text()));
    }
    return number;
  }

  /** What is wrong with a name that is not found. */
  String whyNot(String name) {
    return name.isEmpty()
        ? "The " + noun + "'s name is missing."
        : "The model has no "
            + noun
            + " "
            + Words.quote(name)
            + "."
            + Words.didYouMean(Words.nearest(name, names));
  }
}
