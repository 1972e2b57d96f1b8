package org.rmsched.dsl.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rms.Block;
import org.rmsched.dsl.rms.Property;
import org.rmsched.dsl.rms.RmsPackage;
import org.rmsched.dsl.rms.RouteBlock;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;

/** A model's routes, and the steps in the braces of a route or an order. */
final class Routes {
  /** A step as it is written. */
  record Step(String name, Span span, Optional<Block> block) {}

  /** The steps that orders share, in a block that may have properties for all of them. */
  record Route(Block block, List<Step> steps) {}

  private final Context context;
  private final List<Route> routes = new ArrayList<>();

  Routes(Context context) {
    this.context = context;
    for (RouteBlock statement : context.all(RouteBlock.class)) {
      Span span = Nodes.span(statement, RmsPackage.Literals.ROUTE_BLOCK__NAME);
      context
          .names
          .name(statement.getName(), span)
          .filter(
              name ->
                  statement.getBlock() != null
                      && context.names.fits(routes.size() + 1L, context.routes, span))
          .ifPresent(name -> declare(name, span, statement.getBlock()));
    }
  }

  private void declare(String name, Span span, Block block) {
    context.routes.mention(span, List.of(name));
    if (!context.routes.declare(name, span)) {
      context.findings.add(
          Code.DUPLICATE,
          span,
          "There is a route " + Spelling.write(name) + " already. Each needs a name of its own.");
      return;
    }
    routes.add(new Route(block, steps(block)));
    if (routes.get(routes.size() - 1).steps().isEmpty()) {
      context.findings.add(
          Code.EMPTY_MODEL,
          span,
          "This route has no steps. Give it some, as in: step Mix { on Mixers  time 40 }");
      context.findings.markIncomplete();
    }
  }

  List<Route> all() {
    return routes;
  }

  List<Step> steps(@Nullable Block block) {
    Map<String, Step> steps = new LinkedHashMap<>();
    for (Property property : words(block, "step")) {
      oneName(property)
          .ifPresent(
              name -> {
                Span span = Nodes.span(property.getValues());
                if (steps.putIfAbsent(
                        name, new Step(name, span, Optional.ofNullable(property.getBlock())))
                    != null) {
                  context.findings.add(
                      Code.DUPLICATE,
                      span,
                      "There is a step "
                          + Spelling.write(name)
                          + " already. Each needs a name of its own.");
                }
              });
    }
    return List.copyOf(steps.values());
  }

  /** A block's properties of a word, unless that is an attribute. */
  List<Property> words(@Nullable Block block, String word) {
    return context.attributes.indexOf(word) >= 0
        ? List.of()
        : BlockReader.properties(block, word).toList();
  }

  /** A property's value; or nothing, after an error. */
  Optional<String> oneName(Property property) {
    if (!BlockReader.hasValue(property)
        || property.getValues().getRanges().size() > 1
        || property.getValues().getRanges().get(0).getLast() != null) {
      context.findings.add(
          Code.BAD_PROPERTY, Nodes.keyword(property), property.getKey() + " takes one name.");
      context.findings.markIncomplete();
      return Optional.empty();
    }
    return context.names.name(
        property.getValues().getRanges().get(0).getFirst(), Nodes.span(property.getValues()));
  }

  /** The route that a property names; or nothing, after an error. */
  Optional<Route> find(Property property) {
    Optional<Route> route =
        oneName(property)
            .flatMap(
                name ->
                    context
                        .names
                        .find(property.getValues().getRanges().get(0), context.routes)
                        .stream()
                        .findAny())
            .map(routes::get);
    if (route.isEmpty()) {
      context.findings.markIncomplete();
    }
    return route;
  }
}
