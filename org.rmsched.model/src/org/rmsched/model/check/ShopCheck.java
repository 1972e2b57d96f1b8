package org.rmsched.model.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.model.Criterion;
import org.rmsched.model.Goal;
import org.rmsched.model.Micros;
import org.rmsched.model.Precedence;
import org.rmsched.model.Rate;
import org.rmsched.model.ShopProperty;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.Times;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.Objective;
import org.rmsched.model.shop.SetupMatrix;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/**
 * Checks a shop that no reader of ours has built, such as one from XMI. Each stage relies on those
 * before it, so it stops after the first that finds a flaw. A shop without flaws can be solved, and
 * written as a valid model.
 */
public final class ShopCheck {
  /** A wrong file would have millions, and nobody reads them. */
  private static final int MOST_FLAWS = 200;

  public static final String COUNT_RULE =
      "A count must be a whole number from 0 to " + Words.number(SizeLimits.COUNT) + ".";

  private final Shop shop;
  private final List<Flaw> flaws = new ArrayList<>();

  private ShopCheck(Shop shop) {
    this.shop = shop;
  }

  public static List<Flaw> flaws(Shop shop) {
    ShopCheck check = new ShopCheck(shop);
    for (Runnable stage :
        List.<Runnable>of(check::sizes, check::names, check::parts, check::times)) {
      if (check.flaws.isEmpty()) {
        stage.run();
      }
    }
    return List.copyOf(check.flaws);
  }

  private void add(EObject part, String message) {
    if (flaws.size() < MOST_FLAWS) {
      flaws.add(new Flaw(part, message));
    }
  }

  private void sizes() {
    long machines = shop.getMachines().size();
    long jobs = shop.getJobs().size();
    if (machines == 0 || jobs == 0) {
      add(shop, "A shop needs at least one machine and one job.");
    }
    if (shop.getFamilies().size() > SizeLimits.FAMILIES) {
      add(shop, SizeLimits.past(shop.getFamilies().size(), "family", SizeLimits.FAMILIES));
    }
    boolean hasReleases =
        shop.getMachines().stream().anyMatch(machine -> machine.getReleases() != null);
    long setups =
        shop.getSetups().stream()
            .mapToLong(matrix -> Times.microsOf(matrix.getBetween()).length)
            .sum();
    SizeLimits.refusal(machines, jobs, (hasReleases ? 2 : 1) * machines * jobs + setups)
        .ifPresent(why -> add(shop, why));
  }

  private void names() {
    if (shop.getTitle() == null || shop.getTitle().codePoints().anyMatch(Chars::isControl)) {
      add(shop, "The title holds a control character.");
    }
    names(shop.getFamilies(), "family");
    names(shop.getMachines(), "machine");
    names(shop.getJobs(), "job");
    names(shop.getResources(), "resource");
    names(shop.getCalendars(), "calendar");
    names(shop.getAttributes(), "attribute");
  }

  static boolean isName(@Nullable String name) {
    return name != null
        && !name.isBlank()
        && name.codePointCount(0, name.length()) <= SizeLimits.NAME
        && name.codePoints().noneMatch(Chars::isControl);
  }

  private void names(List<? extends Named> parts, String noun) {
    Set<String> seen = new HashSet<>();
    for (Named part : parts) {
      String name = Objects.requireNonNullElse(part.getName(), "");
      if (!isName(name)) {
        add(
            part,
            "A "
                + noun
                + " needs a name of 1 to "
                + SizeLimits.NAME
                + " characters, without control characters.");
      } else if (!seen.add(Chars.normalize(name))) {
        add(
            part,
            "There is a "
                + noun
                + " "
                + Words.quote(name)
                + " already. Each needs a name of its own.");
      }
    }
  }

  private void parts() {
    Set<String> goals = new HashSet<>();
    for (Objective objective : shop.getObjectives()) {
      boolean isWhole =
          Criterion.terms(objective).stream()
              .allMatch(
                  term ->
                      term.getMeasure() != null
                          && term.getFactor() != null
                          && term.getFactor().signum() >= 0
                          && !(term instanceof Objective && term != objective));
      if (!isWhole || !goals.add(Criterion.written(objective))) {
        add(
            objective,
            "An objective needs a measure that no other has: " + Words.choice(Goal.words()) + ".");
      }
    }

    shop.getResources().forEach(this::properties);
    shop.getSetups().forEach(this::matrix);
    shop.getMachines().forEach(this::machine);
    shop.getMachines().forEach(this::properties);
    shop.getJobs().forEach(this::properties);
    new PlantCheck(shop, this::add).check();
  }

  private void matrix(SetupMatrix matrix) {
    long width = ShopTimes.width(shop, matrix);
    String over = Words.count(width, matrix.isByFamily() ? "family" : "job");
    long cells = Times.microsOf(matrix.getBetween()).length;
    if (cells != width * width || width == 0) {
      add(
          matrix,
          "This setup matrix has "
              + Words.count(cells, "time")
              + ", but there "
              + (width == 1 ? "is " : "are ")
              + over
              + ": it needs a row and a column for each.");
    }
    row(matrix, "The row of initial setups", matrix.getInitial(), width, over);
  }

  private void machine(Machine machine) {
    String jobs = Words.count(shop.getJobs().size(), "job");
    row(
        machine,
        "The processing row of " + machine.getName(),
        machine.getProcessing(),
        shop.getJobs().size(),
        jobs);
    row(
        machine,
        "The release row of " + machine.getName(),
        machine.getReleases(),
        shop.getJobs().size(),
        jobs);
    int width = shop.getFamilies().size();
    String families = Words.count(width, "family");
    row(
        machine,
        "The row by family of " + machine.getName(),
        machine.getFamilyProcessing(),
        width,
        families);
    row(machine, "The row of rates of " + machine.getName(), machine.getRates(), width, families);
    reference(machine, "setups", machine.getSetups());
    reference(machine, "changeover", machine.getChangeover());
  }

  private void row(EObject part, String what, @Nullable Times row, long wanted, String columns) {
    if (row != null && row.size() != wanted) {
      add(
          part,
          what
              + " has "
              + Words.count(row.size(), "time")
              + ", but it needs one for each of "
              + columns
              + ".");
    }
  }

  private void properties(Named part) {
    for (ShopProperty property : ShopProperty.of(part)) {
      Object value = part.eGet(property.feature());
      if (value instanceof BigDecimal number) {
        number(part, property, property.type() == ShopProperty.Type.TARGET ? number.abs() : number);
      } else if (value instanceof Rate rate) {
        number(part, property, rate.amount());
      } else if (value instanceof Times windows && !areWindows(Times.microsOf(windows))) {
        add(
            part,
            "The "
                + property.word()
                + " windows of "
                + part.getName()
                + " need a beginning and a later end each.");
      } else if (value instanceof List<?> targets) {
        targets.forEach(target -> reference(part, property.word(), target));
      } else {
        reference(part, property.word(), value);
      }
    }
  }

  private void number(Named part, ShopProperty property, BigDecimal number) {
    boolean divides = property.type() == ShopProperty.Type.DIVISOR;
    if (property.type() == ShopProperty.Type.COUNT && !isCount(number)) {
      add(part, COUNT_RULE);
    }
    if (number.signum() < 0
        || number.compareTo(BigDecimal.valueOf(SizeLimits.TIME)) > 0
        || divides && Micros.of(number, 0) == 0) {
      add(
          part,
          "The "
              + property.word()
              + " of "
              + part.getName()
              + " must be "
              + (divides ? "above 0, up" : "from 0")
              + " to "
              + Words.number(SizeLimits.TIME)
              + ".");
    }
  }

  public static boolean isCount(BigDecimal number) {
    return number.stripTrailingZeros().scale() <= 0
        && number.compareTo(BigDecimal.valueOf(SizeLimits.COUNT)) <= 0;
  }

  static boolean areWindows(long[] edges) {
    return edges.length % 2 == 0
        && IntStream.range(0, edges.length / 2)
            .allMatch(
                window -> 0 <= edges[2 * window] && edges[2 * window] < edges[2 * window + 1]);
  }

  private void reference(Named part, String word, @Nullable Object target) {
    if (target instanceof EObject object && object.eContainer() != shop) {
      add(
          part,
          "The reference " + word + " of " + part.getName() + " leads to nothing in this shop.");
    }
  }

  private void times() {
    List<Job> cycle =
        Precedence.cycle(Precedence.of(shop)).stream().map(shop.getJobs()::get).toList();
    if (!cycle.isEmpty()) {
      add(cycle.get(0), Precedence.complaint(cycle.stream().map(Job::getName).toList()));
    }
    ShopTimes times = new ShopTimes(shop);
    for (int index = 0; index < shop.getJobs().size(); index++) {
      Job job = shop.getJobs().get(index);
      IntFunction<String> on = machine -> " " + shop.getMachines().get(machine).getName();
      times
          .machineWithoutTime(index)
          .ifPresent(
              machine ->
                  add(
                      job,
                      job.getName()
                          + " has no time, and"
                          + on.apply(machine)
                          + " no processing row."));
      if (times.machineWithoutTime(index).isEmpty()
          && times.firstMachine(index, time -> time != Micros.FORBIDDEN).isEmpty()) {
        add(job, "No machine can run " + job.getName() + ".");
      }
      times
          .firstMachine(index, time -> time >= ShopTimes.TOO_LONG)
          .ifPresent(
              machine ->
                  add(
                      job,
                      job.getName() + " takes longer than the limit on" + on.apply(machine) + "."));
      times
          .machineNeedingFamily(index)
          .ifPresent(
              machine ->
                  add(
                      job,
                      job.getName()
                          + " has no family, but the setups of"
                          + on.apply(machine)
                          + " go by family."));
    }
    new Magnitudes(shop, times).refusal().ifPresent(why -> add(shop, why));
  }
}
