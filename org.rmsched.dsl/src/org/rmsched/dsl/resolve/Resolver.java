package org.rmsched.dsl.resolve;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.eclipse.xtext.parser.IParseResult;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.dsl.rms.Families;
import org.rmsched.dsl.rms.JobBlock;
import org.rmsched.dsl.rms.Jobs;
import org.rmsched.dsl.rms.MachineBlock;
import org.rmsched.dsl.rms.Machines;
import org.rmsched.dsl.rms.Model;
import org.rmsched.dsl.rms.Objective;
import org.rmsched.dsl.rms.Release;
import org.rmsched.dsl.rms.RmsPackage;
import org.rmsched.dsl.rms.Table;
import org.rmsched.dsl.rms.Title;
import org.rmsched.dsl.rms.Unit;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.Goal;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.Times;
import org.rmsched.model.Units;
import org.rmsched.model.shop.SetupMatrix;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.ShopPackage;
import org.rmsched.model.text.Words;

/**
 * Builds the shop of a parsed model in one pass. What it cannot read or put together becomes a
 * finding, so a model without errors always has a shop.
 */
public final class Resolver {
  private static final Span START = new Span(0, 0);

  private final Context context;
  private final Findings findings;
  private final Names machines;
  private final Names jobs;
  private final Shop shop;

  private Resolver(Context context) {
    this.context = context;
    findings = context.findings;
    machines = context.machines;
    jobs = context.jobs;
    shop = context.shop;
  }

  /**
   * Resolves a model.
   *
   * @param file from whose folder its spreadsheets are found
   */
  public static Analysis resolve(
      String text, IParseResult parsed, Model model, Optional<Path> file) {
    Context context = new Context(text, model, file);
    new SyntaxCheck(text, context.findings).check(parsed, model);
    Optional<Shop> shop = new Resolver(context).shop();
    return new Analysis(
        text,
        model,
        context.machines,
        context.jobs,
        context.families,
        context.shapes,
        context.sheets,
        context.findings.sorted(),
        shop);
  }

  private Optional<Shop> shop() {
    declare();
    context
        .single(Title.class, "a title")
        .flatMap(
            statement ->
                context.names.text(
                    statement.getText(), Nodes.span(statement, RmsPackage.Literals.TITLE__TEXT)))
        .ifPresent(shop::setTitle);
    context.single(Unit.class, "a unit").ifPresent(this::unit);
    context.single(Objective.class, "a goal").ifPresent(this::goals);
    checkNotEmpty();
    if (jobs.size() > 0
        && !context.reserve(
            (long) machines.size() * jobs.size(), jobs.declaration(jobs.size() - 1))) {
      return Optional.empty();
    }
    context.jobParts.addTo(shop.getJobs());
    boolean timed = ProcessingResolver.resolve(context);
    context
        .single(Release.class, "a release table")
        .map(Release::getTable)
        .ifPresent(this::releases);
    SetupResolver.resolve(context);
    if (timed && shop.getSetups().stream().anyMatch(SetupMatrix::isByFamily)) {
      checkFamilies();
    }
    context.times.finish();
    return findings.hasErrors() ? Optional.empty() : Optional.of(shop);
  }

  /** Lists come before blocks, which may add to a name that a later list declares. */
  private void declare() {
    NameReader names = context.names;
    context
        .all(Families.class)
        .forEach(statement -> names.declare(statement.getNames(), context.families));
    context.all(Machines.class).forEach(statement -> names.declare(statement.getNames(), machines));
    for (Jobs statement : context.all(Jobs.class)) {
      names.declare(statement.getNames(), jobs);
      Optional.ofNullable(statement.getSource())
          .flatMap(source -> OpenSheet.open(context, source))
          .ifPresent(open -> OrderSheet.read(context, open));
    }
    BlockReader blocks = new BlockReader(context);
    context
        .all(MachineBlock.class)
        .forEach(
            statement ->
                blocks.read(
                    statement.getBlock(),
                    names.declareOrFind(statement.getNames(), machines),
                    machines.noun(),
                    context.machineParts));
    machines.sort();
    context.machineParts.addTo(shop.getMachines());
    context
        .all(JobBlock.class)
        .forEach(
            statement ->
                blocks.read(
                    statement.getBlock(),
                    names.declareOrFind(statement.getNames(), jobs),
                    jobs.noun(),
                    context.jobParts));
    jobs.sort();
  }

  private void unit(Unit statement) {
    Span span = Nodes.span(statement, RmsPackage.Literals.UNIT__TEXT);
    Optional.ofNullable(statement.getText())
        .filter(word -> isOneOf(word, span, "unit", Units.WORDS, Code.BAD_PROPERTY))
        .ifPresent(word -> Units.set(shop, word));
  }

  private void goals(Objective statement) {
    List<Span> spans = Nodes.spans(statement, RmsPackage.Literals.OBJECTIVE__GOALS);
    Set<String> seen = new HashSet<>();
    for (int index = 0; index < Math.min(spans.size(), statement.getGoals().size()); index++) {
      String goal = statement.getGoals().get(index);
      if (goal == null) {
        continue; // A syntax error.
      }
      if (!seen.add(goal)) {
        findings.add(Code.DUPLICATE, spans.get(index), goal + " is a goal already.");
      } else if (isOneOf(goal, spans.get(index), "goal", Goal.words(), Code.UNKNOWN_GOAL)) {
        Goal.parse(goal).addTo(shop);
      }
    }
  }

  private boolean isOneOf(String word, Span span, String noun, List<String> words, Code code) {
    if (!words.contains(word)) {
      Optional<String> nearest = Words.nearest(word, words);
      findings.add(
          new Diagnostic(
              code,
              span,
              "There is no "
                  + noun
                  + " "
                  + Words.quote(word)
                  + "."
                  + (nearest.isPresent()
                      ? Words.didYouMean(nearest)
                      : " Choose " + Words.choice(words) + "."),
              nearest));
    }
    return words.contains(word);
  }

  private void checkNotEmpty() {
    if (machines.size() == 0 && jobs.size() == 0) {
      findings.add(
          Code.EMPTY_MODEL,
          START,
          "The model is empty: it has no machines and no jobs. Start with 'machines M1, M2' and 'jobs J1..J4'.");
    } else if (machines.size() == 0) {
      findings.add(
          Code.EMPTY_MODEL, START, "The model has no machines. Declare them: machines M1, M2");
    } else if (jobs.size() == 0) {
      findings.add(
          Code.EMPTY_MODEL,
          START,
          context.sheets.isEmpty()
              ? "The model has no jobs. Declare them: jobs J1..J4"
              : "The model has no jobs: its spreadsheet lists none.");
    }
  }

  /** A machine without a row, and a '-', add no release. */
  private void releases(Table table) {
    int width = jobs.size();
    if (!context.reserve((long) machines.size() * width, Nodes.keyword(table.eContainer()))) {
      return;
    }
    long[] cells =
        context.read(new TableShape(table, TableShape.Kind.RELEASE, machines, jobs), false).cells();
    for (int machine = 0; machine < machines.size() && cells.length > 0; machine++) {
      long[] row =
          Arrays.stream(cells, machine * width, (machine + 1) * width)
              .map(time -> Math.max(0, time))
              .toArray();
      shop.getMachines().get(machine).setReleases(Times.ofMicros(row));
    }
  }

  private void checkFamilies() {
    ShopTimes times = new ShopTimes(shop);
    for (int job = 0; job < jobs.size(); job++) {
      OptionalInt machine = times.machineNeedingFamily(job);
      // A family that was given but is unknown has its own error.
      if (machine.isPresent()
          && context.jobParts.place(ShopPackage.Literals.JOB__FAMILY, job).isEmpty()) {
        findings.add(
            Code.NO_FAMILY,
            jobs.declaration(job),
            jobs.written(job)
                + " has no family, but the setups of "
                + machines.written(machine.getAsInt())
                + " go by family. Give it one.");
      }
    }
  }
}
