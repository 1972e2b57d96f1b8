package org.rmsched.dsl.diagnostic;

import java.util.EnumSet;
import java.util.Locale;
import org.rmsched.model.check.Flaw;

/** The kinds of diagnostic. */
public enum Code {
  SYNTAX(Kind.LOCAL),
  STRAY_TEXT(Kind.LOCAL),
  BAD_NAME(Kind.LOCAL),
  BAD_RANGE(Kind.LOCAL),
  BAD_TIME(Kind.LOCAL),
  NEGATIVE_TIME(Kind.LOCAL),
  OVERSIZED_TIME(Kind.LOCAL),
  MIXED_SEPARATORS(Kind.LOCAL),
  EMPTY_CELL(Kind.LOCAL),
  UNLABELLED_ROW(Kind.LOCAL),
  PAST_LIMIT(Kind.LOCAL),
  UNKNOWN_GOAL(Kind.LOCAL),
  BAD_FILE(Kind.LOCAL),
  BAD_PROPERTY(Kind.LOCAL),
  BAD_SHEET(Kind.LOCAL),
  BAD_DATE(Kind.LOCAL),
  /** Its replacement is a statement to add. */
  NEEDS_STATEMENT(Kind.LOCAL),
  /** Its replacement has a line for each column's mapping that would mend it. */
  NEEDS_MAPPING(Kind.LOCAL),
  NO_TIME(Kind.CROSS),
  NO_FAMILY(Kind.CROSS),
  TOO_MANY_PROBLEMS(Kind.LOCAL),
  EMPTY_MODEL(Kind.CROSS),
  DUPLICATE(Kind.CROSS),
  UNKNOWN_NAME(Kind.CROSS),
  ROW_LENGTH(Kind.CROSS),
  MISSING_ROW(Kind.CROSS),
  REPEATED_ROW(Kind.CROSS),
  MISSING_TABLE(Kind.CROSS),
  NO_MACHINE_FOR_JOB(Kind.CROSS),
  CYCLE(Kind.CROSS),
  ROUNDED(Kind.WARNING),
  AMBIGUOUS_COMMA(Kind.WARNING),
  UNUSED_TABLE(Kind.WARNING),
  NO_EFFECT(Kind.WARNING),
  FORBIDDEN_DIAGONAL(Kind.WARNING),
  ABSENT_SETUPS(Kind.WARNING),
  /** Its replacement is as for {@link #NEEDS_MAPPING}. */
  LIKELY_MAPPING(Kind.WARNING),
  LIKELY_NAME(Kind.WARNING),
  DOUBTFUL_READING(Kind.WARNING),
  /** A doubt of an import. Its replacement confirms it. */
  UNCONFIRMED(Kind.WARNING),
  CANNOT_BE_MET(Kind.WARNING),
  FITS_NO_GAP(Kind.NOTE),
  PASSED_OVER(Kind.NOTE),
  READ_AS(Kind.NOTE);

  private enum Kind {
    /** An error that its own text shows. */
    LOCAL,
    /** An error found by comparing parts of the model. */
    CROSS,
    WARNING,
    NOTE
  }

  private final Kind kind;

  Code(Kind kind) {
    this.kind = kind;
  }

  /** As tools see it: "row-length". */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The code of an {@link #id}. */
  public static Code ofId(String id) {
    return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  public boolean isError() {
    return kind == Kind.LOCAL || kind == Kind.CROSS;
  }

  public boolean isNote() {
    return kind == Kind.NOTE;
  }

  /** Whether this can leave names in the text unread. */
  public boolean hidesNames() {
    return EnumSet.of(
            SYNTAX, STRAY_TEXT, BAD_NAME, BAD_RANGE, BAD_SHEET, PAST_LIMIT, TOO_MANY_PROBLEMS)
        .contains(this);
  }

  /** Whether this may be a mere consequence of another part of the model being unreadable. */
  boolean mayBeConsequence() {
    return kind == Kind.CROSS;
  }

  /** The code of a kind of flaw in a shop. */
  public static Code of(Flaw.Kind kind) {
    return switch (kind) {
      case MALFORMED -> BAD_FILE;
      case BAD_VALUE -> BAD_PROPERTY;
      case DUPLICATE -> DUPLICATE;
      case PAST_LIMIT -> PAST_LIMIT;
      case OVERSIZED_TIME -> OVERSIZED_TIME;
      case NO_TIME -> NO_TIME;
      case NO_MACHINE -> NO_MACHINE_FOR_JOB;
      case NO_FAMILY -> NO_FAMILY;
      case CYCLE -> CYCLE;
      case NO_EFFECT -> NO_EFFECT;
      case FORBIDDEN_DIAGONAL -> FORBIDDEN_DIAGONAL;
      case CANNOT_BE_MET -> CANNOT_BE_MET;
      case FITS_NO_GAP -> FITS_NO_GAP;
    };
  }
}
