package org.rmsched.dsl.resolve;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.xtext.parser.IParseResult;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.dsl.rms.Down;
import org.rmsched.dsl.rms.Model;
import org.rmsched.dsl.rms.Release;
import org.rmsched.dsl.rms.Table;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Names;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.scope.TableShape;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.Times;
import org.rmsched.model.check.ShopCheck;
import org.rmsched.model.shop.Shop;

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
    Doubts.report(text, context.findings);
    Optional<Shop> shop = new Resolver(context).shop();
    return new Analysis(
        text,
        model,
        context.machines,
        context.jobs,
        context.families,
        context.calendars,
        context.attributes,
        context.resources,
        context.groups,
        context.orders,
        context.routes,
        context.shapes,
        context.sheets.stamps,
        context.sheets.links,
        context.findings.sorted(),
        shop);
  }

  private Optional<Shop> shop() {
    Header.read(context);
    Declarations.read(context);
    checkNotEmpty();
    if (jobs.size() > 0
        && !context.reserve(
            (long) machines.size() * jobs.size(), jobs.declaration(jobs.size() - 1))) {
      return Optional.empty();
    }
    context.all(Down.class).forEach(statement -> StopSheet.read(context, statement.getSource()));
    boolean timed = ProcessingResolver.resolve(context);
    context
        .single(Release.class, "a release table")
        .map(Release::getTable)
        .ifPresent(this::releases);
    ChangeoverResolver.resolve(context);
    SetupResolver.resolve(context);
    AttributeTables.resolve(context);
    context.times.finish();
    // A cell that could not be read leaves its job without a time, which is no error of its own.
    boolean lacksCells = findings.hasErrors() && !context.sheets.stamps.isEmpty();
    ShopCheck.Stage last =
        !timed || lacksCells
            ? ShopCheck.Stage.VALUES
            : findings.hasErrors() ? ShopCheck.Stage.TIMES : ShopCheck.Stage.SENSE;
    ShopCheck.flaws(shop, ShopCheck.Stage.VALUES, last).forEach(context.origins::report);
    return findings.hasErrors() ? Optional.empty() : Optional.of(shop);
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
          context.sheets.stamps.isEmpty()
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
}
