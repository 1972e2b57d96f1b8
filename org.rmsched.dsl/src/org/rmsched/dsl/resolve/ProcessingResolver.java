package org.rmsched.dsl.resolve;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rms.Processing;
import org.rmsched.dsl.rms.Table;
import org.rmsched.dsl.shop.Floor;
import org.rmsched.dsl.shop.Micros;
import org.rmsched.dsl.shop.SizeLimits;
import org.rmsched.dsl.syntax.Cells;
import org.rmsched.dsl.text.Span;
import org.rmsched.dsl.text.Words;

/**
 * Works out how long each job takes on each machine: by the table's row, or else by time and speed;
 * and only on the machines that it is limited to.
 */
final class ProcessingResolver {
  private final Context context;
  private final Traits machineTraits;
  private final Traits jobTraits;
  private final int jobs;
  private final BitSet tabled = new BitSet();
  private long[] processing = new long[0];
  private boolean whole = true;

  /** In a spreadsheet, what is absent cannot run. In the text, it is a mistake. */
  private boolean absentIsForbidden;

  private Optional<Table> table = Optional.empty();

  private ProcessingResolver(Context context, Traits machineTraits, Traits jobTraits) {
    this.context = context;
    this.machineTraits = machineTraits;
    this.jobTraits = jobTraits;
    jobs = context.jobs.size();
  }

  static long[] resolve(Context context, Traits machineTraits, Traits jobTraits) {
    ProcessingResolver resolver = new ProcessingResolver(context, machineTraits, jobTraits);
    Optional<Processing> statement = context.single(Processing.class, "a processing table");
    statement.ifPresent(resolver::read);
    if (context.machines.size() == 0 || resolver.jobs == 0 || !resolver.whole) {
      return resolver.processing;
    }
    if (statement.isEmpty() && !jobTraits.anyHas(Key.TIME)) {
      context.findings.add(
          Code.MISSING_TABLE,
          context.jobs.declaration(0),
          "The jobs have no processing times. Give each a time, or add a table with a row per machine: processing { "
              + context.machines.written(0)
              + ": ... }");
    } else {
      resolver.complete();
    }
    return resolver.processing;
  }

  private void read(Processing statement) {
    if (statement.getTable() != null) {
      table = Optional.of(statement.getTable());
      TableReader.Grid grid =
          context.read(
              new TableShape(
                  statement.getTable(), TableShape.Kind.PROCESSING, context.machines, context.jobs),
              !jobTraits.anyHas(Key.TIME));
      processing = grid.cells();
      whole = grid.whole();
      tabled.or(grid.rows());
    } else {
      Optional<OpenSheet> open =
          Optional.ofNullable(statement.getSource())
              .flatMap(source -> OpenSheet.open(context, source));
      whole = open.isPresent();
      open.ifPresent(this::read);
    }
  }

  private void read(OpenSheet open) {
    absentIsForbidden = true;
    processing = Floor.filled(context.machines.size() * jobs, Micros.FORBIDDEN);
    for (TableSheet.Entry entry : TableSheet.read(context, open, context.machines, context.jobs)) {
      tabled.set(entry.row());
      processing[entry.row() * jobs + entry.column()] =
          entry.cell().isEmpty() ? Micros.FORBIDDEN : open.time(entry.cell());
    }
    open.finish();
    if (!jobTraits.anyHas(Key.TIME)
        && !tabled.isEmpty()
        && tabled.cardinality() < context.machines.size()) {
      open.report(
          Code.NO_EFFECT,
          "It has no times for "
              + Words.list(untabled().mapToObj(context.machines::written).toList())
              + ", which will stay idle.");
    }
  }

  private IntStream untabled() {
    return IntStream.range(0, context.machines.size()).filter(machine -> !tabled.get(machine));
  }

  private void complete() {
    int machines = context.machines.size();
    processing = processing.length == 0 ? new long[machines * jobs] : processing;
    long[] times = jobTraits.numbers(Key.TIME, Floor.NONE);
    long[] speeds = machineTraits.numbers(Key.SPEED, Micros.ONE);
    tabled.stream()
        .forEach(
            machine ->
                machineTraits
                    .get(Key.SPEED, machine)
                    .ifPresent(
                        speed ->
                            context.findings.add(
                                Code.NO_EFFECT,
                                speed.span(),
                                "The speed has no effect, because the processing table has a row for "
                                    + context.machines.written(machine)
                                    + ".")));
    Cells firstRow =
        new Cells(
            context.text,
            table
                .filter(found -> !found.getRows().isEmpty())
                .map(found -> Nodes.cells(found.getRows().get(0)))
                .orElse(List.of()));
    for (int job = 0; job < jobs; job++) {
      BitSet allowed = new BitSet();
      jobTraits
          .get(Key.ON, job)
          .filter(on -> on.numbers().length > 0)
          .ifPresentOrElse(
              on -> Arrays.stream(on.numbers()).forEach(machine -> allowed.set((int) machine)),
              () -> allowed.set(0, machines));
      boolean runs = false;
      int timeless = -1;
      for (int machine = 0; machine < machines; machine++) {
        int at = machine * jobs + job;
        if (!allowed.get(machine) || !tabled.get(machine) && times[job] == Floor.NONE) {
          processing[at] = Micros.FORBIDDEN;
          timeless =
              timeless < 0 && allowed.get(machine) && !absentIsForbidden ? machine : timeless;
        } else if (!tabled.get(machine)) {
          processing[at] = atSpeed(times[job], speeds[machine], job, machine);
        }
        runs |= processing[at] != Micros.FORBIDDEN;
      }
      Span cell = firstRow.next() ? firstRow.span() : context.jobs.declaration(job);
      if (timeless >= 0 || !runs) {
        reportNoPlace(job, timeless, cell);
      }
    }
  }

  private void reportNoPlace(int job, int timeless, Span cell) {
    String name = context.jobs.written(job);
    if (timeless >= 0) {
      context.findings.add(
          Code.NO_TIME,
          context.jobs.declaration(job),
          name
              + " has no time on "
              + context.machines.written(timeless)
              + ". Give the job a time, or the machine a row in a processing table.");
    } else {
      Optional<Traits.Value> on = jobTraits.get(Key.ON, job);
      context.findings.add(
          Code.NO_MACHINE_FOR_JOB,
          on.map(Traits.Value::span).orElse(cell),
          "No machine can run "
              + name
              + ": "
              + (on.isPresent()
                  ? "it has no time on those that it is limited to"
                  : absentIsForbidden
                      ? "the spreadsheet has no time for it"
                      : "its column has '-' in every row")
              + ". Give it a time on at least one machine.");
    }
  }

  private long atSpeed(long time, long speed, int job, int machine) {
    if (speed == Micros.ONE) {
      return time;
    }
    if ((double) time / speed > SizeLimits.TIME) {
      context.findings.add(
          Code.OVERSIZED_TIME,
          machineTraits.get(Key.SPEED, machine).orElseThrow().span(),
          "At this speed "
              + context.jobs.written(job)
              + " takes longer than the limit of "
              + Words.number(SizeLimits.TIME)
              + ".");
      return 0;
    }
    return BigDecimal.valueOf(time)
        .divide(BigDecimal.valueOf(speed), Micros.DECIMALS, RoundingMode.HALF_UP)
        .unscaledValue()
        .longValue();
  }
}
