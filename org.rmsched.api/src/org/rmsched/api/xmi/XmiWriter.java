package org.rmsched.api.xmi;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.rmsched.model.shop.Shop;

/** Writes a shop as XMI, with all its data inside. */
public final class XmiWriter {
  private XmiWriter() {}

  /** The writer must encode as UTF-8. */
  public static void write(Shop shop, Writer out) throws IOException {
    XMIResourceImpl resource = new XMIResourceImpl(URI.createURI("shop.xmi"));
    // A copy shares the tables, and leaves the shop in its own resource, if it has one.
    resource.getContents().add(EcoreUtil.copy(shop));
    resource.save(
        out, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", XMLResource.OPTION_LINE_DELIMITER, "\n"));
  }
}
