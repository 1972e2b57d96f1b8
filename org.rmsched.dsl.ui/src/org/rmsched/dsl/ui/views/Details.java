package org.rmsched.dsl.ui.views;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.rmsched.dsl.ui.launch.RunState;
import org.rmsched.model.text.NameOrder;
import org.rmsched.report.MachineLoad;
import org.rmsched.report.Measure;
import org.rmsched.report.Work;
import org.rmsched.solver.problem.Labels;
import org.rmsched.solver.problem.OrderBook;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;

/**
 * The tabs beside the chart: the jobs, the machines' loads, the measures, and the run's progress.
 */
final class Details {
  private record JobRow(Problem problem, Slot slot) implements ProblemRow {
    /** That of its order. */
    long due() {
      OrderBook book = problem.labels().orders();
      return problem.orders().dues()[book.last(book.orderOf()[slot.job()])];
    }

    String quantity() {
      List<String> quantities = problem.labels().quantities();
      return quantities.isEmpty() ? "" : quantities.get(slot.job());
    }

    boolean isPinned() {
      return problem.isPinned(slot.job());
    }
  }

  private record MachineRow(Problem problem, Schedule schedule, int machine) implements ProblemRow {
    long busyPercent() {
      return MachineLoad.of(problem, schedule, machine).percent();
    }
  }

  /** The tables of a larger shop are filled only when its run has ended. */
  private static final int MOST_LIVE_JOBS = 200;

  private static final int CARRIED_WIDTH = 100;

  private final SortedTable<JobRow> jobs;

  /** How many of its columns every model has, and those that this one carries along. */
  private final int ownColumns;

  private List<Labels.Column> carried = List.of();

  private final SortedTable<Measure> measures;
  private final SortedTable<MachineRow> machines;
  private final ChartCanvas progress;
  private List<Slot> shown = List.of();
  private boolean showsOnlyLate;
  private Optional<Problem> problem = Optional.empty();

  Details(Composite parent, IntConsumer select, IntConsumer open) {
    CTabFolder tabs = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
    jobs = new SortedTable<>(tabs);
    jobs.words(
            "Job",
            100,
            row -> row.problem().jobName(row.slot().job()),
            Comparator.comparing(row -> row.problem().jobName(row.slot().job()), NameOrder.NATURAL))
        .words(
            "Machine",
            90,
            row -> row.problem().machineName(row.slot().machine()),
            Comparator.comparingInt(row -> row.slot().machine()));

    instant(jobs, "Start", row -> row.slot().start());
    instant(jobs, "End", row -> row.slot().end());
    limit("Due", JobRow::due);
    length(
        jobs,
        "Late by",
        row -> row.problem().orders().tardiness(row.slot().job(), row.slot().end()));
    length(jobs, "Setup", row -> row.slot().setup());
    jobs.words(
        "Family",
        80,
        row -> row.problem().orders().family(row.slot().job()),
        Comparator.comparingInt(row -> row.problem().orders().familyOf()[row.slot().job()]));
    limit("Deadline", row -> row.problem().timing().deadlines()[row.slot().job()]);
    jobs.figures(
        "Quantity",
        66,
        JobRow::quantity,
        row -> row.quantity().isEmpty() ? 0 : Double.parseDouble(row.quantity()));
    jobs.words(
        "Pinned", 60, row -> row.isPinned() ? "yes" : "", Comparator.comparing(JobRow::isPinned));
    ownColumns = jobs.control().getColumnCount();
    measures = new SortedTable<>(tabs);
    measures
        .words("Measure", 170, Measure::title, Comparator.comparing(Measure::title))
        .figures("Value", 110, Measure::text, row -> row.number().doubleValue());
    jobs.on(SWT.Selection, row -> select.accept(row.slot().job()));
    jobs.on(SWT.DefaultSelection, row -> open.accept(row.slot().job()));
    machines = new SortedTable<>(tabs);
    machines
        .words(
            "Machine",
            90,
            row -> row.problem().machineName(row.machine()),
            Comparator.comparingInt(MachineRow::machine))
        .figures(
            "Jobs",
            52,
            row -> Integer.toString(row.schedule().on(row.machine()).size()),
            row -> row.schedule().on(row.machine()).size());
    length(machines, "Work", row -> row.schedule().processingTime(row.machine()));
    length(machines, "Setups", row -> row.schedule().setupTime(row.machine()));
    instant(machines, "End", row -> row.schedule().end(row.machine()));
    machines.figures("Load", 60, row -> row.busyPercent() + "%", MachineRow::busyPercent);
    progress = new ChartCanvas(tabs);
    tab(tabs, "Jobs", jobs.control());
    tab(tabs, "Machines", machines.control());
    tab(tabs, "Measures", measures.control());
    tab(tabs, "Progress", progress);
    tabs.setSelection(0);
  }

  /** A row about a problem. */
  private interface ProblemRow {
    Problem problem();
  }

  private static <T extends ProblemRow> void length(
      SortedTable<T> table, String heading, ToLongFunction<T> ticks) {
    table.figures(
        heading,
        66,
        row -> row.problem().lengths().describe(ticks.applyAsLong(row)),
        ticks::applyAsLong);
  }

  private static <T extends ProblemRow> void instant(
      SortedTable<T> table, String heading, ToLongFunction<T> ticks) {
    table.figures(
        heading,
        66,
        row -> row.problem().instants().format(ticks.applyAsLong(row)),
        ticks::applyAsLong);
  }

  /** A column of times by which a job should end, which not each has. */
  private void limit(String heading, ToLongFunction<JobRow> ticks) {
    jobs.figures(
        heading,
        66,
        row ->
            ticks.applyAsLong(row) == Problem.NEVER
                ? ""
                : row.problem().instants().formatEnd(ticks.applyAsLong(row)),
        ticks::applyAsLong);
  }

  private void reveal(String heading, Predicate<Problem> means) {
    jobs.reveal(heading, problem.filter(means).isPresent());
  }

  private static void tab(CTabFolder tabs, String title, Control content) {
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setText(title);
    item.setControl(content);
  }

  void show(RunState state) {
    Optional<Result> result = state.result();
    progress.show(
        room ->
            result.map(known -> ProgressChart.of(room, known, state.samples())).orElse(List.of()));
    Optional<Schedule> schedule =
        result
            .filter(known -> !state.running() || known.problem().jobs() <= MOST_LIVE_JOBS)
            .flatMap(Result::schedule);
    List<Slot> slots = schedule.map(Schedule::slots).orElse(List.of());
    if (!slots.equals(shown) || !problem.equals(result.map(Result::problem))) {
      shown = slots;
      problem = result.map(Result::problem);
      carry(problem.map(known -> known.labels().columns()).orElse(List.of()));
      reveal("Due", known -> known.orders().hasDues());
      reveal("Late by", known -> known.orders().hasDues());
      reveal("Family", known -> !known.orders().families().isEmpty());
      reveal("Deadline", known -> known.timing().jobsWithDeadlines().length > 0);
      reveal("Quantity", known -> !known.labels().quantities().isEmpty());
      reveal("Pinned", known -> IntStream.range(0, known.jobs()).anyMatch(known::isPinned));
      measures.show(
          schedule.map(known -> Measure.all(problem.orElseThrow(), known)).orElse(List.of()));
      showOnlyLate(showsOnlyLate);
      machines.show(
          schedule.stream()
              .flatMap(
                  known ->
                      IntStream.range(0, problem.orElseThrow().machines())
                          .mapToObj(
                              machine -> new MachineRow(problem.orElseThrow(), known, machine)))
              .toList());
    }
  }

  private void carry(List<Labels.Column> columns) {
    if (!columns.equals(carried)) {
      carried = columns;
      jobs.keepColumns(ownColumns);
      for (Labels.Column column : columns) {
        Function<JobRow, String> text =
            row -> column.cells().get(row.slot().job()).replace('\n', ' ');
        jobs.words(
            column.heading().replace("&", "&&"), CARRIED_WIDTH, text, Comparator.comparing(text));
      }
    }
  }

  void showOnlyLate(boolean onlyLate) {
    showsOnlyLate = onlyLate;
    jobs.show(
        shown.stream()
            .map(slot -> new JobRow(problem.orElseThrow(), slot))
            .filter(row -> !onlyLate || Work.isLate(row.problem(), row.slot()))
            .toList());
  }

  void select(int job) {
    jobs.select(row -> row.slot().job() == job);
  }
}
