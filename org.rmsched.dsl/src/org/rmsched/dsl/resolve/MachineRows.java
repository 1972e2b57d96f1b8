package org.rmsched.dsl.resolve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.dsl.columns.TableSheet;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rms.Processing;
import org.rmsched.dsl.rms.Rates;
import org.rmsched.dsl.rms.Source;
import org.rmsched.dsl.rms.Statement;
import org.rmsched.dsl.rms.Table;
import org.rmsched.dsl.rows.OpenSheet;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Names;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.scope.TableReader;
import org.rmsched.dsl.scope.TableShape;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.model.Micros;
import org.rmsched.model.Rate;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.Times;
import org.rmsched.model.check.Flaw;
import org.rmsched.model.check.ShopCheck;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Words;

/**
 * Reads a table with a row for each machine, from the text or from a spreadsheet: of processing
 * times, or of rates.
 */
final class MachineRows {
  private final Context context;
  private final TableShape.Kind kind;
  private final Names columns;
  private long[] cells = new long[0];
  private BitSet rows = new BitSet();

  /** The jobs or families that a sheet has a cell for, even an empty one. */
  private final BitSet listed = new BitSet();

  /** Whether all that it has could be read. */
  boolean isWhole = true;

  /** The rate of a quantity of 1 in the time of a sheet's rates. */
  Rate period = new Rate(BigDecimal.ONE, Unit.NONE);

  MachineRows(Context context, TableShape.Kind kind) {
    this.context = context;
    this.kind = kind;
    columns = kind == TableShape.Kind.PROCESSING ? context.jobs : context.families;
  }

  /**
   * Reads a statement's table or its sheet, and gives each machine its row.
   *
   * @param isOnlySource whether a machine without a row could run nothing
   */
  void read(
      Statement statement,
      @Nullable Table table,
      @Nullable Source source,
      boolean isOnlySource,
      BiConsumer<Machine, Times> setter) {
    int width = columns.size();
    if (columns == context.families
        && !context.reserve((long) context.machines.size() * width, Nodes.keyword(statement))) {
      isWhole = false;
    } else if (table == null) {
      Optional<TableSheet> sheet =
          TableSheet.read(
              context,
              source,
              context.machines,
              columns,
              kind == TableShape.Kind.RATES ? "rate" : "time");
      isWhole = sheet.isPresent();
      sheet.ifPresent(found -> fromSheet(found, isOnlySource));
    } else if (columns == context.families && !SetupResolver.hasFamilyOrder(context, statement)) {
      isWhole = false;
    } else {
      TableReader.Grid grid =
          context.read(
              new TableShape(table, kind, context.machines, columns),
              isOnlySource && kind != TableShape.Kind.RATES);
      isWhole = grid.whole();
      cells = grid.cells();
      rows = grid.rows();
    }
    if (table == null
        && kind == TableShape.Kind.PROCESSING
        && !isOnlySource
        && !context.findings.hasErrors()) {
      keepOwnTimes(statement);
    }
    if (cells.length > 0) {
      rows.stream()
          .forEach(
              machine ->
                  setter.accept(
                      context.shop.getMachines().get(machine),
                      Times.ofMicros(
                          Arrays.copyOfRange(cells, machine * width, (machine + 1) * width))));
    }
  }

  private void fromSheet(TableSheet table, boolean isOnlySource) {
    boolean isRates = kind == TableShape.Kind.RATES;

    int machines = context.machines.size();
    int width = columns.size();
    cells = new long[machines * width];
    Arrays.fill(cells, Micros.FORBIDDEN);
    Optional<SheetCell> zero = Optional.empty();
    for (TableSheet.Entry entry :
        table.entries.stream().sorted(TableSheet.GENERAL_FIRST).toList()) {
      long value =
          entry.cell().isEmpty()
              ? Micros.FORBIDDEN
              : isRates ? table.rate(entry.cell()) : rounded(table, table.time(entry.cell()));
      zero = value == 0 && zero.isEmpty() && !isRates ? Optional.of(entry.cell()) : zero;
      TableSheet.standsFor(entry.row(), machines)
          .forEach(
              machine -> {
                rows.set(machine);
                TableSheet.standsFor(entry.column(), width)
                    .forEach(column -> cells[machine * width + column] = value);
              });
      TableSheet.standsFor(entry.column(), width).forEach(listed::set);
    }
    period = isRates ? table.values.period(table.isGuessed) : period;
    table.finish();
    if (!context.findings.hasErrors()) {
      zero.ifPresent(
          cell ->
              table.values.open.report(
                  Code.DOUBTFUL_READING,
                  cell,
                  "A 0 is read as a job that runs there and takes no time. If it means that the job cannot run there, leave the cell empty, or write '-'."));
      reportAbsentMachines(table.open, isOnlySource);
      reportUnlistedFamilies(table.open);
    }
    if (isRates) {
      rows.set(0, machines);
    }
  }

  /**
   * A job that the sheet does not list, and that no machine without a row can run, keeps the time
   * that it has without the sheet. No machine has its row yet.
   */
  private void keepOwnTimes(Statement statement) {
    List<Job> jobs = context.shop.getJobs();
    boolean goesByFamily = context.all(Processing.class).stream().anyMatch(Processing::isByFamily);
    boolean hasRates = !context.all(Rates.class).isEmpty();
    // Those tables would come first, and are not read yet.
    int[] unlisted =
        IntStream.range(0, jobs.size())
            .filter(
                job ->
                    !listed.get(job)
                        && !(goesByFamily && jobs.get(job).getFamily() != null)
                        && !(hasRates && jobs.get(job).getQuantity() != null))
            .toArray();
    if (unlisted.length == 0
        || rows.isEmpty()
        || ShopCheck.flaws(context.shop, ShopCheck.Stage.VALUES, ShopCheck.Stage.VALUES).stream()
            .anyMatch(Flaw::isError)) {
      return;
    }
    ShopTimes own = new ShopTimes(context.shop);
    List<String> kept = new ArrayList<>();
    for (int job : unlisted) {
      int[] able =
          IntStream.range(0, context.machines.size())
              .filter(machine -> own.canRun(machine, job))
              .toArray();
      if (able.length > 0 && Arrays.stream(able).allMatch(rows::get)) {
        Arrays.stream(able)
            .map(machine -> machine * jobs.size() + job)
            .forEach(at -> cells[at] = own.processingMicros()[at]);
        kept.add(context.jobs.written(job));
      }
    }
    if (!kept.isEmpty()) {
      context.findings.add(
          Code.READ_AS,
          Nodes.keyword(statement),
          "The sheet does not list "
              + Words.list(kept)
              + (kept.size() == 1
                  ? ", which keeps its own time."
                  : ", which keep their own times."));
    }
  }

  /** A machine's row by family has no place for one job's time. */
  private void reportUnlistedFamilies(OpenSheet open) {
    context.shop.getJobs().stream()
        .filter(
            job ->
                kind == TableShape.Kind.FAMILY_PROCESSING
                    && job.getTime() != null
                    && job.getFamily() != null
                    && !listed.get(columns.indexOf(job.getFamily().getName())))
        .findFirst()
        .ifPresent(
            job ->
                open.report(
                    Code.DOUBTFUL_READING,
                    "It has no times for the family "
                        + Words.name(job.getFamily().getName())
                        + ", and on the machines that it lists it overrides the time of "
                        + Words.name(job.getName())
                        + ". Add a row for that family."));
  }

  /** A time that a formula has computed is rounded as any other. */
  private long rounded(TableSheet table, long time) {
    return table.values.column.isComputed() && time > 0
        ? ShopTimes.rounded(context.shop, time)
        : time;
  }

  /** Of a machine that this leaves with nothing to run, the check of the whole shop warns. */
  private void reportAbsentMachines(OpenSheet open, boolean isOnlySource) {
    List<String> absent =
        IntStream.range(0, context.machines.size())
            .filter(machine -> !rows.get(machine))
            .mapToObj(context.machines::written)
            .toList();
    if (rows.isEmpty() || absent.isEmpty()) {
      return;
    }
    if (kind == TableShape.Kind.RATES) {
      if (context.shop.getJobs().stream()
          .anyMatch(
              job ->
                  job.getQuantity() == null || job.getRate() != null || !job.getStep().isEmpty())) {
        open.report(
            Code.NO_EFFECT,
            "It has no rates for "
                + Words.list(absent)
                + ", which cannot run jobs that go by quantity.");
      }
    } else if (!isOnlySource) {
      open.report(
          Code.DOUBTFUL_READING,
          "It has no times for "
              + Words.list(absent)
              + ", so any job can run there, in its own time."
              + " If none can, give "
              + (absent.size() == 1 ? "it" : "each")
              + " a row with an empty time, or limit the jobs with on.");
    }
  }
}
