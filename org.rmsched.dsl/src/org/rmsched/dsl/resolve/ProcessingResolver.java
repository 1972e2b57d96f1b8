package org.rmsched.dsl.resolve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rms.Processing;
import org.rmsched.dsl.rms.Table;
import org.rmsched.model.Micros;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.Times;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.ShopPackage;
import org.rmsched.model.text.Words;

/** Gives the machines their rows of the processing table, from the text or from a spreadsheet. */
final class ProcessingResolver {
  private final Context context;
  private final List<Machine> machines;
  private final int jobs;
  private final boolean anyHasTime;
  private boolean whole = true;
  private boolean fromSheet;
  private Optional<Table> table = Optional.empty();

  private ProcessingResolver(Context context) {
    this.context = context;
    machines = context.shop.getMachines();
    jobs = context.jobs.size();
    anyHasTime = context.jobParts.anyHas(ShopPackage.Literals.JOB__TIME);
  }

  /** Returns whether every job's times could be worked out. */
  static boolean resolve(Context context) {
    ProcessingResolver resolver = new ProcessingResolver(context);
    Optional<Processing> statement = context.single(Processing.class, "a processing table");
    statement.ifPresent(resolver::read);
    if (context.machines.size() == 0 || resolver.jobs == 0 || !resolver.whole) {
      return false;
    }
    if (statement.isEmpty() && !resolver.anyHasTime) {
      context.findings.add(
          Code.MISSING_TABLE,
          context.jobs.declaration(0),
          "The jobs have no processing times. Give each a time, or add a table with a row per machine: processing { "
              + context.machines.written(0)
              + ": ... }");
      return false;
    }
    new ProcessingCheck(context, resolver.table, resolver.fromSheet).check();
    if (resolver.fromSheet) {
      resolver.forbidWhatIsAbsent();
    }
    return true;
  }

  private void read(Processing statement) {
    if (statement.getTable() != null) {
      table = Optional.of(statement.getTable());
      TableReader.Grid grid =
          context.read(
              new TableShape(
                  statement.getTable(), TableShape.Kind.PROCESSING, context.machines, context.jobs),
              !anyHasTime);
      whole = grid.whole();
      setRows(grid.cells(), grid.rows());
    } else {
      Optional<OpenSheet> open =
          Optional.ofNullable(statement.getSource())
              .flatMap(source -> OpenSheet.open(context, source));
      whole = open.isPresent();
      open.ifPresent(this::read);
    }
  }

  private void read(OpenSheet open) {
    fromSheet = true;
    long[] cells = new long[machines.size() * jobs];
    Arrays.fill(cells, Micros.FORBIDDEN);
    BitSet rows = new BitSet();
    for (TableSheet.Entry entry : TableSheet.read(context, open, context.machines, context.jobs)) {
      rows.set(entry.row());
      cells[entry.row() * jobs + entry.column()] =
          entry.cell().isEmpty() ? Micros.FORBIDDEN : open.time(entry.cell());
    }
    open.finish();
    setRows(cells, rows);
    if (!anyHasTime && !rows.isEmpty() && rows.cardinality() < machines.size()) {
      List<String> idle =
          IntStream.range(0, machines.size())
              .filter(machine -> !rows.get(machine))
              .mapToObj(context.machines::written)
              .toList();
      open.report(
          Code.NO_EFFECT, "It has no times for " + Words.list(idle) + ", which will stay idle.");
    }
  }

  private void setRows(long[] cells, BitSet rows) {
    if (cells.length > 0) {
      rows.stream().forEach(machine -> machines.get(machine).setProcessing(row(cells, machine)));
    }
  }

  private Times row(long[] cells, int machine) {
    return Times.ofMicros(Arrays.copyOfRange(cells, machine * jobs, (machine + 1) * jobs));
  }

  /**
   * In the text, a job without a time on a machine without a row is a mistake. With a spreadsheet
   * it cannot run there, which the shop says by a row.
   */
  private void forbidWhatIsAbsent() {
    if (context.shop.getJobs().stream().allMatch(job -> job.getTime() != null)) {
      return;
    }
    long[] cells = new ShopTimes(context.shop).processingMicros();
    for (int index = 0; index < machines.size(); index++) {
      if (machines.get(index).getProcessing() == null) {
        machines.get(index).setProcessing(row(cells, index));
        machines.get(index).eUnset(ShopPackage.Literals.MACHINE__SPEED);
      }
    }
  }
}
