package org.rmsched.dsl.resolve;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.rms.Processing;
import org.rmsched.dsl.rms.Rates;
import org.rmsched.dsl.rms.RmsPackage;
import org.rmsched.dsl.rms.Row;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.scope.TableShape;
import org.rmsched.dsl.syntax.Cells;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.Rate;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.Shops;
import org.rmsched.model.Times;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.ShopPackage;
import org.rmsched.model.shop.Unit;

/** Gives the machines their rows of processing times and of rates. */
final class ProcessingResolver {
  private final Context context;
  private final List<Machine> machines;
  private final Optional<Processing> byJob;
  private final Optional<Processing> byFamily;
  private final Optional<Rates> rates;
  private boolean isWhole = true;

  private ProcessingResolver(Context context) {
    this.context = context;
    machines = context.shop.getMachines();
    List<Processing> tables = context.all(Processing.class);
    byJob =
        context.single(
            tables.stream().filter(table -> !table.isByFamily()).toList(), "a processing table");
    byFamily =
        context.single(
            tables.stream().filter(Processing::isByFamily).toList(),
            "a processing table by family");
    rates = context.single(Rates.class, "a table of rates");
  }

  /** Returns whether every job's times could be worked out. */
  static boolean resolve(Context context) {
    return new ProcessingResolver(context).resolve();
  }

  private boolean resolve() {
    boolean hasRates =
        rates.isPresent()
            || context.jobParts.anyHas(ShopPackage.Literals.JOB__RATE)
            || context.machineParts.anyHas(ShopPackage.Literals.MACHINE__RATE);
    boolean hasQuantities = context.jobParts.anyHas(ShopPackage.Literals.JOB__QUANTITY);
    boolean jobsHaveTimes =
        context.jobParts.anyHas(ShopPackage.Literals.JOB__TIME)
            || hasRates && hasQuantities
            || context.jobParts.anyHas(ShopPackage.Literals.JOB__RATE)
            || context.shop.getJobs().stream().anyMatch(job -> !Shops.alternatives(job).isEmpty());
    byJob.ifPresent(
        table ->
            read(
                table,
                TableShape.Kind.PROCESSING,
                !jobsHaveTimes && byFamily.isEmpty(),
                Machine::setProcessing));
    byFamily.ifPresent(
        table ->
            read(
                table,
                TableShape.Kind.FAMILY_PROCESSING,
                !jobsHaveTimes && byJob.isEmpty(),
                Machine::setFamilyProcessing));
    rates.ifPresent(this::readRates);
    if (machines.isEmpty() || context.jobs.size() == 0 || !isWhole) {
      return false;
    }
    if (byJob.isEmpty() && byFamily.isEmpty() && !jobsHaveTimes) {
      reportNoTimes(hasRates, hasQuantities);
      return false;
    }
    boolean fromSheet =
        Stream.of(byJob, byFamily)
            .flatMap(Optional::stream)
            .anyMatch(table -> table.getTable() == null);
    byJob
        .map(Processing::getTable)
        .filter(table -> !table.getRows().isEmpty())
        .ifPresent(table -> context.origins.putTimes(job -> cell(table.getRows().get(0), job)));
    if (fromSheet) {
      forbidWhatIsAbsent(ShopTimes.ofWholeJobs(context.shop));
    }
    return true;
  }

  private Optional<Span> cell(Row row, int column) {
    Cells cells = new Cells(context.text, Nodes.cells(row));
    for (int at = 0; cells.next(); at++) {
      if (at == column) {
        return Optional.of(cells.span());
      }
    }
    return Optional.empty();
  }

  private void read(
      Processing statement,
      TableShape.Kind kind,
      boolean isOnlySource,
      BiConsumer<Machine, Times> setter) {
    MachineRows rows = new MachineRows(context, kind);
    rows.read(statement, statement.getTable(), statement.getSource(), isOnlySource, setter);
    isWhole &= rows.isWhole;
  }

  private void readRates(Rates statement) {
    MachineRows rows = new MachineRows(context, TableShape.Kind.RATES);
    rows.read(statement, statement.getTable(), statement.getSource(), false, Machine::setRates);
    isWhole &= rows.isWhole;
    Rate period =
        statement.getPer() == null
            ? rows.period
            : context.values.per(statement, RmsPackage.Literals.RATES__PER);
    context.shop.setRatesPer(period.per());
    context.shop.setRatesPeriods(BigDecimal.valueOf(period.periods()));
  }

  private void reportNoTimes(boolean hasRates, boolean hasQuantities) {
    Span span = context.jobs.declaration(0);
    if (!hasRates && (hasQuantities || context.hasIdleQuantities)) {
      String rate =
          "machine "
              + Spelling.list(context.machines.all())
              + " { rate 100"
              + (context.shop.getUnit() == Unit.NONE ? "" : " per hour")
              + " }";
      context.findings.addIfComplete(
          new Diagnostic(
              Code.NEEDS_STATEMENT,
              span,
              "The jobs have quantities, but no times, and the machines have no rates. Add, with the true rate: "
                  + rate,
              Optional.of(rate)));
    } else if (!context.findings.hasErrors() || context.sheets.stamps.isEmpty()) {
      context.findings.add(
          Code.MISSING_TABLE,
          span,
          "The jobs have no processing times. Give each a "
              + (hasRates ? "quantity or a " : "")
              + "time, or add a table with a row per machine: processing { "
              + context.machines.written(0)
              + ": ... }");
    }
  }

  /**
   * In the text, a job without a time on a machine without a row is a mistake. With a spreadsheet
   * it cannot run there, which the shop says by a row.
   */
  private void forbidWhatIsAbsent(ShopTimes times) {
    int jobs = context.jobs.size();
    if (IntStream.range(0, jobs).allMatch(job -> times.machineWithoutTime(job).isEmpty())) {
      return;
    }
    for (int index = 0; index < machines.size(); index++) {
      if (machines.get(index).getProcessing() == null) {
        machines
            .get(index)
            .setProcessing(
                Times.ofMicros(
                    Arrays.copyOfRange(
                        times.processingMicros(), index * jobs, (index + 1) * jobs)));
        machines.get(index).eUnset(ShopPackage.Literals.MACHINE__SPEED);
      }
    }
  }
}
