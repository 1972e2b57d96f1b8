package org.rmsched.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.rmsched.dsl.syntax.Token.Kind;
import org.rmsched.dsl.text.Chars;
import org.rmsched.dsl.text.Lines;
import org.rmsched.dsl.text.Span;

/**
 * Cuts a model into tokens, for the parser, the formatter and the highlighter. Inside a table, the
 * cells that stand together on a line are one token, and a word before a colon is a row's name even
 * if it is a keyword. It accepts any text.
 */
public final class Scanner {
  /** The words that start a statement. */
  public static final List<String> STATEMENTS =
      List.of("problem", "machines", "jobs", "processing", "setup", "minimize");

  private final String text;
  private int at;
  private boolean inTable;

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
    Kind kind = advance();
    return new Token(kind, Span.between(start, at));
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
      inTable = c == '{' || c == ':' && inTable;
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
    int start = at;
    at = endOfWord(start);
    if (at == start) {
      at += Character.charCount(text.codePointAt(at));
      return Kind.OTHER;
    }
    if (!allDigits(start, at)) {
      return STATEMENTS.contains(text.substring(start, at)) ? Kind.KEYWORD : Kind.ID;
    }
    if (text.startsWith(".", at) && at + 1 < text.length() && Chars.isDigit(text.charAt(at + 1))) {
      at = endOfWord(at + 1);
    }
    return Kind.NUMBER;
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
    return allDigits(start, end)
        && text.startsWith(":", end)
        && end + 1 < text.length()
        && Chars.isDigit(text.charAt(end + 1));
  }

  private boolean colonFollows(int position) {
    int next = position;
    while (next < text.length() && Chars.isSpace(text.charAt(next))) {
      next++;
    }
    return text.startsWith(":", next);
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
