package org.rmsched.dsl.ide;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.Shops;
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
    if (name.names() == analysis.jobs()
        && analysis.orders().all().stream()
            .anyMatch(order -> name.text().startsWith(Shops.stepName(order, "")))) {
      return Optional.of(
          "A step's job is named after its order and its step. Rename the order, or change the step's name.");
    }
    if (wanted.isBlank()
        || wanted.length() > SizeLimits.NAME
        || wanted.codePoints().anyMatch(Chars::isControl)) {
      return Optional.of("A name has from 1 to " + SizeLimits.NAME + " characters, on one line.");
    }
    boolean taken =
        !wanted.equals(name.text())
            && (name.names().indexOfOwnOrGroup(wanted) >= 0
                || name.names() == analysis.groups() && analysis.machines().indexOf(wanted) >= 0);
    return taken
        ? Optional.of(
            "There is a " + name.names().noun() + " " + Spelling.write(wanted) + " already.")
        : Optional.empty();
  }

  public static List<Edit> edits(Navigation.Name name, String typed) {
    String wanted = plain(typed);
    // The steps of an order are named after it.
    String prefix = Shops.stepName(name.text(), "");
    boolean hasSteps = name.names().noun().equals("order");
    UnaryOperator<String> renamed =
        old ->
            old.equals(name.text())
                ? wanted
                : hasSteps && old.startsWith(prefix)
                    ? Shops.stepName(wanted, old.substring(prefix.length()))
                    : old;
    return Stream.concat(
            name.names().mentions().stream(),
            hasSteps ? name.jobs().mentions().stream() : Stream.empty())
        .distinct()
        .filter(
            mention ->
                mention.names().stream()
                    .anyMatch(old -> old.equals(name.text()) || !renamed.apply(old).equals(old)))
        .map(
            mention ->
                new Edit(
                    mention.span(), Spelling.list(mention.names().stream().map(renamed).toList())))
        .toList();
  }

  private static String plain(String typed) {
    String name = typed.strip();
    return name.length() > 1 && name.startsWith("\"") && name.endsWith("\"")
        ? Spelling.read(name)
        : Chars.normalize(name);
  }
}
