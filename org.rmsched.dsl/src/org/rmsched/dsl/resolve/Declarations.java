package org.rmsched.dsl.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.dsl.columns.Lookalikes;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rms.Attributes;
import org.rmsched.dsl.rms.Block;
import org.rmsched.dsl.rms.Families;
import org.rmsched.dsl.rms.JobBlock;
import org.rmsched.dsl.rms.Jobs;
import org.rmsched.dsl.rms.MachineBlock;
import org.rmsched.dsl.rms.Machines;
import org.rmsched.dsl.rms.NameList;
import org.rmsched.dsl.rms.Rates;
import org.rmsched.dsl.rms.ResourceBlock;
import org.rmsched.dsl.rms.Resources;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.NameReader;
import org.rmsched.dsl.scope.Names;
import org.rmsched.dsl.sheet.Role;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.shop.Family;

/**
 * Declares a model's machines, jobs, orders, families, resources and attributes, and gives them
 * their properties.
 */
final class Declarations {
  private final Context context;
  private final NameReader names;

  private Declarations(Context context) {
    this.context = context;
    names = context.names;
  }

  /** All names come before any property, which may refer to one that is declared later. */
  static void read(Context context) {
    Declarations declarations = new Declarations(context);
    context
        .all(Families.class)
        .forEach(statement -> context.names.declare(statement.getNames(), context.families));
    declarations.attributes();
    CalendarReader.read(context);
    Runnable resources = declarations.resources();
    declarations.machinesAndJobs();
    resources.run();
    context.addParts(context.families);
    context.shop.getJobs().forEach(job -> declarations.use(job.getFamily()));
    context.shop.getMachines().forEach(machine -> declarations.use(machine.getHolds()));
    Lookalikes.checkRuns(context);
  }

  private void use(@Nullable Family family) {
    if (family != null) {
      context.familiesInUse.set(context.families.indexOf(family.getName()));
    }
  }

  private void attributes() {
    Names attributes = context.attributes;
    context
        .all(Attributes.class)
        .forEach(statement -> names.declare(statement.getNames(), attributes));
    context.addParts(attributes);
    if (attributes.indexOf("job") >= 0) {
      context.findings.add(
          Code.DUPLICATE,
          attributes.declaration(attributes.indexOf("job")),
          "In a mapping, job stands for a job's name. Give the attribute another name.");
    }
    ChangeoverResolver.lines(context)
        .filter(line -> List.of("rises", "falls").contains(String.valueOf(line.getTrigger())))
        .forEach(line -> context.orderedAttributes.add(Spelling.read(line.getAttribute())));
  }

  /** Returns the reading of their properties, which may name calendars from sheets. */
  private Runnable resources() {
    List<PartSheet> sheets =
        lists(
            context.all(Resources.class),
            context.resources,
            Resources::getNames,
            statement ->
                PartSheet.declare(context, statement.getSource(), context.resources, Role.TOOL));
    List<Runnable> blocks =
        blocks(
            context.all(ResourceBlock.class),
            context.resources,
            ResourceBlock::getNames,
            ResourceBlock::getBlock);
    return () -> {
      sheets.forEach(PartSheet::giveProperties);
      blocks.forEach(Runnable::run);
    };
  }

  private void machinesAndJobs() {
    List<PartSheet> machineSheets =
        lists(
            context.all(Machines.class),
            context.machines,
            Machines::getNames,
            statement ->
                PartSheet.declare(context, statement.getSource(), context.machines, Role.MACHINE));
    List<Runnable> machineBlocks = machineBlocks(machineSheets);
    CalendarSheets.read(context);
    context.machinesHaveRates =
        machineSheets.stream().anyMatch(sheet -> sheet.has("rate"))
            || !context.all(Rates.class).isEmpty()
            || SheetNeeds.isGiven(
                context.all(MachineBlock.class).stream().map(MachineBlock::getBlock), "rate");
    OrderDrafts drafts = new OrderDrafts(context);
    List<JobSheet> jobSheets =
        lists(
            context.all(Jobs.class),
            context.jobs,
            Jobs::getNames,
            statement -> JobSheet.declare(context, statement.getSource(), drafts));
    OrderReader orders = new OrderReader(context, drafts);
    List<Runnable> jobBlocks =
        blocks(context.all(JobBlock.class), context.jobs, JobBlock::getNames, JobBlock::getBlock);
    drafts.nameLastSteps();
    // Families that are not declared take their order from this.
    jobSheets.forEach(JobSheet::giveProperties);
    machineBlocks.forEach(Runnable::run);
    jobBlocks.forEach(Runnable::run);
    orders.giveProperties();
    drafts.finish();
    machineSheets.forEach(PartSheet::giveProperties);
  }

  private List<Runnable> machineBlocks(List<PartSheet> sheets) {
    Names machines = context.machines;
    int listed = machines.size();
    GroupReader groups = new GroupReader(context);
    Map<MachineBlock, List<String>> owners = groups.declare(sheets);
    settle(machines, listed);
    groups.join();
    BlockReader reader = new BlockReader(context, machines.noun());
    return owners.entrySet().stream()
        .<Runnable>map(
            block ->
                () ->
                    reader.read(
                        block.getKey().getBlock(),
                        block.getValue().stream()
                            .mapToInt(machines::indexOfOwnOrGroup)
                            .flatMap(machines::members)
                            .distinct()
                            .mapToObj(machines.all()::get)
                            .toList()))
        .toList();
  }

  /** Ends the declaring of a kind, of which so many were listed before its blocks. */
  private void settle(Names kind, int listed) {
    Lookalikes.checkBlocks(context, kind, listed);
    kind.sort();
    context.addParts(kind);
  }

  /** Declares the names of a kind that are listed, or are in sheets. Returns those sheets. */
  private <T, S> List<S> lists(
      List<T> statements, Names kind, Function<T, NameList> list, Function<T, Optional<S>> sheet) {
    List<S> sheets = new ArrayList<>();
    for (T statement : statements) {
      names.declare(list.apply(statement), kind);
      sheet.apply(statement).ifPresent(sheets::add);
    }
    return sheets;
  }

  /**
   * Declares the last names of a kind, which are those that only blocks have. Returns the reading
   * of each block.
   */
  private <T> List<Runnable> blocks(
      List<T> statements, Names kind, Function<T, NameList> list, Function<T, Block> block) {
    int listed = kind.size();
    BlockReader reader = new BlockReader(context, kind.noun());
    List<Runnable> readings = new ArrayList<>();
    for (T statement : statements) {
      List<String> owners = names.declareOrFind(list.apply(statement), kind);
      readings.add(() -> reader.read(block.apply(statement), owners));
    }
    settle(kind, listed);
    return readings;
  }
}
