package org.rmsched.dsl.ide;

import java.util.Optional;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.resolve.Names;
import org.rmsched.dsl.text.Span;

/** Finds the name at a place, and where it is declared. */
public final class Navigation {
  private Navigation() {}

  /** A declared name, as it is mentioned at a span. */
  public record Name(Names names, int index, Span span) {
    public String text() {
      return names.all().get(index);
    }

    public Span declaration() {
      return names.declaration(index);
    }
  }

  /** In a range, that is the name at its nearer end. */
  public static Optional<Name> nameAt(Analysis analysis, int offset) {
    for (Names names : analysis.names()) {
      for (Names.Mention mention : names.mentions()) {
        Span span = mention.span();
        if (span.touches(offset) && !mention.names().isEmpty()) {
          int index =
              names.indexOf(
                  mention
                      .names()
                      .get(
                          2 * (offset - span.offset()) > span.length()
                              ? mention.names().size() - 1
                              : 0));
          return index < 0 ? Optional.empty() : Optional.of(new Name(names, index, span));
        }
      }
    }
    return Optional.empty();
  }

  /** Where a job is declared. */
  public static Optional<Span> job(Analysis analysis, String name) {
    int index = analysis.jobs().indexOf(name);
    return index < 0 ? Optional.empty() : Optional.of(analysis.jobs().declaration(index));
  }
}
