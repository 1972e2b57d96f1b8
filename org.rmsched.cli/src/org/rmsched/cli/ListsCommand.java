package org.rmsched.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.PlanFile;
import org.rmsched.api.lists.WorkLists;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;
import org.rmsched.report.html.WorkListPages;
import org.rmsched.report.lists.WorkList;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "lists",
    description = {
      "Print a plan's work lists to hand out, as HTML.",
      "Each machine and each crew gets a page for each day or shift."
    })
final class ListsCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(index = "0", paramLabel = "FILE", description = "The model.")
  private Path file = Path.of("");

  @Parameters(index = "1", paramLabel = "PLAN", description = "A plan, as verify takes it.")
  private Path planFile = Path.of("");

  @Option(
      names = "--by",
      paramLabel = "day|shift",
      description = "What one list covers. Default: day.")
  private WorkLists.By by = WorkLists.By.DAY;

  @Option(
      names = "--for",
      paramLabel = "NAME",
      description = "Only this machine or crew. It may be given again.")
  private List<String> owners = new ArrayList<>();

  @Option(names = "--on", paramLabel = "DATE", description = "Only this day, as in 2026-03-02.")
  private @Nullable String day;

  ListsCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws BadInput, IOException {
    Optional<LocalDate> wanted = wantedDay();
    Shop shop = streams.shop(file);
    PlanFile plan = PlanFile.read(planFile);
    Problem problem = Engine.problemFor(shop, List.of(plan));
    if (!problem.instants().hasDates() && (wanted.isPresent() || by == WorkLists.By.SHIFT)) {
      throw BadInput.of(file, "The model has no start, so its plan has no days or shifts.");
    }
    List<String> names = knownOwners(problem);
    Schedule schedule = plan.schedule(problem, streams::say);
    if (!schedule.breaches().isEmpty()) {
      schedule.breaches().forEach(breach -> streams.say(planFile + ": error: " + breach + "\n"));
      return Exit.BAD_INPUT;
    }
    List<WorkList> all;
    try {
      all = new WorkLists(shop, problem, schedule, by).all();
    } catch (IOException e) {
      throw BadInput.of(planFile, e.getMessage());
    }
    List<WorkList> lists =
        all.stream()
            .filter(list -> names.isEmpty() || names.contains(list.owner()))
            .filter(list -> wanted.isEmpty() || wanted.equals(list.stint().day()))
            .toList();
    if (lists.isEmpty()) {
      streams.say("rmsched: note: The plan has no work there, so the page is empty.\n");
    }
    WorkListPages.write(problem, lists, streams.out());
    return Exit.DONE;
  }

  private Optional<LocalDate> wantedDay() {
    String typed = day;
    try {
      return typed == null ? Optional.empty() : Optional.of(LocalDate.parse(typed));
    } catch (DateTimeParseException e) {
      throw new BadUsage("--on takes a day with its year first, as in 2026-03-02.");
    }
  }

  private List<String> knownOwners(Problem problem) throws BadInput {
    List<String> known =
        Stream.concat(problem.labels().machines().stream(), problem.ties().resources().stream())
            .toList();
    List<String> names = owners.stream().map(Chars::normalize).toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw BadInput.of(file, "The model has no machine or crew " + Words.quote(name) + ".");
      }
    }
    return names;
  }
}
