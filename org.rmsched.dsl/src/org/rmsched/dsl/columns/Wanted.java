package org.rmsched.dsl.columns;

import java.util.List;
import org.rmsched.dsl.sheet.Role;

/**
 * A column that a statement can read.
 *
 * @param key as a mapping writes it
 * @param ownNames the headings under which it is read unasked
 * @param roles under whose common headings it is looked for, in this order
 */
public record Wanted(String key, List<String> ownNames, List<Role> roles, Need need) {
  /** What happens where there is no mapping, and no column of its own name. */
  public enum Need {
    /** It is guessed, and without it the sheet is refused. */
    REQUIRED,
    /** It is guessed. */
    NEEDED,
    /** A likely column is not read, and gets a warning. */
    OPTIONAL
  }

  public static Wanted required(String key, Role... roles) {
    return new Wanted(key, List.of(key), List.of(roles), Need.REQUIRED);
  }

  public static Wanted optional(String key, Role... roles) {
    return new Wanted(key, List.of(key), List.of(roles), Need.OPTIONAL);
  }
}
