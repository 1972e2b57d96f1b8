package org.rmsched.dsl.ide;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.resolve.Names;
import org.rmsched.dsl.resolve.Nodes;
import org.rmsched.dsl.resolve.TableShape;
import org.rmsched.dsl.rms.NameList;
import org.rmsched.dsl.rms.Property;
import org.rmsched.dsl.rms.Row;
import org.rmsched.dsl.rms.Setup;
import org.rmsched.dsl.syntax.Cells;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.ShopProperty;

/** Says what stands at a place: above all, what a table's cell means. */
public final class Hovers {
  private Hovers() {}

  /** Plain text about a stretch of the model. */
  public record Hover(Span span, String text) {}

  public static Optional<Hover> at(Analysis analysis, int offset) {
    return analysis
        .tableAt(offset)
        .flatMap(shape -> cell(analysis.text(), shape, offset))
        .or(
            () ->
                Navigation.nameAt(analysis, offset)
                    .map(name -> new Hover(name.span(), describe(name))))
        .or(() -> word(analysis, offset));
  }

  private static String describe(Navigation.Name name) {
    Names names = name.names();
    String noun = Character.toUpperCase(names.noun().charAt(0)) + names.noun().substring(1);
    return noun
        + " "
        + names.written(name.index())
        + ": number "
        + (name.index() + 1)
        + " of "
        + names.size();
  }

  private static Optional<Hover> word(Analysis analysis, int offset) {
    ILeafNode leaf =
        NodeModelUtils.findLeafNodeAtOffset(NodeModelUtils.getNode(analysis.model()), offset);
    if (leaf == null) {
      return Optional.empty();
    }
    Optional<String> meaning =
        leaf.getSemanticElement() instanceof Property
            ? ShopProperty.all().stream()
                .filter(key -> key.word().equals(leaf.getText()))
                .findFirst()
                .map(ShopProperty::help)
            : Vocabulary.meaning(leaf.getText());
    return meaning.map(text -> new Hover(Nodes.span(leaf), text));
  }

  private static Optional<Hover> cell(String text, TableShape shape, int offset) {
    for (Row row : shape.table().getRows()) {
      int index = Nodes.span(row).touches(offset) ? shape.indexOf(row) : -1;
      Cells cells = new Cells(text, index < 0 ? List.of() : Nodes.cells(row));
      for (int column = 0; column < shape.columns().size() && cells.next(); column++) {
        if (cells.span().touches(offset)) {
          return Optional.of(
              new Hover(cells.span(), meaning(text, shape, index, column, cells.span().of(text))));
        }
      }
    }
    return Optional.empty();
  }

  private static String meaning(String text, TableShape shape, int row, int column, String cell) {
    String after = shape.columns().written(column);
    boolean forbidden = cell.equals("-");
    if (shape.kind() == TableShape.Kind.RELEASE) {
      return "On "
          + shape.label(row)
          + ", "
          + after
          + (forbidden ? " has no release of its own" : " starts at " + cell + " or later");
    }
    if (!shape.isSetup()) {
      return "On "
          + shape.label(row)
          + ", "
          + after
          + (forbidden ? " cannot run" : " takes " + cell);
    }
    if (column == shape.diagonal(row)) {
      return after + " never follows itself, so this cell is not used";
    }
    NameList machines = ((Setup) shape.table().eContainer()).getMachines();
    String place =
        "On "
            + (machines == null
                ? "any machine without a table of its own"
                : Nodes.span(machines).of(text))
            + ", "
            + after;
    if (row == shape.rows().size()) {
      return place + (forbidden ? " cannot come first" : " as the first job: setup " + cell);
    }
    return place
        + (forbidden
            ? " cannot follow " + shape.label(row)
            : " after " + shape.label(row) + ": setup " + cell);
  }
}
