package org.rmsched.model.check;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Order;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.ShopPackage;
import org.rmsched.model.shop.ShownCell;
import org.rmsched.model.shop.ShownColumn;
import org.rmsched.model.text.Chars;

/** Each order is a chain of steps of its own, and what is shown of jobs is text. */
final class OrderCheck extends Topic {
  OrderCheck(Shop shop) {
    super(shop);
  }

  @Override
  void form() {
    Set<Job> steps = new HashSet<>();
    for (Order order : shop.getOrders()) {
      List<Job> own = order.getSteps();
      steps.addAll(own);
      own.forEach(step -> reference(order, "steps", step));
      require(
          !own.isEmpty()
              && own.stream().map(Job::getStep).filter(NameCheck::isName).distinct().count()
                  == own.size()
              && IntStream.range(1, own.size())
                  .allMatch(step -> own.get(step).getAfter().contains(own.get(step - 1))),
          order,
          order.getName() + " needs steps with names of their own, each after the one before it.");
    }
    for (Job job : shop.getJobs()) {
      require(
          "".equals(job.getStep()) || steps.contains(job),
          job,
          job.getName() + " has the name of a step, but is in no order.");
      Set<ShownColumn> seen = new HashSet<>();
      for (ShownCell cell : job.getShown()) {
        require(
            cell.getColumn() != null
                && cell.getColumn().eContainer() == shop
                && seen.add(cell.getColumn())
                && cell.getText() != null
                && cell.getText().codePoints().noneMatch(c -> c != '\n' && Chars.isControl(c)),
            cell,
            "A shown cell needs a column of this shop that its job has no other in, and a text without control characters.");
      }
    }
  }

  @Override
  void values() {
    Map<String, Order> named = new HashMap<>();
    Set<Job> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Order order : shop.getOrders()) {
      named.put(order.getName(), order);
      if (order.getSteps().size() > SizeLimits.STEPS) {
        add(
            Flaw.Kind.PAST_LIMIT,
            order,
            null,
            SizeLimits.past(order.getSteps().size(), "step", SizeLimits.STEPS));
      }
      order.getSteps().stream()
          .filter(step -> !seen.add(step))
          .forEach(
              step ->
                  add(
                      Flaw.Kind.DUPLICATE,
                      order,
                      null,
                      name(step) + " is a step of another order already."));
    }
    for (Job job : shop.getJobs()) {
      Order order = named.get(job.getName());
      if (order != null && order.getSteps().indexOf(job) < order.getSteps().size() - 1) {
        add(
            Flaw.Kind.DUPLICATE,
            job,
            null,
            name(job)
                + " names both an order and a job. To add to the order, write: order "
                + name(job)
                + " { ... }");
      }
    }
  }

  @Override
  void sense(ShopTimes times, Magnitudes magnitudes) {
    for (EStructuralFeature feature :
        List.of(ShopPackage.Literals.JOB__DUE, ShopPackage.Literals.JOB__WEIGHT)) {
      addForAll(
          Flaw.Kind.NO_EFFECT,
          shop.getOrders().stream()
              .flatMap(order -> order.getSteps().stream().limit(order.getSteps().size() - 1L))
              .filter(step -> step.eIsSet(feature)),
          feature,
          names ->
              "The "
                  + feature.getName()
                  + " of "
                  + names
                  + " has no effect: an order counts once, at its last step.");
    }
  }
}
