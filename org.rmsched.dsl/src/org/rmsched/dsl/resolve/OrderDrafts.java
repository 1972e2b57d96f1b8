package org.rmsched.dsl.resolve;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Place;
import org.rmsched.dsl.rms.Block;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Parts;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.Shops;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.shop.Order;
import org.rmsched.model.shop.ShopPackage;

/** The orders of the text and of the sheets, until all that is said of them is known. */
final class OrderDrafts {
  /** An order's properties that only its first step has, and those that only its last has. */
  static final Set<EObject> OF_FIRST =
      Set.of(
          ShopPackage.Literals.JOB__RELEASE,
          ShopPackage.Literals.JOB__AFTER,
          ShopPackage.Literals.JOB__AT,
          ShopPackage.Literals.JOB__RUNNING);

  static final Set<EObject> OF_LAST =
      Set.of(
          ShopPackage.Literals.JOB__DUE,
          ShopPackage.Literals.JOB__DEADLINE,
          ShopPackage.Literals.JOB__WEIGHT);

  /** One order. */
  static final class Draft {
    final String name;
    final Place place;

    /** The name of each step's job, from the first step to the last. */
    final Map<String, String> jobs = new LinkedHashMap<>();

    final Map<EObject, Parts.Given> properties = new LinkedHashMap<>();
    Optional<Routes.Route> route = Optional.empty();

    private Draft(String name, Place place) {
      this.name = name;
      this.place = place;
    }
  }

  final Routes routes;
  private final Context context;
  private final List<Draft> drafts = new ArrayList<>();
  private final BlockReader reader;

  /** What each block of a route has, which is read once. */
  private final Map<Block, Map<EObject, Parts.Given>> ofRoutes = new IdentityHashMap<>();

  OrderDrafts(Context context) {
    this.context = context;
    routes = new Routes(context);
    reader = new BlockReader(context, "job");
  }

  /** The order of a name, which is declared here unless it is already. */
  Draft declare(String name, Span span, Place place) {
    if (context.orders.declare(name, span)) {
      drafts.add(new Draft(name, place));
    }
    return drafts.get(context.orders.indexOf(name));
  }

  /** Adds a step, and declares its job unless that is already. Returns false past a limit. */
  boolean addStep(Draft order, String step, String job, Span span) {
    if (job.length() > SizeLimits.NAME) {
      order.place.report(
          Code.BAD_NAME,
          "With its step, this name is too long. "
              + SizeLimits.past(job.length(), "character", SizeLimits.NAME));
    }
    if (!context.names.fits(
        context.jobs.size() + (context.jobs.indexOf(job) < 0 ? 1L : 0), context.jobs, span)) {
      return false;
    }
    context.jobs.declare(job, span);
    order.jobs.put(step, job);
    return true;
  }

  /** Gives an order the steps of a route. Returns false past a limit. */
  boolean follow(Draft order, Routes.Route route, Span span, Place place) {
    if (!order.jobs.isEmpty()) {
      place.report(
          Code.DUPLICATE,
          Spelling.write(order.name) + " has its steps already, so it can take no route.");
      return true;
    }
    order.route = Optional.of(route);
    return route.steps().stream()
        .allMatch(
            step -> addStep(order, step.name(), Shops.stepName(order.name, step.name()), span));
  }

  /**
   * Lets an order's name stand for its last step, while the properties are read. All jobs must be
   * declared.
   */
  void nameLastSteps() {
    context.jobs.setGroups(
        context.orders,
        drafts.stream()
            .map(
                order ->
                    order.jobs.values().stream()
                        .skip(Math.max(0, order.jobs.size() - 1))
                        .mapToInt(context.jobs::indexOf)
                        .toArray())
            .toList());
  }

  /** Adds to an order's properties. */
  static void give(
      String subject, List<BlockReader.Entry> entries, Map<EObject, Parts.Given> properties) {
    entries.stream()
        .filter(entry -> properties.putIfAbsent(entry.key(), entry.value()) != null)
        .forEach(entry -> entry.reportRepeated(subject + " has"));
  }

  /**
   * Hands down what the orders and the routes have, once the jobs have their own, and ties each
   * order's steps.
   */
  void finish() {
    for (Routes.Route route : routes.all()) {
      readOfRoute(route.block(), Set.of("step"));
      route.steps().forEach(step -> step.block().ifPresent(block -> readOfRoute(block, Set.of())));
    }
    context.jobs.clearGroups();
    context.addParts(context.orders);
    for (int number = 0; number < drafts.size(); number++) {
      Draft draft = drafts.get(number);
      Order order = context.shop.getOrders().get(number);
      context.origins.put(order, draft.place);
      handDown(draft);
      draft.jobs.forEach(
          (step, job) ->
              Shops.addStep(order, step, context.shop.getJobs().get(context.jobs.indexOf(job))));
    }
  }

  private void readOfRoute(Block block, Set<String> words) {
    Map<EObject, Parts.Given> properties = new LinkedHashMap<>();
    give("This block", reader.entries(block, words), properties);
    ofRoutes.put(block, properties);
  }

  /**
   * A step's own properties come first, then those of its step in the route, its order's, and its
   * route's.
   */
  private void handDown(Draft order) {
    order.route.stream()
        .flatMap(route -> route.steps().stream())
        .forEach(
            step ->
                step.block()
                    .filter(block -> order.jobs.containsKey(step.name()))
                    .ifPresent(
                        block ->
                            inherit(
                                order.jobs.getOrDefault(step.name(), ""),
                                ofRoutes.getOrDefault(block, Map.of()))));
    handDown(order, order.properties);
    order.route.ifPresent(route -> handDown(order, ofRoutes.getOrDefault(route.block(), Map.of())));
  }

  private void handDown(Draft order, Map<EObject, Parts.Given> properties) {
    int step = 0;
    for (String job : properties.isEmpty() ? List.<String>of() : order.jobs.values()) {
      Map<EObject, Parts.Given> own = new LinkedHashMap<>(properties);
      if (step++ > 0) {
        own.keySet().removeAll(OF_FIRST);
      }
      if (step < order.jobs.size()) {
        own.keySet().removeAll(OF_LAST);
      }
      inherit(job, own);
    }
  }

  private void inherit(String job, Map<EObject, Parts.Given> values) {
    if (values.entrySet().stream()
        .allMatch(value -> context.reserveLinks(value.getKey(), value.getValue(), 1))) {
      context.jobParts.inherit(job, values);
    }
  }
}
