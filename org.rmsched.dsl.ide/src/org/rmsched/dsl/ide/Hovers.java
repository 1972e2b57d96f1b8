package org.rmsched.dsl.ide;

import java.math.BigDecimal;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.rms.JobBlock;
import org.rmsched.dsl.rms.MachineBlock;
import org.rmsched.dsl.rms.NameList;
import org.rmsched.dsl.rms.Property;
import org.rmsched.dsl.rms.Row;
import org.rmsched.dsl.rms.Setup;
import org.rmsched.dsl.scope.Names;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.scope.TableShape;
import org.rmsched.dsl.syntax.Cells;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.Micros;
import org.rmsched.model.PlanClock;
import org.rmsched.model.ShopProperty;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.text.Words;

/** Says what stands at a place: above all, what a table's cell means. */
public final class Hovers {
  private static final DateTimeFormatter LONG_DATE =
      DateTimeFormatter.ofPattern("EEEE d MMMM uuuu HH:mm", Locale.ENGLISH);

  private Hovers() {}

  /** Plain text about a stretch of the model. */
  public record Hover(Span span, String text) {}

  public static Optional<Hover> at(Analysis analysis, int offset) {
    return mapping(analysis, offset).or(() -> inText(analysis, offset));
  }

  /** What a column's mapping gives for the first rows. Its keywords have their own help. */
  private static Optional<Hover> mapping(Analysis analysis, int offset) {
    ILeafNode leaf =
        NodeModelUtils.findLeafNodeAtOffset(NodeModelUtils.getNode(analysis.model()), offset);
    return analysis
        .links()
        .previewAt(offset)
        .filter(
            preview ->
                leaf != null
                    && !(leaf.getGrammarElement() instanceof Keyword
                        && Vocabulary.meaning(leaf.getText()).isPresent()))
        .map(preview -> new Hover(preview.getKey(), preview.getValue().toString()))
        .filter(hover -> !hover.text().isEmpty());
  }

  private static Optional<Hover> inText(Analysis analysis, int offset) {
    return analysis
        .tableAt(offset)
        .flatMap(shape -> cell(analysis.text(), shape, offset))
        .or(
            () ->
                Navigation.nameAt(analysis, offset)
                    .map(name -> new Hover(name.span(), describe(name) + members(analysis, name))))
        .or(() -> word(analysis, offset))
        .or(() -> date(analysis, offset));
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

  /** A group's machines, or an order's steps. */
  private static String members(Analysis analysis, Navigation.Name name) {
    Stream<String> members =
        analysis.shop().stream()
            .flatMap(
                shop ->
                    name.names() == analysis.groups()
                        ? shop.getMachines().stream()
                            .filter(
                                machine ->
                                    machine
                                        .getGroups()
                                        .contains(shop.getGroups().get(name.index())))
                            .map(Machine::getName)
                        : name.names() == analysis.orders()
                            ? shop.getOrders().get(name.index()).getSteps().stream()
                                .map(Job::getStep)
                            : Stream.empty());
    List<String> written = members.map(Spelling::write).toList();
    return written.isEmpty() ? "" : ", with " + Words.list(written);
  }

  private static Optional<Hover> word(Analysis analysis, int offset) {
    ILeafNode leaf =
        NodeModelUtils.findLeafNodeAtOffset(NodeModelUtils.getNode(analysis.model()), offset);
    if (leaf == null) {
      return Optional.empty();
    }
    Optional<String> meaning =
        leaf.getSemanticElement() instanceof Property
            ? (EcoreUtil2.getContainerOfType(leaf.getSemanticElement(), MachineBlock.class) != null
                    ? ShopProperty.of("machine").stream()
                    : Stream.of("job", "resource")
                        .flatMap(owner -> ShopProperty.of(owner).stream()))
                .filter(key -> key.word().equals(leaf.getText()))
                .findFirst()
                .map(ShopProperty::help)
                .or(
                    () ->
                        Vocabulary.meaning(leaf.getText())
                            .filter(
                                text ->
                                    Set.of("per", "above", "during", "route", "step", "show")
                                        .contains(leaf.getText())))
            : Vocabulary.meaning(leaf.getText());
    return meaning.map(text -> new Hover(Nodes.span(leaf), text));
  }

  /** For an instant's value in a model with a start: both its date and its number. */
  private static Optional<Hover> date(Analysis analysis, int offset) {
    ILeafNode leaf =
        NodeModelUtils.findLeafNodeAtOffset(NodeModelUtils.getNode(analysis.model()), offset);
    Property property =
        leaf == null || leaf.isHidden()
            ? null
            : EcoreUtil2.getContainerOfType(leaf.getSemanticElement(), Property.class);
    Optional<PlanClock> clock = analysis.shop().flatMap(PlanClock::of);
    if (leaf == null || property == null || clock.isEmpty()) {
      return Optional.empty();
    }
    boolean isJob = property.eContainer().eContainer() instanceof JobBlock;
    if (!isJob && !(property.eContainer().eContainer() instanceof MachineBlock)) {
      return Optional.empty();
    }
    Shop shop = analysis.shop().orElseThrow();
    List<? extends Named> parts = isJob ? shop.getJobs() : shop.getMachines();
    return Navigation.nameAt(
            analysis, Nodes.span(property.eContainer().eContainer().eContents().get(0)).offset())
        .filter(owner -> owner.names() == (isJob ? analysis.jobs() : analysis.machines()))
        .flatMap(
            owner ->
                ShopProperty.named(isJob ? "job" : "machine", property.getKey())
                    .filter(key -> key.isTime() && key.type() != ShopProperty.Type.LENGTH)
                    .map(key -> (BigDecimal) parts.get(owner.index()).eGet(key.feature())))
        .map(
            time ->
                new Hover(
                    Nodes.span(leaf),
                    LONG_DATE.format(clock.get().at(Micros.of(time, 0)))
                        + ", which is "
                        + time.abs().toPlainString()
                        + " "
                        + Units.of(shop)
                        + (time.signum() < 0 ? " before" : " after")
                        + " the start"));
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
    if (shape.kind() == TableShape.Kind.RATES) {
      return shape.label(row)
          + (forbidden || cell.equals("0")
              ? " cannot make " + after
              : " makes " + after + " at a rate of " + cell);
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
