package org.rmsched.dsl.resolve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rms.OrderBlock;
import org.rmsched.dsl.rms.Property;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.Shops;
import org.rmsched.model.text.Words;

/** Reads the orders in a model's text. */
final class OrderReader {
  private final Context context;
  private final OrderDrafts drafts;
  private final Routes routes;
  private final BlockReader reader;
  private final Map<OrderBlock, List<OrderDrafts.Draft>> owners = new LinkedHashMap<>();

  /** Declares the orders, and their steps: those of a route first. */
  OrderReader(Context context, OrderDrafts drafts) {
    this.context = context;
    this.drafts = drafts;
    routes = drafts.routes;
    reader = new BlockReader(context, "job");
    for (OrderBlock block : context.all(OrderBlock.class)) {
      Span span = block.getNames() == null ? Nodes.keyword(block) : Nodes.span(block.getNames());
      owners.put(
          block,
          context.names.declareOrFind(block.getNames(), context.orders, name -> false).stream()
              .distinct()
              .map(name -> drafts.declare(name, span, context.at(span)))
              .toList());
    }
    if (owners.entrySet().stream().allMatch(block -> followRoutes(block.getKey(), block.getValue()))
        && owners.entrySet().stream()
            .allMatch(block -> addSteps(block.getKey(), block.getValue()))) {
      owners.values().stream()
          .flatMap(List::stream)
          .filter(order -> order.jobs.isEmpty())
          .findFirst()
          .ifPresent(this::reportNoSteps);
    }
  }

  private boolean followRoutes(OrderBlock block, List<OrderDrafts.Draft> orders) {
    return routes.words(block.getBlock(), "route").stream()
        .allMatch(
            property ->
                routes.find(property).stream()
                    .allMatch(
                        route ->
                            orders.stream()
                                .allMatch(
                                    order ->
                                        drafts.follow(
                                            order,
                                            route,
                                            declaration(order),
                                            context.at(Nodes.span(property))))));
  }

  private Span declaration(OrderDrafts.Draft order) {
    return context.orders.declaration(context.orders.indexOf(order.name));
  }

  /** A step that an order has already is added to. */
  private boolean addSteps(OrderBlock block, List<OrderDrafts.Draft> orders) {
    for (Routes.Step step : routes.steps(block.getBlock())) {
      Optional<Property> named =
          step.block().flatMap(own -> routes.words(own, "job").stream().findFirst());
      Optional<String> job = named.flatMap(routes::oneName);
      job.ifPresent(
          name -> context.jobs.mention(Nodes.span(named.orElseThrow().getValues()), List.of(name)));
      for (OrderDrafts.Draft order : orders) {
        if (order.jobs.containsKey(step.name())) {
          named.ifPresent(
              property ->
                  context.findings.add(
                      Code.DUPLICATE,
                      Nodes.span(property),
                      "This step has the name of its job already."));
        } else if (!drafts.addStep(
            order,
            step.name(),
            job.orElse(Shops.stepName(order.name, step.name())),
            order.route.isPresent() ? declaration(order) : step.span())) {
          return false;
        }
      }
    }
    return true;
  }

  private void reportNoSteps(OrderDrafts.Draft order) {
    order.place.report(
        Code.EMPTY_MODEL,
        "The order "
            + Spelling.write(order.name)
            + " has no steps."
            + Words.didYouMean(
                Words.nearest(
                        order.name,
                        context.orders.all().stream()
                            .filter(other -> !other.equals(order.name))
                            .toList())
                    .map(Spelling::write))
            + " Give it a route or steps, as in: step Mix { time 40 }. Or write it as a job.");
    context.findings.markIncomplete();
  }

  /** Gives the steps their own properties, and the orders theirs. All names must be declared. */
  void giveProperties() {
    owners.forEach(
        (block, orders) -> {
          List<BlockReader.Entry> entries =
              reader.entries(block.getBlock(), Set.of("route", "step"));
          orders.forEach(
              order -> OrderDrafts.give(Spelling.write(order.name), entries, order.properties));
          for (Routes.Step step : routes.steps(block.getBlock())) {
            step.block()
                .ifPresent(
                    own ->
                        reader.give(
                            reader.entries(own, Set.of("job")),
                            orders.stream()
                                .map(order -> order.jobs.get(step.name()))
                                .filter(Objects::nonNull)
                                .toList()));
          }
        });
  }
}
