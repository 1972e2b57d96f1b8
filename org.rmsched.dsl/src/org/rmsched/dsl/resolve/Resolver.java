package org.rmsched.dsl.resolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
import org.rmsched.dsl.rms.RmsFactory;
import org.rmsched.dsl.rms.RmsPackage;
import org.rmsched.dsl.rms.Table;
import org.rmsched.dsl.rms.Title;
import org.rmsched.dsl.rms.Unit;
import org.rmsched.dsl.shop.Floor;
import org.rmsched.dsl.shop.Micros;
import org.rmsched.dsl.shop.Shop;
import org.rmsched.dsl.shop.Shop.Setups;
import org.rmsched.dsl.text.Span;
import org.rmsched.dsl.text.Words;

/**
 * Resolves a parsed model in one pass. The validator reports what it finds and the solver takes
 * what it builds, so a model that validates always loads.
 */
public final class Resolver {
  private static final Span START = new Span(0, 0);

  private final Context context;
  private final Findings findings;
  private final Names machines;
  private final Names jobs;
  private final Traits machineTraits;
  private final Traits jobTraits;

  private Resolver(Context context) {
    this.context = context;
    findings = context.findings;
    machines = context.machines;
    jobs = context.jobs;
    machineTraits = new Traits(machines);
    jobTraits = new Traits(jobs);
  }

  /**
   * Resolves a model.
   *
   * @param file from whose folder its spreadsheets are found
   */
  public static Analysis resolve(String text, IParseResult parsed, Optional<Path> file) {
    Model model =
        parsed.getRootASTElement() instanceof Model root
            ? root
            : RmsFactory.eINSTANCE.createModel();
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
    String title =
        context
            .single(Title.class, "a title")
            .flatMap(
                statement ->
                    context.names.text(
                        statement.getText(),
                        Nodes.span(statement, RmsPackage.Literals.TITLE__TEXT)))
            .orElse("");
    String unit = context.single(Unit.class, "a unit").flatMap(this::unit).orElse("");
    List<String> goals =
        context.single(Objective.class, "a goal").map(this::goals).orElse(Floor.DEFAULT_GOALS);
    checkNotEmpty();
    if (jobs.size() > 0
        && !context.reserve(
            (long) machines.size() * jobs.size(), jobs.declaration(jobs.size() - 1))) {
      return Optional.empty();
    }
    long[] processing = ProcessingResolver.resolve(context, machineTraits, jobTraits);
    long[] machineReleases =
        context
            .single(Release.class, "a release table")
            .map(Release::getTable)
            .map(this::releases)
            .orElse(new long[0]);
    List<Setups> setups = SetupResolver.resolve(context, machineTraits);
    checkFamilies(processing, setups);
    context.times.finish();
    if (findings.hasErrors()) {
      return Optional.empty();
    }
    Shop shop =
        new Shop(
            title,
            machines.all(),
            jobs.all(),
            processing,
            setups,
            floor(unit, goals, machineReleases));
    shop.horizonRefusal().ifPresent(why -> findings.add(Code.PAST_LIMIT, jobs.declaration(0), why));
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
          .ifPresent(open -> OrderSheet.read(context, open, jobTraits));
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
                    machineTraits));
    machines.sort();
    context
        .all(JobBlock.class)
        .forEach(
            statement ->
                blocks.read(
                    statement.getBlock(),
                    names.declareOrFind(statement.getNames(), jobs),
                    jobs.noun(),
                    jobTraits));
    jobs.sort();
  }

  private Optional<String> unit(Unit statement) {
    return Optional.ofNullable(statement.getText())
        .filter(
            word ->
                isOneOf(
                    word,
                    Nodes.span(statement, RmsPackage.Literals.UNIT__TEXT),
                    "unit",
                    Floor.UNITS,
                    Code.BAD_PROPERTY));
  }

  private List<String> goals(Objective statement) {
    List<Span> spans = Nodes.spans(statement, RmsPackage.Literals.OBJECTIVE__GOALS);
    List<String> goals = new ArrayList<>();
    for (int index = 0; index < Math.min(spans.size(), statement.getGoals().size()); index++) {
      String goal = statement.getGoals().get(index);
      if (goal == null) {
        continue; // A syntax error.
      }
      if (goals.contains(goal)) {
        findings.add(Code.DUPLICATE, spans.get(index), goal + " is a goal already.");
      } else if (isOneOf(goal, spans.get(index), "goal", Floor.GOALS, Code.UNKNOWN_GOAL)
          && Floor.DUE_GOALS.contains(goal)
          && !jobTraits.anyHas(Key.DUE)
          && !findings.hasErrors()) {
        findings.add(
            Code.NO_EFFECT,
            spans.get(index),
            "No job has a due date, so " + goal + " is 0 for every schedule.");
      }
      goals.add(goal);
    }
    return goals;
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
  private long[] releases(Table table) {
    if (!context.reserve((long) machines.size() * jobs.size(), Nodes.keyword(table.eContainer()))) {
      return new long[0];
    }
    return Arrays.stream(
            context
                .read(new TableShape(table, TableShape.Kind.RELEASE, machines, jobs), false)
                .cells())
        .map(time -> Math.max(0, time))
        .toArray();
  }

  private void checkFamilies(long[] processing, List<Setups> setups) {
    int[] byFamily =
        IntStream.range(0, setups.size())
            .filter(machine -> setups.get(machine).byFamily())
            .toArray();
    for (int index = 0; index < jobs.size() && byFamily.length > 0; index++) {
      int job = index;
      if (jobTraits.get(Key.FAMILY, job).isEmpty()) {
        Arrays.stream(byFamily)
            .filter(
                machine ->
                    processing.length == 0
                        || processing[machine * jobs.size() + job] != Micros.FORBIDDEN)
            .findFirst()
            .ifPresent(
                machine ->
                    findings.add(
                        Code.NO_FAMILY,
                        jobs.declaration(job),
                        jobs.written(job)
                            + " has no family, but the setups of "
                            + machines.written(machine)
                            + " go by family. Give it one."));
      }
    }
  }

  private Floor floor(String unit, List<String> goals, long[] machineReleases) {
    long[][] downs =
        IntStream.range(0, machines.size())
            .mapToObj(
                machine ->
                    machineTraits
                        .get(Key.DOWN, machine)
                        .map(down -> BlockReader.joined(down.numbers()))
                        .orElse(new long[0]))
            .toArray(long[][]::new);
    return new Floor(
        unit,
        goals,
        context.families.all(),
        Arrays.stream(jobTraits.numbers(Key.FAMILY, -1)).mapToInt(family -> (int) family).toArray(),
        machineTraits.numbers(Key.READY, 0),
        downs,
        jobTraits.numbers(Key.RELEASE, 0),
        machineReleases,
        jobTraits.numbers(Key.DUE, Floor.NONE),
        jobTraits.numbers(Key.DEADLINE, Floor.NONE),
        jobTraits.numbers(Key.WEIGHT, Micros.ONE));
  }
}
