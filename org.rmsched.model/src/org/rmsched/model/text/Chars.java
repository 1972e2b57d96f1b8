package org.rmsched.model.text;

import java.text.Normalizer;
import java.util.Locale;

/** The classes of characters that the readers tell apart, and how wide they print. */
public final class Chars {
  private Chars() {}

  public static boolean isLineBreak(int c) {
    return c == '\n' || c == '\r';
  }

  /** White space, with no-break and zero-width spaces, a stray BOM and the Ctrl-Z of DOS. */
  public static boolean isSpace(int c) {
    if (c < 0x7f) {
      return c == ' ' || c >= '\t' && c <= '\r' || c == 0x1a;
    }
    return Character.isSpaceChar(c) || c == 0x85 || c == 0x200b || c == 0x2060 || c == 0xfeff;
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** What a name without quotes is made of. Many scripts need combining marks to spell a word. */
  public static boolean isNamePart(int c) {
    return c == '_' || Character.isLetterOrDigit(c) || isMark(c);
  }

  private static boolean isMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  /** Whether this character would steer a terminal, or is not allowed in XML. */
  public static boolean isControl(int c) {
    return Character.isISOControl(c)
        || Character.getType(c) == Character.SURROGATE
        || c == 0xfffe
        || c == 0xffff;
  }

  /** Composes accents, and turns tabs and no-break spaces into plain ones. */
  public static String normalize(String name) {
    char[] chars = Normalizer.normalize(name, Normalizer.Form.NFC).toCharArray();
    for (int at = 0; at < chars.length; at++) {
      chars[at] = chars[at] == '\t' || Character.isSpaceChar(chars[at]) ? ' ' : chars[at];
    }
    return new String(chars);
  }

  /** In lower case and without accents, for comparing words loosely. */
  public static String unaccented(String text) {
    StringBuilder plain = new StringBuilder();
    Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD)
        .codePoints()
        .filter(c -> !isMark(c))
        .forEach(plain::appendCodePoint);
    return plain.toString();
  }

  /** The text with each control character replaced by one that can be shown. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    text.codePoints().forEach(c -> shown.appendCodePoint(c == '\t' ? ' ' : isControl(c) ? '?' : c));
    return shown.toString();
  }

  /** The columns that a text takes in a fixed-width font. */
  public static int width(String text) {
    int width = 0;
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      width +=
          c < 0x300
              ? 1
              : Character.getType(c) == Character.NON_SPACING_MARK ? 0 : isWide(c) ? 2 : 1;
    }
    return width;
  }

  private static boolean isWide(int c) {
    return c >= 0x2e80 && c <= 0xd7a3 || c >= 0xff01 && c <= 0xff60 || c >= 0x1f300 && c <= 0x3fffd;
  }

  public static String padRight(String text, int width) {
    return text + " ".repeat(Math.max(0, width - width(text)));
  }

  public static String padLeft(String text, int width) {
    return " ".repeat(Math.max(0, width - width(text))) + text;
  }
}
