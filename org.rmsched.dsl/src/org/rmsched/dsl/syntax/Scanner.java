package org.rmsched.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.rmsched.dsl.syntax.Token.Kind;
import org.rmsched.dsl.text.Lines;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.text.Chars;

/**
 * Cuts a model into tokens, for the parser, the formatter and the highlighter. It knows where it
 * is: a keyword is a name wherever a name belongs, and inside a table the cells that stand together
 * on a line are one token. It accepts any text.
 */
public final class Scanner {
  /** The words that start a statement. */
  public static final List<String> STATEMENTS =
      List.of(
          "problem",
          "unit",
          "families",
          "machines",
          "machine",
          "jobs",
          "job",
          "processing",
          "release",
          "setup",
          "minimize");

  /** The keywords after which no name comes. */
  private static final Set<String> NAMELESS = Set.of("processing", "release", "by", "family");

  private final String text;
  private int at;
  private boolean inTable;
  private boolean inBlock;
  private boolean nameBelongs;

  /** The keyword of the statement under way. */
  private String statement = "";

  /** The token before, if it was not hidden and not cells. */
  private String previous = "";

  /** Whether a row's name, or cells, came before on this line. */
  private boolean inRow;

  public Scanner(String text) {
    this.text = text;
  }

  /** Every token of a text. */
  public static List<Token> scan(String text) {
    List<Token> tokens = new ArrayList<>();
    for (Scanner scanner = new Scanner(text); scanner.hasNext(); ) {
      tokens.add(scanner.next());
    }
    return tokens;
  }

  public boolean hasNext() {
    return at < text.length();
  }

  public Token next() {
    int start = at;
    Token token = new Token(advance(), Span.between(start, at));
    if (!token.isHidden()) {
      Kind kind = token.kind();
      previous = kind == Kind.CELLS ? "" : token.span().of(text);
      nameBelongs =
          kind == Kind.KEY
              || kind == Kind.KEYWORD && !NAMELESS.contains(previous)
              || previous.equals(",")
              || previous.equals("..");
      statement = kind == Kind.KEYWORD && STATEMENTS.contains(previous) ? previous : statement;
    }
    return token;
  }

  private Kind advance() {
    char c = text.charAt(at);
    if (Chars.isSpace(c)) {
      for (; hasNext() && Chars.isSpace(text.charAt(at)); at++) {
        inRow &= !Chars.isLineBreak(text.charAt(at));
      }
      return Kind.WS;
    }
    if (startsComment(at)) {
      return comment();
    }
    if (c == '"') {
      inRow = true;
      return string();
    }
    if (c == '}' || c == ':' || c == '{' && !inTable) {
      boolean properties = statement.equals("machine") || statement.equals("job");
      inBlock = c == ':' ? inBlock : c == '{' && properties;
      inTable = c == ':' ? inTable : c == '{' && !properties;
      statement = c == '}' ? "" : statement;
      inRow = c == ':';
      at++;
      return Kind.SIGN;
    }
    return inTable ? tablePart() : statementPart();
  }

  private boolean startsComment(int position) {
    return text.startsWith("//", position) || text.startsWith("/*", position);
  }

  private Kind comment() {
    if (text.charAt(at + 1) == '/') {
      at = Lines.endOfLine(text, at);
      return Kind.COMMENT;
    }
    int close = text.indexOf("*/", at + 2);
    at = close < 0 ? text.length() : close + 2;
    return close < 0 ? Kind.OTHER : Kind.COMMENT;
  }

  /** A string that is not closed ends with its line. */
  private Kind string() {
    for (at++; hasNext() && !Chars.isLineBreak(text.charAt(at)); at++) {
      if (text.charAt(at) == '"') {
        at++;
        break;
      }
      if (Spelling.isEscape(text, at)) {
        at++;
      }
    }
    return Kind.STRING;
  }

  private Kind statementPart() {
    if (text.charAt(at) == ',' || text.startsWith("..", at)) {
      at += text.charAt(at) == ',' ? 1 : 2;
      return Kind.SIGN;
    }
    if (inBlock && nameBelongs && startsNumber()) {
      return number();
    }
    int start = at;
    at = endOfWord(start);
    if (at == start) {
      at += Character.charCount(text.codePointAt(at));
      return Kind.OTHER;
    }
    if (allDigits(start, at)) {
      at = start;
      return number();
    }
    String word = text.substring(start, at);
    // A statement that is no property means that the block's closing brace is missing.
    if (inBlock
        && !nameBelongs
        && (word.equals("release")
            || !STATEMENTS.contains(word)
            || text.startsWith("}", nextVisible(endOfWord(nextVisible(at)))))) {
      return Kind.KEY;
    }
    inBlock &= nameBelongs;
    return !inBlock && isKeyword(word) ? Kind.KEYWORD : Kind.ID;
  }

  private boolean isKeyword(String word) {
    int next = nextVisible(at);
    return switch (word) {
      case "from" ->
          text.startsWith("\"", next) && Set.of("jobs", "processing", "setup").contains(statement);
      case "by" ->
          statement.equals("setup") && text.substring(next, endOfWord(next)).equals("family");
      case "family" -> statement.equals("setup") && previous.equals("by");
      case "sheet" -> !nameBelongs && previous.startsWith("\"");
      case "then" -> !nameBelongs && statement.equals("minimize");
      default -> !nameBelongs && STATEMENTS.contains(word);
    };
  }

  private boolean isDigitAt(int position) {
    return position < text.length() && Chars.isDigit(text.charAt(position));
  }

  private boolean startsNumber() {
    return "-.".indexOf(text.charAt(at)) >= 0 && isDigitAt(at + 1);
  }

  /**
   * With what only looks like a number, such as -5 or 8:30, so that the validator can say what is
   * wrong with it.
   */
  private Kind number() {
    at = endOfWord(at + 1);
    while (isDigitAt(at + 1)
        && (text.charAt(at) == '.' || inBlock && ":-/".indexOf(text.charAt(at)) >= 0)) {
      at = endOfWord(at + 1);
    }
    return Kind.NUMBER;
  }

  /** Past white space and comments. */
  private int nextVisible(int position) {
    int next = position;
    while (next < text.length() && (Chars.isSpace(text.charAt(next)) || startsComment(next))) {
      int close = text.startsWith("/*", next) ? text.indexOf("*/", next + 2) : 0;
      next =
          close < 0
              ? text.length()
              : close > 0
                  ? close + 2
                  : text.charAt(next) == '/' ? Lines.endOfLine(text, next) : next + 1;
    }
    return next;
  }

  private Kind tablePart() {
    int end = endOfWord(at);
    boolean label = end > at && colonFollows(end) && !(inRow && isClockTime(at, end));
    boolean lineStartsWithWord = end > at && !inRow && !Chars.isDigit(text.charAt(at));
    inRow = true;
    if (!label && !lineStartsWithWord) {
      return cells();
    }
    // A statement inside a table means that the table's closing brace is missing.
    inTable = label || !STATEMENTS.contains(text.substring(at, end));
    at = end;
    return inTable ? Kind.ID : Kind.KEYWORD;
  }

  /** Runs to the end of the line, a comment, a closing brace or the next row's name. */
  private Kind cells() {
    int start = at;
    for (at++; hasNext(); at++) {
      char c = text.charAt(at);
      if (Chars.isLineBreak(c) || c == '}' || c == '"' || c == '/' && startsComment(at)) {
        break;
      }
      if (c == ':') {
        int wordEnd = trimmed(start, at);
        int word = wordEnd;
        while (word > start && Chars.isNamePart(text.codePointBefore(word))) {
          word -= Character.charCount(text.codePointBefore(word));
        }
        if (word > start && word < wordEnd && !isClockTime(word, wordEnd)) {
          at = word;
          break;
        }
      }
    }
    at = trimmed(start, at);
    return Kind.CELLS;
  }

  private int trimmed(int start, int end) {
    int last = end;
    while (last > start && Chars.isSpace(text.charAt(last - 1))) {
      last--;
    }
    return last;
  }

  /** "1:30" in the middle of a row is a wrong cell, not a row named 1. */
  private boolean isClockTime(int start, int end) {
    return allDigits(start, end) && text.startsWith(":", end) && isDigitAt(end + 1);
  }

  private boolean colonFollows(int position) {
    return text.startsWith(":", nextVisible(position));
  }

  private int endOfWord(int start) {
    int end = start;
    while (end < text.length() && Chars.isNamePart(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }

  private boolean allDigits(int start, int end) {
    for (int position = start; position < end; position++) {
      if (!Chars.isDigit(text.charAt(position))) {
        return false;
      }
    }
    return true;
  }
}
