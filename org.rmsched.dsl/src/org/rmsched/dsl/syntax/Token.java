package org.rmsched.dsl.syntax;

import org.rmsched.dsl.text.Span;

/** A token of a model. The tokens of a text cover it without gaps. */
public record Token(Kind kind, Span span) {
  /** All but KEYWORD and SIGN are the grammar's terminals of the same name. */
  public enum Kind {
    KEYWORD,
    SIGN,
    ID,
    STRING,
    NUMBER,
    CELLS,
    KEY,
    AMOUNT,
    OPEN,
    SEPARATOR,
    COMMENT,
    WS,
    OTHER
  }

  public boolean isHidden() {
    return kind == Kind.WS || kind == Kind.COMMENT;
  }
}
