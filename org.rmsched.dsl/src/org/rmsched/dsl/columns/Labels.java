package org.rmsched.dsl.columns;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rows.OpenSheet;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Names;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.text.Words;

/** Finds the names of a model that one statement's cells hold. */
public final class Labels {
  private final Context context;

  /** The labels that were met of families, and those of an attribute's values that no job has. */
  private final Set<String> families = new LinkedHashSet<>();

  public final Set<String> otherValues = new LinkedHashSet<>();

  public Labels(Context context) {
    this.context = context;
  }

  /** The position of the name in a cell; or -1, with an error. */
  public int find(OpenSheet open, SheetCell cell, Names names) {
    Optional<String> name = open.name(cell, names.noun());
    int index = name.map(names::indexOfLabel).orElse(-1);
    if (name.isPresent() && index < 0) {
      if (context.isOpen(names) && context.names.fits(names.size() + 1L, names, open.span)) {
        names.declare(name.get(), open.span);
        index = names.size() - 1;
      } else {
        Optional<String> nearest =
            context.findings.isFullOfCells()
                ? Optional.empty()
                : Words.nearest(name.get(), names.withGroups());
        open.report(
            Code.UNKNOWN_NAME,
            cell,
            "The model has no "
                + names.noun()
                + " "
                + Words.quote(name.get())
                + "."
                + Words.didYouMean(nearest.map(Spelling::write)));
      }
    }
    if (index >= 0) {
      names.mentionInSheet(index);
    }
    return index;
  }

  /**
   * The same for a table's label. A family that is not in use, and a name that a "where" has left
   * out, are -1 without an error.
   */
  public int label(OpenSheet open, SheetCell cell, Names names) {
    int index = names.indexOfLabel(cell.name());
    boolean isName =
        !cell.isEmpty()
            && cell.kind() != SheetCell.Kind.DATE
            && cell.kind() != SheetCell.Kind.ERROR;
    if (names == context.families && isName) {
      families.add(cell.name());
      if (index < 0 || !context.familiesInUse.get(index)) {
        return -1;
      }
    }
    if (isName && index < 0 && !context.kinds().contains(names)) {
      // A value that no job has.
      otherValues.add(cell.name());
      return -1;
    }
    return names.isFilteredOut(cell.name()) ? -1 : find(open, cell, names);
  }

  /** Warns of the families in use that a table has only a lookalike of. */
  void finish(OpenSheet open) {
    Lookalikes.checkLabels(context, open, families);
  }
}
