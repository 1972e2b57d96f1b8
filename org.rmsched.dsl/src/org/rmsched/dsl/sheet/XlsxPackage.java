package org.rmsched.dsl.sheet;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.rmsched.model.SizeLimits;

/**
 * The zip file of an xlsx workbook, and its XML parts as streams. Elements and attributes go by
 * their local names, so the Strict form reads as the usual one does. No part can open anything
 * else.
 */
final class XlsxPackage implements AutoCloseable {
  /** What is done at each start of an element. It may read on to the element's end. */
  interface Visitor {
    void visit(String element, XMLStreamReader xml) throws XMLStreamException, IOException;
  }

  /** A link from one part to another. */
  record Relation(String id, String type, String part) {}

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern PERCENT_ESCAPED =
      Pattern.compile("[^%]*+(?:%\\p{XDigit}{2}[^%]*+)++");
  private static final int HEXADECIMAL = 16;
  private static final int BUFFER_BYTES = 1 << 16;

  private final ZipFile zip;
  private final Map<String, ZipEntry> parts = new HashMap<>();
  private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();

  XlsxPackage(Path file) throws IOException {
    zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    zip.stream().forEach(entry -> parts.put(key(entry.getName()), entry));
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // From Java 24 on these are low, and count each &lt; and &amp;. Without a DTD no entity can
    // grow.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
  }

  private static String key(String name) {
    return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }

  /** The sizes that a zip file states can lie, so the parts are also unpacked and counted. */
  void requireSmallEnough() throws IOException {
    long left =
        zip.stream().mapToDouble(ZipEntry::getSize).sum() > SizeLimits.UNPACKED_BYTES
            ? -1
            : SizeLimits.UNPACKED_BYTES;
    for (Iterator<ZipEntry> entries = parts.values().iterator(); entries.hasNext() && left >= 0; ) {
      try (InputStream in = zip.getInputStream(entries.next())) {
        for (long skipped = 1; skipped > 0 && left >= 0; left -= skipped) {
          skipped = in.readNBytes(BUFFER_BYTES).length;
        }
      }
    }
    if (left < 0) {
      throw new IOException(
          "The workbook unpacks to more than the limit of "
              + (SizeLimits.UNPACKED_BYTES >> 20)
              + " MiB.");
    }
  }

  boolean has(String part) {
    return parts.containsKey(key(part));
  }

  void read(String part, Visitor visitor) throws IOException, XMLStreamException {
    ZipEntry entry = parts.get(key(part));
    if (entry == null) {
      throw new ZipException("A part is missing.");
    }
    // Decoded here, as the parser would print its own complaint about a bad byte.
    try (InputStream in = new BufferedInputStream(zip.getInputStream(entry), BUFFER_BYTES)) {
      XMLStreamReader xml = factory.createXMLStreamReader(new InputStreamReader(in, charsetOf(in)));
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          visitor.visit(xml.getLocalName(), xml);
        }
      }
    }
  }

  /** A part is UTF-8, or UTF-16 with a byte-order mark. It passes over a mark of UTF-8. */
  private static Charset charsetOf(InputStream in) throws IOException {
    byte[] mark = "\ufeff".getBytes(StandardCharsets.UTF_8);
    in.mark(mark.length);
    byte[] first = in.readNBytes(mark.length);
    if (Arrays.equals(first, mark)) {
      return StandardCharsets.UTF_8;
    }
    in.reset();
    return first.length > 0 && first[0] < 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
  }

  /** Those of a part, or for an empty name those of the whole. */
  List<Relation> relations(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    List<Relation> relations = new ArrayList<>();
    read(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        (element, xml) -> {
          if (element.equals("Relationship")) {

            String type = attribute(xml, "Type");
            relations.add(
                new Relation(
                    attribute(xml, "Id"),
                    type.substring(type.lastIndexOf('/') + 1),
                    resolve(folder, attribute(xml, "Target"))));
          }
        });
    return relations;
  }

  /**
   * The part that a link leads to from a folder. A link may have . and .., and escape a space as
   * %20.
   */
  private String resolve(String folder, String target) {
    String link = target.replace('\\', '/');
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (link.startsWith("/") ? link : folder + link).split("/")) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    String part = String.join("/", steps);
    return has(part) || !PERCENT_ESCAPED.matcher(part).matches()
        ? part
        : URLDecoder.decode(part.replace("+", "%2B"), StandardCharsets.UTF_8);
  }

  /** Empty if the element has none. */
  static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  static boolean isSet(XMLStreamReader xml, String name) {
    return Set.of("1", "true").contains(attribute(xml, name).strip().toLowerCase(Locale.ROOT));
  }

  /** For a switch that is on unless it is given. */
  static boolean isCleared(XMLStreamReader xml, String name) {
    return !attribute(xml, name).isEmpty() && !isSet(xml, name);
  }

  /** The text of a string's element, which may be in runs, without the guide to its reading. */
  static String richText(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean isPhonetic = false;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("t")) {
        String run = xml.getElementText();
        text.append(isPhonetic ? "" : run);
      } else if (event == XMLStreamConstants.START_ELEMENT
          || event == XMLStreamConstants.END_ELEMENT) {
        depth += xml.isStartElement() ? 1 : -1;
        isPhonetic = xml.getLocalName().equals("rPh") ? xml.isStartElement() : isPhonetic;
      }
    }
    return unescaped(text.toString());
  }

  /** A workbook writes a control character as _x000D_, and the start of such a text as _x005F_. */
  static String unescaped(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        String.valueOf((char) Integer.parseInt(found.group(1), HEXADECIMAL))))
        : text;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
