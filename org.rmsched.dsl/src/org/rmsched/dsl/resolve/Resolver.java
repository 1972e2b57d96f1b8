package org.rmsched.dsl.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.parser.IParseResult;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.dsl.resolve.TableReader.Grid;
import org.rmsched.dsl.rms.Jobs;
import org.rmsched.dsl.rms.Machines;
import org.rmsched.dsl.rms.Model;
import org.rmsched.dsl.rms.NameRange;
import org.rmsched.dsl.rms.Objective;
import org.rmsched.dsl.rms.Processing;
import org.rmsched.dsl.rms.RmsFactory;
import org.rmsched.dsl.rms.RmsPackage;
import org.rmsched.dsl.rms.Setup;
import org.rmsched.dsl.rms.Statement;
import org.rmsched.dsl.rms.Table;
import org.rmsched.dsl.rms.Title;
import org.rmsched.dsl.shop.Micros;
import org.rmsched.dsl.shop.Shop;
import org.rmsched.dsl.shop.Shop.Setups;
import org.rmsched.dsl.shop.SizeLimits;
import org.rmsched.dsl.syntax.Cells;
import org.rmsched.dsl.text.Span;
import org.rmsched.dsl.text.Words;

/**
 * Resolves a parsed model in one pass. The validator reports what it finds and the solver takes
 * what it builds, so a model that validates always loads.
 */
public final class Resolver {
  private static final Span START = new Span(0, 0);

  private final String text;
  private final Model model;
  private final Findings findings = new Findings();
  private final Names machines = new Names("machine", SizeLimits.MACHINES);
  private final Names jobs = new Names("job", SizeLimits.JOBS);
  private final NameReader names = new NameReader(findings);
  private final TimeReader times;
  private final TableReader tables;
  private final List<TableShape> shapes = new ArrayList<>();

  private Resolver(String text, Model model) {
    this.text = text;
    this.model = model;
    times = new TimeReader(text, findings);
    tables = new TableReader(text, findings, names, times);
  }

  public static Analysis resolve(String text, IParseResult parsed) {
    Model model =
        parsed.getRootASTElement() instanceof Model root
            ? root
            : RmsFactory.eINSTANCE.createModel();
    Resolver resolver = new Resolver(text, model);
    new SyntaxCheck(text, resolver.findings).check(parsed, model);
    Optional<Shop> shop = resolver.shop();
    return new Analysis(
        text,
        model,
        resolver.machines,
        resolver.jobs,
        resolver.shapes,
        resolver.findings.sorted(),
        shop);
  }

  private Optional<Shop> shop() {
    Nodes.all(model, Machines.class)
        .forEach(statement -> names.declare(statement.getNames(), machines));
    Nodes.all(model, Jobs.class).forEach(statement -> names.declare(statement.getNames(), jobs));
    String title =
        single(Title.class, "a title")
            .flatMap(
                statement ->
                    names.text(
                        statement.getText(),
                        Nodes.span(statement, RmsPackage.Literals.TITLE__TEXT)))
            .orElse("");
    single(Objective.class, "a goal").ifPresent(this::checkGoal);
    checkNotEmpty();
    if (!withinCellLimit()) {
      return Optional.empty();
    }
    long[] processing = processing();
    List<Setups> setups = setups();
    times.finish();
    if (findings.hasErrors()) {
      return Optional.empty();
    }
    Shop shop = new Shop(title, machines.all(), jobs.all(), processing, setups);
    shop.horizonRefusal().ifPresent(why -> findings.add(Code.PAST_LIMIT, jobs.declaration(0), why));
    return findings.hasErrors() ? Optional.empty() : Optional.of(shop);
  }

  /** The first statement of a kind that a model has once. */
  private <T extends Statement> Optional<T> single(Class<T> kind, String what) {
    List<T> statements = Nodes.all(model, kind);
    statements.stream()
        .skip(1)
        .forEach(
            second ->
                findings.add(
                    Code.DUPLICATE,
                    Nodes.keyword(second),
                    "The model has " + what + " already. Remove one of the two."));
    return statements.stream().findFirst();
  }

  private void checkGoal(Objective objective) {
    String goal = objective.getGoal();
    if (goal != null && !goal.equals("makespan")) {
      findings.add(
          new Diagnostic(
              Code.UNKNOWN_GOAL,
              Nodes.span(objective, RmsPackage.Literals.OBJECTIVE__GOAL),
              "There is no goal " + Words.quote(goal) + ". The goal is makespan.",
              Optional.of("makespan")));
    }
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
      findings.add(Code.EMPTY_MODEL, START, "The model has no jobs. Declare them: jobs J1..J4");
    }
  }

  private boolean withinCellLimit() {
    long count = jobs.size();
    long cells = count * (machines.size() + count * Nodes.all(model, Setup.class).size());
    Optional<String> refusal = SizeLimits.refusal(machines.size(), count, cells);
    refusal.ifPresent(why -> findings.add(Code.PAST_LIMIT, jobs.declaration(jobs.size() - 1), why));
    return refusal.isEmpty();
  }

  private long[] processing() {
    Optional<Table> table =
        single(Processing.class, "a processing table").map(Processing::getTable);
    if (table.isEmpty()) {
      if (machines.size() > 0 && jobs.size() > 0) {
        findings.add(
            Code.MISSING_TABLE,
            jobs.declaration(0),
            "The jobs have no processing times. Add a table with a row per machine: processing { "
                + machines.written(0)
                + ": ... }");
      }
      return new long[0];
    }
    Grid grid = read(new TableShape(table.get(), TableShape.Kind.PROCESSING, machines, jobs));
    if (grid.whole()) {
      checkEachJobCanRun(table.get(), grid.cells());
    }
    return grid.cells();
  }

  private Grid read(TableShape shape) {
    shapes.add(shape);
    return tables.read(shape);
  }

  private void checkEachJobCanRun(Table table, long[] processing) {
    Cells cells = new Cells(text, Nodes.cells(table.getRows().get(0)));
    for (int job = 0; job < jobs.size(); job++) {
      Span span = cells.next() ? cells.span() : jobs.declaration(job);
      int at = job;
      while (at < processing.length && processing[at] == Micros.FORBIDDEN) {
        at += jobs.size();
      }
      if (at >= processing.length) {
        findings.add(
            Code.NO_MACHINE_FOR_JOB,
            span,
            "No machine can run "
                + jobs.written(job)
                + ": its column has '-' in every row. Give it a time on at least one machine.");
      }
    }
  }

  private List<Setups> setups() {
    Map<Integer, Setups> own = new HashMap<>();
    Setups shared = Setups.NONE;
    Setup sharedStatement = null;
    for (Setup statement : Nodes.all(model, Setup.class)) {
      if (statement.getTable() == null || findings.isFull()) {
        continue;
      }
      Grid grid = read(new TableShape(statement.getTable(), TableShape.Kind.SETUP, jobs, jobs));
      Setups table = new Setups(grid.cells(), grid.initial());
      if (statement.getMachines() != null) {
        statement.getMachines().getRanges().forEach(range -> assign(range, table, own));
      } else if (sharedStatement != null) {
        findings.add(
            Code.DUPLICATE,
            Nodes.keyword(statement),
            "There is a setup table for all machines already. Name the machines that this one is for.");
      } else {
        shared = table;
        sharedStatement = statement;
      }
    }
    if (sharedStatement != null && !own.isEmpty() && own.size() == machines.size()) {
      findings.add(
          Code.UNUSED_TABLE,
          Nodes.keyword(sharedStatement),
          "This table is never used: every machine has one of its own.");
    }
    List<Setups> setups = new ArrayList<>();
    for (int machine = 0; machine < machines.size(); machine++) {
      setups.add(own.getOrDefault(machine, shared));
    }
    return setups;
  }

  private void assign(NameRange range, Setups table, Map<Integer, Setups> own) {
    List<String> repeated = new ArrayList<>();
    for (int machine : names.find(range, machines)) {
      if (own.putIfAbsent(machine, table) != null) {
        repeated.add(machines.written(machine));
      }
    }
    if (!repeated.isEmpty()) {
      findings.add(
          Code.DUPLICATE,
          Nodes.span(range),
          Words.list(repeated)
              + (repeated.size() == 1 ? " has" : " have")
              + " a setup table already. A machine has only one.");
    }
  }
}
