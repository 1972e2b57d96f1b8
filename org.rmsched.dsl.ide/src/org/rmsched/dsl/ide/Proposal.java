package org.rmsched.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.dsl.scope.Names;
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

  static Stream<Proposal> keywords(List<String> words, Span span) {
    return words.stream().map(word -> keyword(word, span));
  }

  private static Proposal keyword(String keyword, Span span) {
    return new Proposal(
        keyword, Vocabulary.meaning(keyword).orElse(""), Kind.KEYWORD, span, keyword, List.of());
  }

  static Proposal name(String written, String noun, Span span) {
    return new Proposal(written, noun, Kind.NAME, span, written, List.of());
  }

  static Stream<Proposal> names(Names names, Span span) {
    return IntStream.range(0, names.size())
        .mapToObj(index -> name(names.written(index), names.noun(), span));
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
