package org.rmsched.dsl.sheet;

import java.util.Optional;
import java.util.Set;
import org.rmsched.model.text.Chars;

/** Yes and no, as sheets write them. */
public final class Answers {
  private static final Set<String> YES =
      Set.of(
          "yes",
          "y",
          "true",
          "1",
          "x",
          "ja",
          "j",
          "wahr",
          "si",
          "s",
          "verdadero",
          "oui",
          "o",
          "vrai");
  private static final Set<String> NO =
      Set.of("no", "n", "false", "0", "nein", "falsch", "falso", "non", "faux");

  private Answers() {}

  public static Optional<Boolean> of(SheetCell cell) {
    String word = Chars.unaccented(cell.name());
    return YES.contains(word) || NO.contains(word)
        ? Optional.of(YES.contains(word))
        : Optional.empty();
  }
}
