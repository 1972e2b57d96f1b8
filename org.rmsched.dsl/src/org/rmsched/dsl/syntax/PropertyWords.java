package org.rmsched.dsl.syntax;

import org.rmsched.model.ShopProperty;

/** What the {@link Scanner} knows of the properties in a statement's braces. */
record PropertyWords(String text, SourceText source, String statement) {
  boolean has(String word) {
    return ShopProperty.named(owner(), word).isPresent()
        || hasSteps() && (word.equals("route") || word.equals("step"));
  }

  private boolean hasSteps() {
    return statement.equals("order") || statement.equals("route");
  }

  private String owner() {
    return hasSteps() ? "job" : statement;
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
