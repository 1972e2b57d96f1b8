package org.rmsched.api.xmi;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.dsl.text.Lines;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.check.Flaw;
import org.rmsched.model.check.ShopCheck;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.text.Chars;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/**
 * Reads a shop from XMI that anyone may have written. Nothing outside the text is ever opened: no
 * document type or entity, no other package, no other resource. Then the shop is checked, and each
 * flaw is placed at its element.
 */
public final class XmiReader {
  private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";

  private final String text;
  private final Findings findings;
  private final XMIResourceImpl resource =
      new XMIResourceImpl(URI.createURI("shop.xmi")) {
        /** A shop has no ids, and EMF would search all of it for each that is asked for. */
        @Override
        protected @Nullable EObject getEObjectByID(@Nullable String id) {
          return null;
        }
      };

  private XmiReader(String text, Findings findings) {
    this.text = text;
    this.findings = findings;
  }

  /** No model and no benchmark file starts with a tag. */
  public static boolean recognises(String text) {
    return text.chars().dropWhile(Chars::isSpace).findFirst().orElse(0) == '<';
  }

  public static Optional<Shop> read(String text, Findings findings) {
    return new XmiReader(text, findings).read();
  }

  private Optional<Shop> read() {
    ShopHandler handler = new ShopHandler(resource);
    try {
      parser().parse(new InputSource(new StringReader(text)), handler);
    } catch (ShopHandler.Refused e) {
      return refuse(e.line, e.column, String.valueOf(e.getMessage()));
    } catch (SAXParseException e) {
      String why = String.valueOf(e.getMessage());
      return refuse(
          e.getLineNumber(),
          e.getColumnNumber(),
          why.contains(NO_DOCTYPE)
              ? "A shop's XMI must not have a document type or entities."
              : "This is not valid XML. " + why);
    } catch (SAXException | IOException | RuntimeException e) {
      // EMF's own failures on elements that no writer makes.
      return refuse(handler.line(), handler.column(), "This is not what a shop's XMI has here.");
    }
    if (resource.getContents().size() != 1
        || !(resource.getContents().get(0) instanceof Shop shop)) {
      return refuse(
          1, 1, "An XMI file must hold one shop, as 'rmsched convert --format xmi' writes it.");
    }
    List<Flaw> flaws = ShopCheck.flaws(shop);
    if (!flaws.isEmpty()) {
      Lines lines = new Lines(text);
      for (Flaw flaw : flaws) {
        ShopHandler.Place place = handler.placeOf(flaw.part());
        findings.add(
            flaw.isError() ? Code.BAD_FILE : Code.of(flaw.kind()),
            tagBefore(lines, place.line(), place.column()),
            flaw.message());
      }
    }
    if (findings.hasErrors()) {
      return Optional.empty();
    }
    normalizeNames(shop);
    return Optional.of(shop);
  }

  /** As in a model, so that a plan's names find their jobs. */
  private static void normalizeNames(Shop shop) {
    Stream.of(shop.getFamilies(), shop.getMachines(), shop.getJobs(), shop.getOrders())
        .<Named>flatMap(List::stream)
        .forEach(part -> part.setName(Chars.normalize(part.getName())));
  }

  private static SAXParser parser() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature(NO_DOCTYPE, true);
      SAXParser parser = factory.newSAXParser();
      // Without a document type the only entities are escapes such as &quot;, and a large shop has
      // many.
      parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
      parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("Java's own XML parser lacks a standard feature.", e);
    }
  }

  private Optional<Shop> refuse(int line, int column, String message) {
    findings.add(Code.BAD_FILE, tagBefore(new Lines(text), line, column), message);
    return Optional.empty();
  }

  /** The parser stands at the end of a tag, and a reader looks for its start. */
  private Span tagBefore(Lines lines, int line, int column) {
    Span whole = lines.span(Math.max(1, Math.min(lines.count(), line)) - 1);
    int offset = Math.min(whole.end(), whole.offset() + Math.max(1, column) - 1);
    return new Span(Math.max(0, text.lastIndexOf('<', offset - 1)), 1);
  }
}
