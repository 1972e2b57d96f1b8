package org.rmsched.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rmsched.dsl.text.Span;

/**
 * Something that could be typed at a place.
 *
 * @param span what it replaces
 * @param text with lines that end in \n
 * @param blanks the parts of the text that the user is led through, to overwrite them
 */
public record Proposal(
    String label, String detail, Kind kind, Span span, String text, List<Span> blanks) {
  /** What a proposal inserts. */
  public enum Kind {
    KEYWORD,
    NAME,
    TEMPLATE
  }

  /** A template whose blanks are marked «so». */
  static Proposal template(String label, String detail, Span span, String marked) {
    List<Span> blanks = new ArrayList<>();
    for (Matcher blank = Pattern.compile("«([^»]*)»").matcher(marked); blank.find(); ) {
      blanks.add(new Span(blank.start() - 2 * blanks.size(), blank.group(1).length()));
    }
    return new Proposal(label, detail, Kind.TEMPLATE, span, marked.replaceAll("[«»]", ""), blanks);
  }
}
