package org.rmsched.dsl.scope;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.rmsched.dsl.rms.Model;
import org.rmsched.dsl.rms.NameRange;
import org.rmsched.dsl.rms.RmsPackage;
import org.rmsched.dsl.rms.Row;
import org.rmsched.dsl.rms.Source;
import org.rmsched.dsl.text.Span;

/** Where the parts of the EMF model stand in the text. */
public final class Nodes {
  private Nodes() {}

  public static Span span(EObject part) {
    return span(NodeModelUtils.findActualNodeFor(part));
  }

  public static Span span(INode node) {
    var region = node.getTextRegion();
    return new Span(region.getOffset(), region.getLength());
  }

  /** The feature's first value, or the whole part if a syntax error left it without one. */
  public static Span span(EObject part, EStructuralFeature feature) {
    List<Span> spans = spans(part, feature);
    return spans.isEmpty() ? span(part) : spans.get(0);
  }

  public static List<Span> spans(EObject part, EStructuralFeature feature) {
    return NodeModelUtils.findNodesForFeature(part, feature).stream().map(Nodes::span).toList();
  }

  /** The first token of a part: a statement's keyword. */
  public static Span keyword(EObject part) {
    for (ILeafNode leaf : NodeModelUtils.findActualNodeFor(part).getLeafNodes()) {
      if (!leaf.isHidden()) {
        return span(leaf);
      }
    }
    return span(part);
  }

  /** From the word "from" to the file's or the sheet's name, without the mapping. */
  public static Span file(Source source) {
    if (source.getMapping() == null) {
      return span(source);
    }
    return Span.between(
        span(source).offset(),
        span(
                source,
                source.getSheet() == null
                    ? RmsPackage.Literals.SOURCE__PATH
                    : RmsPackage.Literals.SOURCE__SHEET)
            .end());
  }

  /** A range, without any amount before it. */
  public static Span names(NameRange range) {
    return range.getAmount() == null
        ? span(range)
        : Span.between(
            span(range, RmsPackage.Literals.NAME_RANGE__FIRST).offset(), span(range).end());
  }

  public static Span label(Row row) {
    return span(row, RmsPackage.Literals.ROW__LABEL);
  }

  public static List<Span> cells(Row row) {
    return spans(row, RmsPackage.Literals.ROW__CELLS);
  }

  /** The statements of one kind. */
  public static <T> List<T> all(Model model, Class<T> kind) {
    return model.getStatements().stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
