package org.rmsched.solver.timed.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Scales;
import org.rmsched.solver.timed.search.Costs;

/**
 * Chooses a move and a source of places for the next few attempts. The deep moves have fixed shares
 * of the work, as their worth does not show in a short while. Among the plain ones, as in adaptive
 * large neighbourhood search, those that have lately gained most for their work get most.
 */
final class MoveSelector {
  /** The longest strings of the moves on short and on long strings. */
  private static final int SHORT = 4;

  private static final int LONG = 24;

  /**
   * The shares of the moves within a lane, on one machine with setups. More machines divide them.
   */
  private static final double CHAIN_SHARE = 0.6;

  private static final double OR_EXCHANGE_SHARE = 0.2;

  /**
   * The share of dealing a list out anew, up to so many jobs. With more it is less in proportion.
   */
  private static final double REDISPATCH_SHARE = 0.6;

  private static final double SHORT_LIST = 100;

  /** The share of ruin and recreate in what those leave. */
  private static final double RUIN_SHARE = 0.6;

  /** This much of the plain moves' share is spread evenly, so that none dies out. */
  private static final double EVEN_SHARE = 0.25;

  /** The chances are worked out again after so many choices, and old results then fade. */
  private static final int PERIOD = 512;

  private static final double FADING = 0.95;
  private static final int SLOTS = 512;

  /** In place of a fixed share. */
  private static final double EARNED = -1;

  private static final class Option {
    final Move move;
    final Places.Source source;
    final double share;
    double gain;
    double steps = 1;
    double choices = 1;

    Option(Move move, Places.Source source, double share) {
      this.move = move;
      this.source = source;
      this.share = share;
    }
  }

  private final List<Option> options = new ArrayList<>();
  private final Places places;
  private final Rng random;

  /** Options by their numbers, each as often as it should be chosen. */
  private final int[] wheel = new int[SLOTS];

  private int chosen;
  private long choices;

  MoveSelector(
      Problem problem, Scales scales, Costs costs, Lanes lanes, Neighbours neighbours, Rng random) {
    this.random = random;
    places = new Places(problem, scales, lanes, neighbours, random);
    addPlainMoves(lanes);
    double withinLanes = scales.setup() > 0 ? 1.0 / lanes.machines() : 0;
    if (withinLanes > 0) {
      options.add(
          new Option(
              new OrChain(lanes, places, neighbours, random),
              Places.Source.NEIGHBOUR,
              withinLanes * CHAIN_SHARE));
      options.add(
          new Option(
              new OrExchange(scales, lanes, places, random),
              Places.Source.NEIGHBOUR,
              withinLanes * OR_EXCHANGE_SHARE));
    }
    Move ruin = new RuinRecreate(problem, costs, lanes, places, random);
    double ruinShare = RUIN_SHARE * (1 - withinLanes * (CHAIN_SHARE + OR_EXCHANGE_SHARE));
    if (Redispatch.suits(problem, scales)) {
      double share = REDISPATCH_SHARE * Math.min(1, SHORT_LIST / problem.jobs());
      options.add(
          new Option(new Redispatch(costs, lanes, places, random), Places.Source.ANYWHERE, share));
      ruinShare *= 1 - share;
    }
    options.add(new Option(ruin, Places.Source.NEIGHBOUR, ruinShare / 2));
    options.add(new Option(ruin, Places.Source.SAME_TIME, ruinShare / 2));
    Arrays.setAll(wheel, slot -> slot % options.size());
  }

  private void addPlainMoves(Lanes lanes) {
    List<Move> moves = new ArrayList<>();
    for (int longest : new int[] {1, SHORT, LONG}) {
      moves.add(new Relocation(lanes, places, random, longest));
      moves.add(new CrossExchange(lanes, places, random, longest));
    }
    moves.add(new Attraction(lanes, places, random, SHORT));
    moves.add(new Attraction(lanes, places, random, LONG));
    moves.add(new BatchMove(lanes, places, random));
    if (lanes.machines() > 1) {
      moves.add(new TailExchange(lanes, places, random));
      moves.add(new Trade(lanes, places, random));
    }
    for (Move move : moves) {
      for (Places.Source source : Places.Source.values()) {
        options.add(new Option(move, source, EARNED));
      }
    }
    options.add(new Option(new Reversal(lanes, places, random), Places.Source.ANYWHERE, EARNED));
  }

  Move next() {
    chosen = wheel[random.below(SLOTS)];
    Option option = options.get(chosen);
    places.source = option.source;
    return option.move;
  }

  /** Says how the last choice did. */
  void reward(double gain, long steps) {
    Option option = options.get(chosen);
    option.gain += gain;
    option.steps += steps;
    option.choices++;
    if (++choices % PERIOD == 0) {
      rebuild();
    }
  }

  private void rebuild() {
    double plainShare = 1;
    double yields = Double.MIN_NORMAL;
    int plain = 0;
    for (Option option : options) {
      if (option.share == EARNED) {
        yields += option.gain / option.steps;
        plain++;
      } else {
        plainShare -= option.share;
      }
    }
    double[] chances = new double[options.size()];
    for (int index = 0; index < chances.length; index++) {
      Option option = options.get(index);
      double earned = EVEN_SHARE / plain + (1 - EVEN_SHARE) * option.gain / option.steps / yields;
      chances[index] =
          (option.share == EARNED ? plainShare * earned : option.share)
              * option.choices
              / option.steps;
      option.gain *= FADING;
      option.steps *= FADING;
      option.choices *= FADING;
    }
    fillWheel(chances);
  }

  private void fillWheel(double[] chances) {
    double step = Arrays.stream(chances).sum() / SLOTS;
    double point = step * random.unit();
    double covered = chances[0];
    for (int slot = 0, index = 0; slot < SLOTS; slot++, point += step) {
      while (covered < point && index + 1 < chances.length) {
        covered += chances[++index];
      }
      wheel[slot] = index;
    }
  }
}
