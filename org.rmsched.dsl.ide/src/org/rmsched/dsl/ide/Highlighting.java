package org.rmsched.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rmsched.dsl.syntax.Scanner;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.syntax.Token;
import org.rmsched.dsl.text.Span;

/** Gives the tokens of a text their styles. It needs no analysis, so it keeps up with typing. */
public final class Highlighting {
  private Highlighting() {}

  /** How a token is shown. */
  public enum Style {
    KEYWORD,
    LABEL,
    STRING,
    NUMBER,
    COMMENT
  }

  /** A styled stretch of text. */
  public record Styled(Span span, Style style) {}

  /** The styled tokens that reach past an offset, in order. */
  public static List<Styled> from(String text, int offset) {
    List<Styled> styled = new ArrayList<>();

    for (Scanner scanner = new Scanner(text); scanner.hasNext(); ) {
      Token token = scanner.next();
      if (token.span().end() > offset) {
        style(text, token).ifPresent(style -> styled.add(new Styled(token.span(), style)));
      }
    }
    return styled;
  }

  private static Optional<Style> style(String text, Token token) {
    boolean isLabel = text.startsWith(":", token.span().end());
    return Optional.ofNullable(
        switch (token.kind()) {
          case COMMENT -> Style.COMMENT;
          case OTHER -> text.startsWith("/*", token.span().offset()) ? Style.COMMENT : null;
          case CELLS, NUMBER, AMOUNT -> Style.NUMBER;
          case STRING -> isLabel ? Style.LABEL : Style.STRING;
          case KEYWORD -> Style.KEYWORD;
          case KEY -> Style.LABEL;
          case ID ->
              token.span().of(text).equals(Spelling.INITIAL) && isLabel
                  ? Style.KEYWORD
                  : isLabel ? Style.LABEL : null;
          default -> null;
        });
  }
}
