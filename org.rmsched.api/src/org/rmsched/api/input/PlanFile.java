package org.rmsched.api.input;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.text.TextFiles;
import org.rmsched.model.Micros;
import org.rmsched.model.PlanClock;
import org.rmsched.model.Shops;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.text.Words;
import org.rmsched.solver.problem.Baseline;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.schedule.GivenTimes;
import org.rmsched.solver.schedule.Schedule;

/**
 * A plan as its file has it: by names, and perhaps with starts and pins. It belongs to no problem
 * yet.
 */
public final class PlanFile {
  /** A name, and what reports an error where it stands. */
  record Name(String text, Consumer<String> error) {}

  /**
   * A job on a machine.
   *
   * @param start in the unit of the model that it was made for
   */
  record Row(
      Name machine,
      Name job,
      Optional<BigDecimal> start,
      Optional<LocalDateTime> date,
      boolean isPinned) {}

  final List<Name> machines = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();

  /**
   * Whether it was made under a freeze, so that its jobs may wait for no reason that the model has.
   */
  boolean wasFrozen;

  final String label;
  private final Supplier<String> errors;

  /** The errors are those that its names have been given, ready to print. */
  PlanFile(String label, Supplier<String> errors) {
    this.label = label;
    this.errors = errors;
  }

  /**
   * Reads JSON in the form of a result, or a table.
   *
   * @throws BadInput if it is no plan
   */
  public static PlanFile read(Path file) throws BadInput {
    try {
      if (file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
        return PlanSheet.read(file.toString(), Sheet.read(file, Optional.empty()));
      }
      return read(file.toString(), TextFiles.read(file));
    } catch (IOException e) {
      throw BadInput.of(file, e.getMessage());
    }
  }

  /** The same from a file's text. */
  public static PlanFile read(String file, String text) throws BadInput {
    try {
      return text.stripLeading().startsWith("{") || text.stripLeading().startsWith("[")
          ? PlanJson.read(file, text)
          : PlanSheet.read(file, Sheet.csv(text));
    } catch (IOException e) {
      throw BadInput.of(file, e.getMessage());
    }
  }

  void requireNoErrors() throws BadInput {
    if (!errors.get().isEmpty()) {
      throw new BadInput(errors.get());
    }
  }

  /**
   * A row's start in {@link Micros}. Its date counts, unless its number says the same more exactly:
   * the model's start may have moved.
   */
  static OptionalLong start(Row row, Optional<PlanClock> clock) {
    OptionalLong number =
        row
            .start()
            .filter(start -> start.abs().compareTo(BigDecimal.valueOf(SizeLimits.TIME)) <= 0)
            .stream()
            .mapToLong(start -> Micros.of(start, 0))
            .findAny();
    Optional<LocalDateTime> date =
        row.date().filter(known -> clock.isPresent() && clock.get().reaches(known.toLocalDate()));
    if (date.isEmpty()
        || number.isPresent()
            && Duration.between(clock.orElseThrow().at(number.getAsLong()), date.get())
                    .abs()
                    .getSeconds()
                <= 1) {
      return number;
    }
    return OptionalLong.of(clock.orElseThrow().micros(date.get()));
  }

  /**
   * Its starts in {@link Micros}, as far as they can count in a shop. A problem's ticks must divide
   * them.
   */
  public LongStream instants(Shop shop, boolean isFrozen) {
    boolean allCount =
        isFrozen
            || wasFrozen
            || rows.stream().anyMatch(Row::isPinned)
            || Shops.hasTies(shop)
            || shop.getJobs().stream().anyMatch(job -> job.getAt() != null);
    Optional<PlanClock> clock = PlanClock.of(shop);
    return allCount
        ? rows.stream().flatMapToLong(row -> start(row, clock).stream()).filter(start -> start >= 0)
        : LongStream.empty();
  }

  /**
   * Its schedule, with the rules that it breaks. Its starts count only where the order of the jobs
   * cannot tell them: under ties, pins or a freeze. Otherwise the times are computed.
   *
   * @throws BadInput if it names what the problem does not have
   */
  public Schedule schedule(Problem problem, Consumer<String> notes) throws BadInput {
    NumberedPlan plan = new NumberedPlan(this, problem, false, notes);
    boolean startsCount =
        plan.startsAreUsable && (problem.isTied() || wasFrozen || !plan.pinned.isEmpty());
    return startsCount ? GivenTimes.at(problem, plan.sequences, plan.starts) : plan.timed(problem);
  }

  /**
   * What to plan again from. Starts that it lacks are computed.
   *
   * @param freeze in {@link Micros}, or 0
   * @throws BadInput if it has a job twice, or pins one to a machine that is gone
   */
  public Baseline baseline(Problem problem, long freeze, Consumer<String> notes) throws BadInput {
    NumberedPlan plan = new NumberedPlan(this, problem, true, notes);
    Set<String> early = new HashSet<>(plan.begunEarlier);
    if (!early.isEmpty()) {
      notes.accept(
          label
              + ": note: It starts "
              + Words.list(plan.begunEarlier)
              + " before the model's start. They are planned anew. If they are done, take them out of the model.\n");
    }
    int[][] kept =
        Arrays.stream(plan.sequences)
            .map(
                row ->
                    Arrays.stream(row)
                        .filter(job -> !early.contains(problem.jobName(job)))
                        .toArray())
            .toArray(int[][]::new);
    if (!plan.startsAreUsable) {
      plan.timed(problem).slots().stream()
          .filter(
              slot ->
                  plan.starts[slot.job()] == Ties.LOOSE
                      && !early.contains(problem.jobName(slot.job())))
          .forEach(slot -> plan.starts[slot.job()] = slot.start());
    }
    return new Baseline(
        kept,
        plan.starts,
        plan.dropped,
        plan.pinned,
        problem.lengths().ticks(Micros.decimal(freeze)));
  }
}
