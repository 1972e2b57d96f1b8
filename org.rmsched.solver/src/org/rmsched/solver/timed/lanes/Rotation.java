package org.rmsched.solver.timed.lanes;

/**
 * Or-3opt: two strings that touch change places on their lane. This estimates such a move from its
 * three new setups, and takes no notice of idle time.
 */
final class Rotation {
  /** Where the two strings start, and where the rest of the lane does. */
  int first;

  int second;
  int rest;

  /** The new setups of the jobs that now stand there. */
  private long intoFirst;

  private long intoSecond;
  private long intoRest;

  void set(Lane lane, int firstCut, int secondCut, int restCut) {
    first = firstCut;
    second = secondCut;
    rest = restCut;
    intoSecond = lane.setupAt(first, second);
    intoFirst = lane.setupAt(rest, first);
    intoRest = rest < lane.size ? lane.setupAt(second, rest) : 0;
  }

  /** Takes the new setup at one of the cuts to be free. */
  void waive(int cut) {
    intoFirst = cut == first ? 0 : intoFirst;
    intoSecond = cut == second ? 0 : intoSecond;
    intoRest = cut == rest ? 0 : intoRest;
  }

  long addedSetups(Lane lane) {
    return intoFirst
        + intoSecond
        + intoRest
        - lane.setups[first]
        - lane.setups[second]
        - lane.setups[rest];
  }

  /** About what it adds to the cost; or, as soon as that is sure, something above the most. */
  double estimate(Lane lane, double most) {
    long added = addedSetups(lane);
    long advance = lane.free[first] + intoSecond - lane.starts[second];
    long delay = lane.free[rest] + advance + intoFirst - lane.starts[first];
    double others =
        lane.cursor.perSetupTick() * added
            + Math.max(lane.cost[second] - lane.cost[rest], lane.leastChange(second, rest, advance))
            + lane.leastChange(rest, lane.size, added);
    double least = others + lane.leastChange(first, second, delay);
    return least > most ? least : others + lane.change(first, second, delay);
  }
}
