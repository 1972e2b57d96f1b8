package org.rmsched.api.xmi;

import java.util.IdentityHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMIResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.shop.Alternative;
import org.rmsched.model.shop.Amount;
import org.rmsched.model.shop.AttributeValue;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Share;
import org.rmsched.model.shop.ShopPackage;
import org.rmsched.model.shop.ShownCell;
import org.rmsched.model.text.Words;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/**
 * EMF's reader of XMI, held to the shop's package and to the limits. It notes where each object
 * stands, and gives up at the first error.
 */
@NonNullByDefault({})
final class ShopHandler extends SAXXMIHandler {
  /** Room for the shop itself, and for its goals and their terms. */
  private static final int MOST_TERMS = 1_000;

  /**
   * Every object of the largest shop, but what its jobs hold. Each machine may have a matrix, a
   * changeover and a table by each attribute.
   */
  private static final int MOST_OBJECTS =
      2 * SizeLimits.JOBS
          + SizeLimits.SHOWN_COLUMNS
          + (3 + SizeLimits.ATTRIBUTES) * SizeLimits.MACHINES
          + SizeLimits.GROUPS
          + SizeLimits.FAMILIES
          + SizeLimits.RESOURCES
          + SizeLimits.CALENDARS
          + SizeLimits.CALENDAR_ENTRIES
          + SizeLimits.ATTRIBUTES
          + SizeLimits.RULES
          + MOST_TERMS;

  private static final long MOST_VALUES = (long) SizeLimits.JOBS * SizeLimits.ATTRIBUTES;

  /** A line and a column, counted from 1. */
  record Place(int line, int column) {}

  /** Ends the reading. */
  static final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1;
    final int line;
    final int column;

    Refused(String message, int line, int column) {
      super(message);
      this.line = line;
      this.column = column;
    }
  }

  private final Map<EObject, Place> places = new IdentityHashMap<>();
  private long values;
  private int jobs;

  ShopHandler(XMIResource resource) {
    super(resource, new XMIHelperImpl(resource), Map.of());
  }

  int line() {
    return getLineNumber();
  }

  int column() {
    return getColumnNumber();
  }

  Place placeOf(EObject part) {
    return places.getOrDefault(part, new Place(1, 1));
  }

  /** EMF would try to load an unknown package from its URI. */
  @Override
  protected EPackage getPackageForURI(String uri) {
    if (!ShopPackage.eNS_URI.equals(uri)) {
      throw refused("This is not a shop: its namespace must be " + ShopPackage.eNS_URI + ".");
    }
    return ShopPackage.eINSTANCE;
  }

  /** Schema locations name other files, which are not wanted. */
  @Override
  protected void handleSchemaLocation() {}

  @Override
  protected void handleProxy(InternalEObject proxy, String uri) {
    throw refused(
        "A shop must not refer to another file, as this does to " + Words.quote(uri) + ".");
  }

  @Override
  protected void handleObjectAttribs(EObject object) {
    places.put(object, new Place(line(), column()));
    values +=
        object instanceof AttributeValue
                || object instanceof Alternative
                || object instanceof ShownCell
                || object instanceof Amount
                || object instanceof Share
            ? 1
            : 0;
    jobs += object instanceof Job ? 1 : 0;
    if (jobs > SizeLimits.JOBS || places.size() - values > MOST_OBJECTS || values > MOST_VALUES) {
      throw refused(
          "This holds more than the limits of "
              + Words.count(SizeLimits.JOBS, "job")
              + ", "
              + Words.count(SizeLimits.MACHINES, "machine")
              + ", "
              + Words.count(SizeLimits.FAMILIES, "family")
              + " and their other parts.");
    }
    super.handleObjectAttribs(object);
  }

  @Override
  public void error(XMIException error) {
    throw new Refused(explain(error), error.getLine(), error.getColumn());
  }

  @Override
  public void fatalError(SAXParseException error) throws SAXException {
    throw error;
  }

  private static String explain(XMIException error) {
    if (error instanceof UnresolvedReferenceException dangling) {
      return "The reference "
          + Words.quote(dangling.getReference())
          + " leads to nothing in this shop.";
    }
    if (error instanceof FeatureNotFoundException unknown) {
      return "A shop has no " + Words.quote(String.valueOf(unknown.getName())) + " here.";
    }
    if (error instanceof IllegalValueException wrong) {
      boolean ownWords = wrong.getCause() instanceof IllegalArgumentException;
      return "This is no valid "
          + wrong.getFeature().getName()
          + "."
          + (ownWords ? " " + shorten(wrong.getCause().getMessage()) : "");
    }
    return "This is not what a shop's XMI has here.";
  }

  /** EMF's own messages quote the whole value, however long. */
  private static String shorten(String message) {
    return message == null || message.length() > 2 * SizeLimits.NAME ? "" : message;
  }

  private Refused refused(String message) {
    return new Refused(message, line(), column());
  }
}
