package org.rmsched.dsl.resolve;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.dsl.syntax.Scanner;
import org.rmsched.dsl.syntax.Token;
import org.rmsched.dsl.text.Lines;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.text.Chars;

/**
 * The doubts that an import leaves in a model, as comments such as {@code // Unsure (k3x): The
 * sheet gives no unit.} Each is a warning until it is confirmed or its line is corrected. The tag
 * in brackets is a checksum of what stands before the comment, so it tells a corrected line, and no
 * comment that a person has written is taken for a doubt.
 */
public final class Doubts {
  /** What takes the place of a doubt's mark when the user confirms it. */
  private static final String CONFIRMED = "// Confirmed:";

  private static final String OPENING = "// Unsure (";
  private static final Pattern MARK = Pattern.compile(Pattern.quote(OPENING) + "(\\w{3})\\):");

  /** Laying a line out anew, or moving its sheet, does not correct it. */
  private static final Pattern IMMATERIAL =
      Pattern.compile("(?i)\\s+|\"[^\"]*\\.(?:csv|tsv|txt|xlsx|xlsm)\"");

  private static final int RADIX = Character.MAX_RADIX;

  /** The least number of three digits. */
  private static final int FIRST_TAG = RADIX * RADIX;

  private Doubts() {}

  /** A line with a doubt. The code is empty for a doubt about what is left out. */
  public static String mark(String code, String doubt) {
    return (code.isEmpty() ? "" : code + " ")
        + OPENING
        + tag(code)
        + "): "
        + Chars.printable(doubt);
  }

  private static String tag(String code) {
    int sum = IMMATERIAL.matcher(code).replaceAll("").hashCode();
    return Integer.toString(FIRST_TAG + Math.floorMod(sum, FIRST_TAG * (RADIX - 1)), RADIX);
  }

  /** Warns of each doubt that is still open. */
  static void report(String text, Findings findings) {
    if (!text.contains(OPENING)) {
      return;
    }
    for (Scanner scanner = new Scanner(text); scanner.hasNext(); ) {
      Token token = scanner.next();
      if (token.kind() != Token.Kind.COMMENT) {
        continue;
      }
      int at = token.span().offset();
      String comment = token.span().of(text);
      Matcher mark = MARK.matcher(comment);
      if (mark.lookingAt()
          && mark.group(1).equals(tag(text.substring(Lines.startOfLine(text, at), at)))) {
        findings.add(
            new Diagnostic(
                Code.UNCONFIRMED,
                new Span(at, mark.end()),
                "Import is unsure: " + Chars.printable(comment.substring(mark.end()).strip()),
                Optional.of(CONFIRMED)));
      }
    }
  }
}
