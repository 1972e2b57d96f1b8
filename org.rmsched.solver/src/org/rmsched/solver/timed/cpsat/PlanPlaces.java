package org.rmsched.solver.timed.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rmsched.solver.mip.Successions;
import org.rmsched.solver.problem.Lineup;
import org.rmsched.solver.problem.Problem;

/**
 * A {@link TimedModel}'s view of a {@link Lineup}. Each new job has a variable for its anchor,
 * which the arcs pass along.
 */
final class PlanPlaces {
  private final Problem problem;
  private final Lineup lineup;
  private final Assignments assignments;
  private final CpModel model;

  /** By new job. */
  private final Map<Integer, IntVar> anchors = new HashMap<>();

  /** Adds the rule of the kept jobs. The assignments must have arcs. */
  PlanPlaces(Problem problem, Lineup lineup, Assignments assignments) {
    this.problem = problem;
    this.lineup = lineup;
    this.assignments = assignments;
    model = assignments.model();
    for (List<Successions.Arc> arcs : assignments.arcs()) {
      for (Successions.Arc arc : arcs) {
        int job = arc.after();
        if (!lineup.isListed(job)) {
          model
              .addEquality(anchorAfter(job), anchorAfter(arc.before()))
              .onlyEnforceIf(literal(arc));
        }
        if (lineup.isKept(job)) {
          model
              .addEquality(
                  lineup.keptGoFirst()
                      ? LinearExpr.constant(arc.before())
                      : anchorAfter(arc.before()),
                  lineup.keptBefore(job))
              .onlyEnforceIf(literal(arc));
        }
      }
    }
  }

  private BoolVar literal(Successions.Arc arc) {
    return model.getBoolVarFromProtoIndex(arc.variable());
  }

  private LinearArgument anchorAfter(int job) {
    return job == Problem.START || lineup.isListed(job)
        ? LinearExpr.constant(job)
        : anchors.computeIfAbsent(
            job, key -> model.newIntVar(Problem.START, problem.jobs() - 1, ""));
  }

  /** A variable that is at least the number of moves, and can equal it. */
  IntVar moves() {
    long listed = IntStream.range(0, problem.jobs()).filter(lineup::isListed).count();
    IntVar moves = model.newIntVar(0, listed, "");
    LinearExprBuilder all = LinearExpr.newBuilder().add(moves);
    for (int machine = 0; machine < problem.machines(); machine++) {
      Map<Integer, List<Successions.Arc>> into =
          assignments.arcs().get(machine).stream()
              .collect(Collectors.groupingBy(Successions.Arc::after));
      for (int job : lineup.rows()[machine]) {
        all.add(stays(job, into.getOrDefault(job, List.of())));
      }
    }
    model.addEquality(all, listed);
    return moves;
  }

  /**
   * A job stays by the arc from the job that was before it, or by one from a new job with that
   * anchor.
   */
  private BoolVar stays(int job, List<Successions.Arc> arcsAtHome) {
    BoolVar stays = model.newBoolVar("");
    List<Literal> ways = new ArrayList<>(List.of(stays.not()));
    for (Successions.Arc arc : arcsAtHome) {
      if (arc.before() == lineup.before(job)) {
        ways.add(literal(arc));
      } else if (arc.before() != Problem.START && !lineup.isListed(arc.before())) {
        ways.add(literal(arc));
        model
            .addEquality(anchorAfter(arc.before()), lineup.before(job))
            .onlyEnforceIf(new Literal[] {stays, literal(arc)});
      }
    }
    model.addBoolOr(ways);
    return stays;
  }
}
