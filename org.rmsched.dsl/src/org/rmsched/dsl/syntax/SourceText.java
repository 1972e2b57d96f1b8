package org.rmsched.dsl.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rmsched.dsl.text.Lines;
import org.rmsched.model.text.Chars;

/** A model's text, with what can be told of it at a position without knowing what came before. */
final class SourceText {
  /** What goes on with a date: its time of day. */
  private static final Pattern DATE = Pattern.compile("\\d+[-/.]\\d+[-/.]\\d+");

  private static final Pattern TIME_OF_DAY = Pattern.compile("[ \\t]+(?=\\d{1,2}:\\d\\d)");

  /** What goes on with a time of day. */
  private static final Pattern HALF_DAY_OR_OFFSET =
      Pattern.compile(" ?[AaPp][Mm]\\b|\\+\\d\\d:?\\d\\d");

  private final String text;

  /** The last brace that was looked for, so that no text is searched twice. */
  private int nextBrace = -1;

  /** The braces that nothing closes, once they are asked for. */
  private Optional<Set<Integer>> unclosed = Optional.empty();

  SourceText(String text) {
    this.text = text;
  }

  /** The word at a position; or an empty text. */
  String wordAt(int position) {
    return text.substring(position, endOfWord(position));
  }

  /** Whether the next brace is a closing one. Positions must not fall from call to call. */
  boolean closesNext(int position) {
    if (nextBrace < position) {
      nextBrace = position;
      while (nextBrace < text.length() && "{}".indexOf(text.charAt(nextBrace)) < 0) {
        nextBrace++;
      }
    }
    return text.startsWith("}", nextBrace);
  }

  /** Whether the brace that opens at a position has a closing one. */
  boolean isClosed(int opening) {
    if (unclosed.isEmpty()) {
      Deque<Integer> open = new ArrayDeque<>();
      for (int at = nextVisible(0);
          at < text.length();
          at = nextVisible(Math.max(at + 1, endOfName(at)))) {
        if (text.charAt(at) == '{') {
          open.push(at);
        } else if (text.charAt(at) == '}') {
          open.poll();
        }
      }
      unclosed = Optional.of(Set.copyOf(open));
    }
    return !unclosed.get().contains(opening);
  }

  /** Whether a name stands at a position, and after it a table or a file. */
  boolean isBeforeTable(int position) {
    int next = nextVisible(endOfName(position));
    return endOfName(position) > position
        && (text.startsWith("{", next)
            || wordAt(next).equals("from") && text.startsWith("\"", nextVisible(endOfWord(next))));
  }

  int endOfName(int start) {
    return text.startsWith("\"", start) ? endOfString(start) : endOfWord(start);
  }

  /** Whether the name at a position is the last before a comma, a brace or the end of its line. */
  boolean endsEntry(int position) {
    int end = endOfName(position);
    int next = nextVisible(end);
    return next == text.length()
        || ",{}".indexOf(text.charAt(next)) >= 0
        || text.substring(end, next).chars().anyMatch(Chars::isLineBreak);
  }

  /** A string that is not closed ends with its line. */
  int endOfString(int start) {
    int end = start + 1;
    while (end < text.length() && !Chars.isLineBreak(text.charAt(end)) && text.charAt(end) != '"') {
      end += Spelling.isEscape(text, end) ? 2 : 1;
    }
    return text.startsWith("\"", end) ? end + 1 : end;
  }

  /** Whether a digit stands here, or after a sign or a point. */
  boolean startsNumber(int position) {
    return isDigitAt(position)
        || isDigitAt(position + 1) && "-.".indexOf(text.charAt(position)) >= 0;
  }

  /**
   * The end of a number. A value also takes in the rest of a date or a clock time, and what only
   * looks like one, so that the validator can say what is wrong with it.
   */
  int endOfNumber(int start, boolean isValue) {
    int end = endOfWord(start + 1);
    while (isDigitAt(end + 1)
        && (text.charAt(end) == '.' || isValue && ":-/".indexOf(text.charAt(end)) >= 0)) {
      end = endOfWord(end + 1);
    }
    if (isValue && DATE.matcher(text).region(start, end).matches()) {
      Matcher gap = TIME_OF_DAY.matcher(text).region(end, text.length());
      end = gap.lookingAt() ? endOfNumber(gap.end(), true) : end;
    }
    if (isValue && text.substring(start, end).contains(":")) {
      Matcher rest = HALF_DAY_OR_OFFSET.matcher(text).region(end, text.length());
      end = rest.lookingAt() ? rest.end() : end;
    }
    return end;
  }

  boolean startsComment(int position) {
    return text.startsWith("//", position) || text.startsWith("/*", position);
  }

  boolean isDigitAt(int position) {
    return position < text.length() && Chars.isDigit(text.charAt(position));
  }

  /** Past white space and comments. */
  int nextVisible(int position) {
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

  int trimmed(int start, int end) {
    int last = end;
    while (last > start && Chars.isSpace(text.charAt(last - 1))) {
      last--;
    }
    return last;
  }

  /** "1:30" in the middle of a row is a wrong cell, not a row named 1. */
  boolean isClockTime(int start, int end) {
    return allDigits(start, end) && text.startsWith(":", end) && isDigitAt(end + 1);
  }

  int endOfWord(int start) {
    int end = start;
    while (end < text.length() && Chars.isNamePart(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }

  boolean allDigits(int start, int end) {
    for (int position = start; position < end; position++) {
      if (!Chars.isDigit(text.charAt(position))) {
        return false;
      }
    }
    return true;
  }

  /** Cells run to the end of the line, a comment, a closing brace or the next row's name. */
  int endOfCells(int start) {
    int at = start;
    for (at++; at < text.length(); at++) {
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
    return trimmed(start, at);
  }
}
