package org.rmsched.dsl.resolve;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rms.Processing;
import org.rmsched.dsl.rms.Rates;
import org.rmsched.dsl.rms.Table;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.syntax.Cells;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.Micros;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.ShopPackage;
import org.rmsched.model.text.Words;

/** Reports the jobs that have no place or no proper time, and the speeds that count for nothing. */
final class ProcessingCheck {
  private final Context context;
  private final Optional<Table> table;
  private final boolean fromSheet;
  private final Set<List<Object>> reported = new HashSet<>();

  /** The table is the one in the text, if the times are not from a spreadsheet. */
  ProcessingCheck(Context context, Optional<Table> table, boolean fromSheet) {
    this.context = context;
    this.table = table;
    this.fromSheet = fromSheet;
  }

  void check(ShopTimes times) {
    boolean hasRateTable = !context.all(Rates.class).isEmpty();
    for (int number = 0; number < context.machines.size(); number++) {
      Machine machine = context.shop.getMachines().get(number);
      if (machine.getProcessing() != null) {
        idle(
            ShopPackage.Literals.MACHINE__SPEED,
            number,
            "the processing table has a row for " + context.machines.written(number));
      }
      if (hasRateTable) {
        idle(ShopPackage.Literals.MACHINE__RATE, number, "the model has a table of rates");
      } else if (!context.jobParts.anyHas(ShopPackage.Literals.JOB__QUANTITY)) {
        idle(ShopPackage.Literals.MACHINE__RATE, number, "no job has a quantity");
      }
    }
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

  /** Says, once for each place, that a machine's property has no effect. */
  private void idle(EStructuralFeature feature, int machine, String why) {
    context
        .machineParts
        .place(feature, machine)
        .filter(span -> reported.add(List.of(span, why)))
        .ifPresent(
            span ->
                context.findings.add(
                    Code.NO_EFFECT,
                    span,
                    "The " + feature.getName() + " has no effect, because " + why + "."));
  }

  /** Whether a job was given a property that has an error of its own. */
  private boolean isUnread(EStructuralFeature feature, int job) {
    return context.shop.getJobs().get(job).eGet(feature) == null
        && context.jobParts.place(feature, job).isPresent();
  }

  private Optional<Span> speedOf(int machine) {
    return context.machineParts.place(ShopPackage.Literals.MACHINE__SPEED, machine);
  }

  private void check(ShopTimes times, int job, Span cell) {
    if (isUnread(ShopPackage.Literals.JOB__TIME, job)
        || isUnread(ShopPackage.Literals.JOB__QUANTITY, job)) {
      return;
    }
    OptionalInt slow = times.firstMachine(job, time -> time >= ShopTimes.TOO_LONG);
    if (slow.isPresent()) {
      context.findings.add(
          Code.OVERSIZED_TIME,
          speedOf(slow.getAsInt()).orElse(cell),
          (context.shop.getJobs().get(job).getQuantity() == null
                  ? "At this speed "
                  : "At this rate ")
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
              + whyNowhere(context.shop.getJobs().get(job))
              + ".");
    }
  }

  private String whyNowhere(Job job) {
    List<Machine> machines = job.getOn().isEmpty() ? context.shop.getMachines() : job.getOn();
    String none = job.getOn().isEmpty() ? "none" : "none of those that it is limited to";
    String family =
        job.getFamily() == null
            ? "jobs without a family"
            : "the family " + Spelling.write(job.getFamily().getName());
    if (machines.stream()
        .allMatch(
            machine ->
                !machine.getRuns().isEmpty() && !machine.getRuns().contains(job.getFamily()))) {
      return none + " runs " + family;
    }
    if (job.getQuantity() != null && context.all(Processing.class).isEmpty()) {
      return none
          + " has a rate"
          + (context.all(Rates.class).isEmpty() ? "" : " for " + family)
          + ", and may run it";
    }
    String why =
        fromSheet ? "the spreadsheet has no time for it" : "its column has '-' in every row";
    return (job.getOn().isEmpty() ? why : "it has no time on those that it is limited to")
        + ". Give it a time on at least one machine";
  }
}
