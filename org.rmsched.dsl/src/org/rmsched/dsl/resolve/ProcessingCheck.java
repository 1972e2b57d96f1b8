package org.rmsched.dsl.resolve;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rms.Table;
import org.rmsched.dsl.syntax.Cells;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.Micros;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.shop.ShopPackage;
import org.rmsched.model.text.Words;

/** Reports the jobs that have no place or no proper time, and the speeds that count for nothing. */
final class ProcessingCheck {
  private final Context context;
  private final Optional<Table> table;
  private final boolean fromSheet;

  /** The table is the one in the text, if the times are not from a spreadsheet. */
  ProcessingCheck(Context context, Optional<Table> table, boolean fromSheet) {
    this.context = context;
    this.table = table;
    this.fromSheet = fromSheet;
  }

  void check() {
    for (int machine = 0; machine < context.machines.size(); machine++) {
      if (context.shop.getMachines().get(machine).getProcessing() != null) {
        String message =
            "The speed has no effect, because the processing table has a row for "
                + context.machines.written(machine)
                + ".";
        speedOf(machine).ifPresent(span -> context.findings.add(Code.NO_EFFECT, span, message));
      }
    }
    ShopTimes times = new ShopTimes(context.shop);
    Cells firstRow =
        new Cells(
            context.text,
            table
                .filter(found -> !found.getRows().isEmpty())
                .map(found -> Nodes.cells(found.getRows().get(0)))
                .orElse(List.of()));
    for (int job = 0; job < context.jobs.size(); job++) {
      check(times, job, firstRow.next() ? firstRow.span() : context.jobs.declaration(job));
    }
  }

  private Optional<Span> speedOf(int machine) {
    return context.machineParts.place(ShopPackage.Literals.MACHINE__SPEED, machine);
  }

  private void check(ShopTimes times, int job, Span cell) {
    OptionalInt slow = times.firstMachine(job, time -> time >= ShopTimes.TOO_LONG);
    if (slow.isPresent()) {
      context.findings.add(
          Code.OVERSIZED_TIME,
          speedOf(slow.getAsInt()).orElse(cell),
          "At this speed "
              + context.jobs.written(job)
              + " takes longer than the limit of "
              + Words.number(SizeLimits.TIME)
              + ".");
    }
    OptionalInt timeless = times.machineWithoutTime(job);
    if (timeless.isPresent() && !fromSheet) {
      context.findings.add(
          Code.NO_TIME,
          context.jobs.declaration(job),
          context.jobs.written(job)
              + " has no time on "
              + context.machines.written(timeless.getAsInt())
              + ". Give the job a time, or the machine a row in a processing table.");
    } else if (times.firstMachine(job, time -> time != Micros.FORBIDDEN).isEmpty()) {
      Optional<Span> on = context.jobParts.place(ShopPackage.Literals.JOB__ON, job);
      context.findings.add(
          Code.NO_MACHINE_FOR_JOB,
          on.orElse(cell),
          "No machine can run "
              + context.jobs.written(job)
              + ": "
              + whyNowhere(on.isPresent())
              + ". Give it a time on at least one machine.");
    }
  }

  private String whyNowhere(boolean limited) {
    if (limited) {
      return "it has no time on those that it is limited to";
    }
    return fromSheet ? "the spreadsheet has no time for it" : "its column has '-' in every row";
  }
}
