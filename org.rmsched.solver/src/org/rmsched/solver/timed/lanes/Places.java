package org.rmsched.solver.timed.lanes;

import org.rmsched.solver.problem.Lineup;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Speeds;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Scales;

/** Draws places for a job, and strings around one, for the moves. */
final class Places {
  /** How a place is drawn. */
  enum Source {
    /** After one of the job's {@link Neighbours}. */
    NEIGHBOUR,
    /** At about the job's own time, on a machine that is likely to be fast for it. */
    SAME_TIME,
    /** Anywhere. Only this reaches every place. */
    ANYWHERE
  }

  /** A job's machine is the faster of two draws, and so many results are kept for each job. */
  private static final int MACHINE_DRAWS = 32;

  /** Within a batch no setup is longer than this share of the mean one. */
  private static final double BATCH_SETUP = 0.3;

  private static final int LONGEST_BATCH = 24;

  /** The chance that a job's place in the earlier plan is drawn instead of a neighbour. */
  private static final double HOME_CHANCE = 0.4;

  /** So many draws may look for an open lane. */
  private static final int MOST_DRAWS = 8;

  /** The position of the last place drawn. It may be the end of its lane. */
  int position;

  Source source = Source.ANYWHERE;

  private final Problem problem;
  private final Lanes lanes;
  private final Neighbours neighbours;
  private final Rng random;
  private final long batchSetup;
  private final int[] likelyMachines;

  Places(Problem problem, Scales scales, Lanes lanes, Neighbours neighbours, Rng random) {
    this.problem = problem;
    this.lanes = lanes;
    this.neighbours = neighbours;
    this.random = random;
    batchSetup = (long) (BATCH_SETUP * scales.setup());
    likelyMachines = new int[problem.jobs() * MACHINE_DRAWS];
    double[] speeds = Speeds.of(problem);
    for (int job = 0; job < problem.jobs(); job++) {
      drawMachines(job, speeds);
    }
  }

  private void drawMachines(int job, double[] speeds) {
    int[] able = problem.machinesFor(job).toArray();
    for (int draw = 0; draw < MACHINE_DRAWS; draw++) {
      int one = able[random.below(able.length)];
      int other = able[random.below(able.length)];
      likelyMachines[job * MACHINE_DRAWS + draw] =
          speeds[one] * problem.processing(one, job)
                  <= speeds[other] * problem.processing(other, job)
              ? one
              : other;
    }
  }

  /** Draws a place for a job on an open lane, and returns that. It may be the job's own place. */
  Lane draw(int job) {
    for (int draw = 0; draw < MOST_DRAWS; draw++) {
      Lane lane = drawAnyLane(job);
      if (lanes.isOpen(lane)) {
        return lane;
      }
    }
    position = lanes.positionOf(job);
    return lanes.laneOf(job);
  }

  private Lane drawAnyLane(int job) {
    if (source == Source.NEIGHBOUR) {
      if (lanes.lineup.isPresent()
          && lanes.lineup.get().home(job) != Lineup.NONE
          && random.unit() < HOME_CHANCE) {
        return atHome(lanes.lineup.get(), job);
      }
      int before = neighbours.draw(job);
      position = lanes.positionOf(before) + 1;
      return lanes.laneOf(before);
    }
    if (source == Source.ANYWHERE) {
      Lane lane = lanes.lane(random.below(lanes.machines()));
      position = random.below(lane.size + 1);
      return lane;
    }
    Lane lane = lanes.lane(likelyMachines[job * MACHINE_DRAWS + random.below(MACHINE_DRAWS)]);
    position = near(lane, lanes.laneOf(job).clock[lanes.positionOf(job)]);
    return lane;
  }

  /**
   * On its machine in the earlier plan, behind the last job that was before it and is still there.
   */
  private Lane atHome(Lineup lineup, int job) {
    Lane home = lanes.lane(lineup.home(job));
    int before = lineup.before(job);
    while (before != Problem.START && lanes.laneOf(before) != home) {
      before = lineup.before(before);
    }
    position = before == Problem.START ? 0 : lanes.positionOf(before) + 1;
    return home;
  }

  /**
   * A position for a job on a lane: after a neighbour if one is there, or at about its own time.
   */
  int drawOn(Lane lane, int job) {
    for (int draw = 0; source == Source.NEIGHBOUR && draw < Neighbours.PER_JOB / 2; draw++) {
      int before = neighbours.draw(job);
      if (lanes.laneOf(before) == lane) {
        return lanes.positionOf(before) + 1;
      }
    }
    return near(lane, lanes.laneOf(job).clock[lanes.positionOf(job)]);
  }

  /** A position at about a time: the nearest, or half the time one beside it. */
  private int near(Lane lane, long time) {
    return Math.max(
        0, Math.min(lane.size, lane.positionAt(time) + random.below(2) - random.below(2)));
  }

  /** Where the batch of the job at a position ends. */
  int batchEnd(Lane lane, int from) {
    int to = Math.min(lane.size, from + 1);
    while (to < lane.size && to - from < LONGEST_BATCH && continuesBatch(lane, to)) {
      to++;
    }
    return to;
  }

  /** Where the batch of the job at a position starts. */
  int batchStart(Lane lane, int within) {
    int from = within;
    while (from > 0
        && from < lane.size
        && within - from < LONGEST_BATCH
        && continuesBatch(lane, from)) {
      from--;
    }
    return from;
  }

  private boolean continuesBatch(Lane lane, int at) {
    return problem.setup(lane.machine, lane.jobs[at - 1], lane.jobs[at]) <= batchSetup;
  }
}
