package org.rmsched.solver.run;

import java.util.Locale;

/**
 * The numbers that the searches are tuned by, each with its usual value and its range. Some have a
 * fourth number, which is their usual value where crews have hours. There most changes either do
 * nothing or move work by a night, and the search needs every move that it can get.
 */
public enum Knob {
  /**
   * What a usual job's time on a machine costs under due dates, as other jobs could have used it.
   */
  DUES_BUSY(0.1, 0, 100, 2),
  /**
   * The share of that price that is left at the end of a cooling, when the goal itself must win.
   */
  LAST_BUSY(0.3, 0, 1),
  /** At first, a population's members should differ in this share of their jobs' predecessors. */
  POPULATION_DISTANCE(0.35, 0, 1),
  /** By this factor the heat of a sum over ends is higher where most jobs are after others. */
  CHAIN_HEAT_OF_SUMS(3, 0.01, 100),
  /** The same for a largest value. */
  CHAIN_HEAT_OF_LARGEST(6, 0.01, 100),
  /** Only a chain's last jobs pass a near target, so it lies so many usual jobs below the best. */
  CHAIN_AIM(0.5, 0.01, 100),

  /** A child of the lanes' population is cooled for so many seconds for each pair of jobs. */
  LANE_CHILD_SECONDS(6e-7, 1e-12, 1),
  /** A first member is cooled for so many seconds for the cube of the jobs. */
  LANE_FOUNDER_SECONDS(1.6e-7, 1e-15, 1),
  /** The first members take up to this share of the search. */
  LANE_FOUNDERS_SHARE(0.45, 0, 1),
  /**
   * Where a whole cooling of the lanes starts, as a multiple of the heat. Above it batches melt.
   */
  LANE_HOT(0.14, 1e-4, 10),
  /** Where a long one ends, before the quench. Below it, jobs hardly move between machines. */
  LANE_COLD(0.028, 1e-5, 10),

  /** The temperature of the search for a valid schedule, in deadlines missed by a usual job. */
  REPAIR_TEMPERATURE(0.015, 1e-6, 100),
  /** It moves the jobs up to so many places before one that breaks a rule, for each machine. */
  REPAIR_WINDOW(16, 1, 1_000),
  /** Its moves reach so many places, for each machine. */
  REPAIR_REACH(1.5, 0.1, 1_000),
  /** And it times the list so many places ahead, for each machine. */
  REPAIR_LOOKAHEAD(8, 1, 1e5),
  /** Both are so many times as far where crews have amounts or hours, and so tie distant jobs. */
  REPAIR_CREW_FACTOR(2, 0.1, 100),
  /** Its moves for each job in one walk. */
  REPAIR_SWEEP(6, 1, 1_000),
  /** It first starts afresh after so many turns in a row that came no nearer. */
  REPAIR_PATIENCE(500, 1, 1e12),
  /** Each time, such a job counts more by this factor. */
  REPAIR_RISE(1.1, 1, 100),
  /** And the others there count less by this one. */
  REPAIR_FALL(0.98, 0, 1),
  /** What a usual job's time on a machine costs meanwhile. */
  REPAIR_BUSY(0.03, 0, 100),
  /** The higher this is above 1, the likelier it is that the earliest such job has its turn. */
  REPAIR_EARLINESS(3, 1, 100),

  /** Where a cooling of the list of orders starts, as a multiple of the heat. */
  ORDERS_HOT(0.075, 1e-4, 100),
  /** Where it ends, before the quench. */
  ORDERS_COLD(0.012, 1e-5, 100),
  /** The share of a search that goes to the list of orders. */
  ORDERS_SHARE(0.12, 0, 1, 0.05),
  /** The same where there is no time to melt the activity list. */
  ORDERS_SHARE_IN_HASTE(0.4, 0, 1),

  /** Where a cooling of the activity list starts, as a multiple of the heat. */
  LIST_HOT(0.15, 1e-4, 10),
  /** Where it ends, before the quench. */
  LIST_COLD(0.025, 1e-5, 10),
  /** Where it starts from a schedule whose shape is to be kept. */
  LIST_WARM(0.04, 1e-5, 10),
  /** Where moves have a price, its cooling starts at least at this multiple of that. */
  MOVES_HOT(1, 1e-4, 100),
  /** And it ends at least at this one, before the quench. */
  MOVES_COLD(0.4, 1e-5, 100),
  /**
   * The share of their price that moves cost when it starts. They cost all of it from half way on.
   */
  MOVES_FIRST_SHARE(0.5, 0, 1),
  /** With fewer seconds than this for each job, a cooling starts cooler. */
  LIST_MELTING_SECONDS(0.025, 1e-6, 10),
  /** The moves for each job in one sweep over the list. */
  LIST_SWEEP(12, 1, 1_000),
  /** A move usually reaches up to so many places in the list, for each machine. */
  LIST_REACH(6, 1, 1_000),
  /** The chance that it reaches as far as the list is timed. */
  LIST_FAR(0.05, 0, 1, 0.75),
  /** The list is timed so many places ahead of the sweep, for each machine. */
  LIST_LOOKAHEAD(200, 1, 1e5),
  /** The same where resources make each place dearer to time. */
  LIST_LOOKAHEAD_WITH_RESOURCES(40, 1, 1e5),
  /** A cooling of the list takes at most so many seconds for each pair of jobs. */
  LIST_SECONDS(2e-4, 1e-9, 1),
  /**
   * With resources, a move is followed for so many places for each machine before it is given up.
   */
  LIST_PATIENCE(1, 0, 1_000),
  /** The slopes are worked out again after so many steps for each job that they cover. */
  LIST_SLOPE_STEPS(100, 0, 1e6),
  /** In the choice of a machine: the least cost of a usual job's delay. */
  LIST_LEAST_SLOPE(0.3, 0, 100),
  /** Each goal but the last gets this share of what is left of a cooling of the list. */
  LIST_GOAL_SHARE(0.65, 0, 1, 0.85),
  /** By this factor the bounds of stages get more or less time. They know nothing of crews. */
  STAGE_BOUNDS_FACTOR(1, 0, 2, 0.25),

  /** A move is refused if the holds have not settled after so many rounds. */
  WAIT_ROUNDS(8, 0, 24),
  /** In so many of those rounds, holds that are no longer needed are eased. */
  WAIT_EASING_ROUNDS(4, 0, 24),
  /**
   * Where crews have hours, a small delay can cost a night. The heat of a sum over ends is then
   * higher by this factor.
   */
  CREW_HOURS_HEAT(16, 0.01, 1_000),
  /** While no more jobs than this are late, they count more and more. */
  EMPHASIS_LATE_JOBS(15, 0, 1e6, 50),
  /** They must also be at most this share of the jobs with due dates. */
  EMPHASIS_LATE_SHARE(0.25, 0, 1, 0.5),
  /** By how much the logarithm of a late job's factor would grow over a whole cooling. */
  EMPHASIS_PACE(120, 0, 1e6),
  /** It shrinks at this share of that pace otherwise. */
  EMPHASIS_DECAY(0.2, 0, 100),
  /** The largest factor. */
  EMPHASIS_MOST(60, 1, 1e6, 10),

  /** A tabu move passes at most so many jobs. */
  TABU_REACH(15, 1, 1_000),
  /** Two jobs may not change places again for so many moves, or up to twice as many. */
  TABU_TENURE(6, 1, 1_000),
  /** Nor may a job change its machine again for so many. */
  TABU_MACHINE_TENURE(10, 1, 1_000),
  /** What a tick more of work counts in the choice of a move, beside a tick of the longest path. */
  TABU_WORK_PRICE(1.5, 0, 100),
  /** A tabu search ends after so many moves in a row without a better schedule. */
  TABU_PATIENCE(10_000, 1, 1e12),
  /** How many members the tabu search's population has. */
  TABU_POPULATION(8, 2, 1_000),
  /** The share of a cooling that the list of orders gets for each of its first members. */
  TABU_ORDERS_SHARE(0.005, 0, 1),

  /** The share of a flow shop's cooling that goes to the list of its orders. */
  FLOW_LIST_SHARE(0.45, 0, 1),
  /** Where that list's cooling starts, in usual jobs. */
  FLOW_LIST_HOT(0.025, 1e-5, 100),
  /** How near the busiest stage another must be to count, in usual jobs. */
  FLOW_LIST_SOFTNESS(0.15, 1e-3, 100),
  /**
   * How near the longest path another must be to count when the stages' cooling starts, likewise.
   */
  FLOW_SOFTNESS(0.45, 1e-3, 100),
  /** The stages' temperature, in critical paths. */
  FLOW_TEMPERATURE(0.03, 1e-6, 100),
  /** The moves for each order, each time that a stage has its turn. */
  FLOW_MOVES(8, 0.1, 1_000),
  /** Such a move passes at most so many orders. */
  FLOW_REACH(18, 1, 1_000),
  /** A flow shop's cooling takes at most so many seconds for each pair of jobs. */
  FLOW_SECONDS(2e-4, 1e-9, 1),

  /** A tour's heat is the step from a job's cheapest follower to the one of this rank. */
  TOUR_RANK(3, 1, 100),
  /** Where a tour's cooling starts, as a multiple of its heat. */
  TOUR_HOT(2.5, 1e-4, 100),
  /** Where it ends, before the quench. */
  TOUR_COLD(0.2, 1e-5, 100),
  /** A tour's cooling takes at most so many seconds for each pair of jobs. */
  TOUR_SECONDS(2e-5, 1e-9, 1);

  private final double usual;
  private final double least;
  private final double most;
  private final double withCrewHours;

  Knob(double usual, double least, double most) {
    this(usual, least, most, usual);
  }

  Knob(double usual, double least, double most, double withCrewHours) {
    this.withCrewHours = withCrewHours;
    this.usual = usual;
    this.least = least;
    this.most = most;
  }

  double usual() {
    return usual;
  }

  double withCrewHours() {
    return withCrewHours;
  }

  double least() {
    return least;
  }

  double most() {
    return most;
  }

  /** As a setting names it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
