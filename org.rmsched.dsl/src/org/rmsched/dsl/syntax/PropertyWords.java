package org.rmsched.dsl.syntax;

import java.util.Map;
import java.util.Set;
import org.rmsched.model.Need;
import org.rmsched.model.ShopProperty;

/** What the {@link Scanner} knows of the properties in a statement's braces. */
record PropertyWords(String text, SourceText source, String statement) {
  /** The keyword that may follow a property's value. */
  static final Map<String, String> QUALIFIERS =
      Map.of("rate", "per", "setup_needs", "above", "count", "during");

  /** The words other than properties that start an entry in some braces. */
  private static final Set<String> OTHER_KEYS =
      Set.of("job", "machine", "order", "step", "route", "show", "above");

  boolean takesResources(String key) {
    return ShopProperty.named(owner(), key)
        .flatMap(property -> Need.phaseOf(property.feature()))
        .isPresent();
  }

  boolean startsEntry(String word) {
    return has(word) || OTHER_KEYS.contains(word);
  }

  boolean has(String word) {
    return ShopProperty.named(owner(), word).isPresent()
        || hasSteps() && (word.equals("route") || word.equals("step"));
  }

  private boolean hasSteps() {
    return statement.equals("order") || statement.equals("route");
  }

  private String owner() {
    return hasSteps() || statement.equals("jobs")
        ? "job"
        : statement.equals("machines") ? "machine" : statement;
  }

  /**
   * Whether a word after a comma starts another property, and does not go on with a list.
   *
   * @param value the position of what follows the word
   * @param key that of the property under way
   */
  boolean followsComma(String word, int value, String key) {
    if (source.startsNumber(value)) {
      return true;
    }
    if (ShopProperty.named(owner(), key)
        .filter(property -> property.feature().isMany())
        .isEmpty()) {
      return has(word) || isValueAt(value);
    }
    // A newer property's word may be a name in an older model's list, with an attribute after it.
    return has(word) && isValueAt(value) && (isOldest(word) || source.endsEntry(value));
  }

  private boolean isValueAt(int position) {
    String word = source.wordAt(position);
    return text.startsWith("\"", position) || !word.isEmpty() && !isOldest(word);
  }

  /**
   * Only these decide what a comma separates. A newer one would change what models mean that have
   * it as a name.
   */
  private boolean isOldest(String word) {
    return ShopProperty.named(owner(), word).filter(ShopProperty::isOldest).isPresent();
  }
}
