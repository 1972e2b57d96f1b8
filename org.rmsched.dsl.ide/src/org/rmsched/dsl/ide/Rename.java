package org.rmsched.dsl.ide;

import java.util.List;
import java.util.Optional;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.text.Chars;

/**
 * Renames anything that is declared, wherever the model mentions it. A range that holds it is
 * split.
 */
public final class Rename {
  private Rename() {}

  /** Why a name cannot be given this new one, which may be typed with or without quotes. */
  public static Optional<String> objection(Analysis analysis, Navigation.Name name, String typed) {
    String wanted = plain(typed);
    if (analysis.diagnostics().stream().anyMatch(found -> found.code().hidesNames())) {
      return Optional.of(
          "Part of the model cannot be read, so some mentions could be missed. Mend its errors first.");
    }
    if (name.names().isInSheet(name.index())) {
      return Optional.of(
          "A spreadsheet has this name too, and would no longer match. Change it there and here together.");
    }
    if (wanted.isBlank()
        || wanted.length() > SizeLimits.NAME
        || wanted.codePoints().anyMatch(Chars::isControl)) {
      return Optional.of("A name has from 1 to " + SizeLimits.NAME + " characters, on one line.");
    }
    boolean taken = !wanted.equals(name.text()) && name.names().indexOf(wanted) >= 0;
    return taken
        ? Optional.of(
            "There is a " + name.names().noun() + " " + Spelling.write(wanted) + " already.")
        : Optional.empty();
  }

  public static List<Edit> edits(Navigation.Name name, String typed) {
    String wanted = plain(typed);
    return name.names().mentions().stream()
        .filter(mention -> mention.names().contains(name.text()))
        .map(
            mention ->
                new Edit(
                    mention.span(),
                    Spelling.list(
                        mention.names().stream()
                            .map(old -> old.equals(name.text()) ? wanted : old)
                            .toList())))
        .toList();
  }

  private static String plain(String typed) {
    String name = typed.strip();
    return name.length() > 1 && name.startsWith("\"") && name.endsWith("\"")
        ? Spelling.read(name)
        : Chars.normalize(name);
  }
}
