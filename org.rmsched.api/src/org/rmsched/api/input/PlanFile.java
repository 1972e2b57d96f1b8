package org.rmsched.api.input;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.text.TextFiles;
import org.rmsched.model.Micros;
import org.rmsched.model.PlanClock;
import org.rmsched.model.Shops;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.Unit;
import org.rmsched.report.explain.Chain;
import org.rmsched.solver.problem.Baseline;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule;

/**
 * A plan as its file has it: by names, and perhaps with starts and pins. It belongs to no problem
 * yet.
 */
public final class PlanFile {
  /**
   * A piece of the file.
   *
   * @param place with the file's name
   * @param error reports an error there
   */
  record Text(String text, String place, Consumer<String> error) {}

  /** A start as a number, in the unit and from the start of the model that it was made for. */
  record Figure(BigDecimal value, Text text) {}

  /**
   * A job on a machine.
   *
   * @param dates its start, wherever that is not a number. The first counts
   * @param end only tells which of two equal clock times its start is
   */
  record Row(
      Text machine,
      Text job,
      Optional<Figure> number,
      List<Text> dates,
      String end,
      boolean isPinned) {}

  /**
   * A time that cannot be taken as it was given. It is a warning, and under a pin, a freeze or
   * --keep an error.
   *
   * @param why the cause, and how to mend it
   * @param otherwise what is done after a warning
   * @param isPinned whether it concerns a pinned job
   */
  record Doubt(Text where, String why, String otherwise, boolean isPinned) {}

  final List<Text> machines = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();

  /**
   * Whether it was made under a freeze, so that its jobs may wait for no reason that the model has.
   */
  boolean wasFrozen;

  /** What its reader has left unread, whatever the model. */
  final List<Doubt> doubts = new ArrayList<>();

  /** Its dates other than starts, which may show whether the day or the month comes first. */
  final List<String> otherDates = new ArrayList<>();

  /**
   * Its ends that are both a number and a date. They show what its numbers count from, even where
   * its starts were edited.
   */
  final List<Map.Entry<BigDecimal, Text>> anchors = new ArrayList<>();

  /** The unit of its numbers, and the date from which they count, if it says. */
  Unit unit = Unit.NONE;

  Optional<Text> origin = Optional.empty();

  final String label;
  private final Supplier<String> errors;

  /** The errors are those that its texts have been given, ready to print. */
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

  boolean hasPins() {
    return rows.stream().anyMatch(Row::isPinned);
  }

  /**
   * Its starts in {@link Micros}, as far as they can count in a shop. A problem's ticks must divide
   * them.
   */
  public LongStream instants(Shop shop, boolean holdsJobs) {
    boolean allCount =
        holdsJobs
            || wasFrozen
            || hasPins()
            || Shops.hasTies(shop)
            || shop.getJobs().stream().anyMatch(job -> job.getAt() != null);
    return allCount
        ? new PlanStarts(this, shop.getUnit(), PlanClock.of(shop)).all().filter(start -> start >= 0)
        : LongStream.empty();
  }

  /**
   * Its schedule, with the rules that it breaks. Its starts count only where the order of the jobs
   * cannot tell them: under ties, pins or a freeze. Otherwise the times are computed, with a note
   * where they differ.
   *
   * @throws BadInput if it names what the problem does not have, or a start cannot be read
   */
  public Schedule schedule(Problem problem, Consumer<String> notes) throws BadInput {
    return new NumberedPlan(this, problem, false, Firmness.NONE, notes).schedule();
  }

  /**
   * What to plan again from. Starts that it lacks are computed.
   *
   * @throws BadInput if it has a job twice, or a pinned, frozen or kept job cannot be read as it
   *     stands
   */
  public Baseline baseline(Problem problem, Firmness firmness, Consumer<String> notes)
      throws BadInput {
    return new NumberedPlan(this, problem, true, firmness, notes).baseline();
  }

  /** As messages call it. */
  public String label() {
    return label;
  }

  /** Its pins, and whether it was made under a freeze. */
  public Chain.Intent intent(Problem problem) {
    NameIndex jobs = new NameIndex(problem.labels().jobs(), "job");
    BitSet pinned = new BitSet();
    rows.stream()
        .filter(Row::isPinned)
        .mapToInt(row -> jobs.find(row.job().text()))
        .filter(job -> job >= 0)
        .forEach(pinned::set);
    return new Chain.Intent(pinned, wasFrozen);
  }
}
