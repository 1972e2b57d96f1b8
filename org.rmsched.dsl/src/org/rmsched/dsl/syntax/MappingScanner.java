package org.rmsched.dsl.syntax;

import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.rmsched.model.SizeLimits;

/**
 * What the {@link Scanner} knows inside the block after a sheet's name: its keywords, and its
 * formulas.
 */
final class MappingScanner {
  /** The words that say how a mapped column is read. */
  private static final Set<String> COLUMN_WORDS = Set.of("as", "in", "per");

  /** Newer keywords, which older models may have as attributes. */
  private static final Set<String> NEWER_WORDS = Set.of("join", "of", "if");

  private static final String OPERATORS = "+-*/";

  /** The part of an entry that is under way. */
  private enum Part {
    FORMULA,
    JOINED_FILE,
    OTHER
  }

  private final String text;
  private final SourceText source;
  private Part part = Part.OTHER;
  private boolean isAfterKey;
  private boolean isAfterJoin;
  private boolean isAfterName;
  private int brackets;

  MappingScanner(String text, SourceText source) {
    this.text = text;
    this.source = source;
  }

  /** Takes in a token that is not hidden. */
  void see(Token.Kind kind, String token) {
    isAfterKey = kind == Token.Kind.KEY;
    isAfterJoin = kind == Token.Kind.KEYWORD && token.equals("join");
    boolean isName =
        kind == Token.Kind.ID || kind == Token.Kind.STRING || kind == Token.Kind.NUMBER;
    part = isName && isAfterName ? Part.OTHER : part;
    isAfterName = isName;
    if (isAfterKey) {
      part = Part.FORMULA;
      brackets = 0;
    } else if (isAfterJoin) {
      part = Part.JOINED_FILE;
    } else if (token.equals("{")
        || kind == Token.Kind.KEYWORD && !Set.of("of", "optional", "sheet").contains(token)) {
      part = Part.OTHER;
    }
  }

  /** Whether a column's headings have been read, and nothing after them. */
  boolean isAfterFormula() {
    return part == Part.FORMULA && !isAfterKey;
  }

  /** Whether a word that ends at a position is a keyword. */
  boolean isKeyword(String word, int end, boolean nameIsDue, Predicate<String> isAttribute) {
    if (nameIsDue) {
      return isAfterKey && COLUMN_WORDS.contains(word)
          || isAfterJoin
              && word.equals("optional")
              && text.startsWith("\"", source.nextVisible(end));
    }
    return COLUMN_WORDS.contains(word)
        || word.equals("where")
        || part == Part.JOINED_FILE && (word.equals("sheet") || word.equals("on"))
        || NEWER_WORDS.contains(word) && !isAttribute.test(word);
  }

  /**
   * The kind of the character at a position, if it is a formula's operator or bracket. A bracket
   * past the limit is none of the grammar's.
   */
  Optional<Token.Kind> sign(int position, boolean nameIsDue) {
    char c = text.charAt(position);
    if (part != Part.FORMULA) {
      return Optional.empty();
    }
    if (c == '(' && nameIsDue && !(isAfterKey && opensCodes(position))) {
      return Optional.of(
          ++brackets > SizeLimits.FORMULA_DEPTH ? Token.Kind.OTHER : Token.Kind.OPEN);
    }
    if (c == ')' && brackets > 0) {
      brackets--;
      return Optional.of(Token.Kind.SIGN);
    }
    return Optional.of(Token.Kind.SIGN).filter(kind -> !nameIsDue && OPERATORS.indexOf(c) >= 0);
  }

  /** Codes are pairs of names, with no operator between them. */
  private boolean opensCodes(int bracket) {
    int first = source.nextVisible(bracket + 1);
    int end =
        source.startsNumber(first) ? source.endOfNumber(first, false) : source.endOfName(first);
    int second = source.nextVisible(end);
    return end > first
        && (source.endOfName(second) > second && !source.wordAt(second).equals("of")
            || second > end && source.startsNumber(second));
  }

  /** In a formula, 60/2 is two numbers. On its own it is a heading, as a date may be. */
  int endOfNumber(int start) {
    int whole = source.endOfNumber(start, true);
    int next = source.nextVisible(whole);
    boolean isAlone =
        isAfterKey && (next == text.length() || OPERATORS.indexOf(text.charAt(next)) < 0);
    return part == Part.FORMULA && !isAlone ? source.endOfNumber(start, false) : whole;
  }
}
