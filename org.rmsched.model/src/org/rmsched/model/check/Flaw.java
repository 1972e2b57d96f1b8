package org.rmsched.model.check;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/**
 * What is wrong with a part of a shop, in a sentence or two.
 *
 * @param about the part's feature or attribute that is at fault, if it is one alone
 */
public record Flaw(Kind kind, EObject part, Optional<EObject> about, String message) {
  /** The kinds of flaw. The last four leave a shop that can be solved. */
  public enum Kind {
    MALFORMED,
    BAD_VALUE,
    DUPLICATE,
    PAST_LIMIT,
    OVERSIZED_TIME,
    NO_TIME,
    NO_MACHINE,
    NO_FAMILY,
    CYCLE,
    NO_EFFECT,
    FORBIDDEN_DIAGONAL,
    CANNOT_BE_MET,
    FITS_NO_GAP
  }

  public boolean isError() {
    return kind.compareTo(Kind.NO_EFFECT) < 0;
  }
}
