package org.rmsched.dsl.ide;

import java.util.List;
import java.util.Optional;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.rms.JobBlock;
import org.rmsched.dsl.scope.Names;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.text.Span;

/** Finds the name at a place, and where it is declared. */
public final class Navigation {
  private Navigation() {}

  /**
   * A declared name, as it is mentioned at a span.
   *
   * @param jobs the model's, whose names may be made of it
   */
  public record Name(Names names, int index, Span span, Names jobs) {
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
          if (index >= 0) {
            return Optional.of(new Name(names, index, span, analysis.jobs()));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** A job's name in its first block, or else where it is declared. */
  public static Optional<Span> job(Analysis analysis, String name) {
    int index = analysis.jobs().indexOf(name);
    if (index < 0) {
      return Optional.empty();
    }
    List<Span> heads =
        analysis.model().eContents().stream()
            .filter(JobBlock.class::isInstance)
            .map(JobBlock.class::cast)
            .map(block -> Nodes.span(block.getNames()))
            .toList();
    return Optional.of(
        analysis.jobs().mentions().stream()
            .filter(mention -> mention.names().contains(name))
            .map(Names.Mention::span)
            .filter(span -> heads.stream().anyMatch(head -> head.touches(span.offset())))
            .findFirst()
            .orElse(analysis.jobs().declaration(index)));
  }
}
