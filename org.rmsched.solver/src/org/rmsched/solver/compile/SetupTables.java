package org.rmsched.solver.compile;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rmsched.model.ChangeoverRules;
import org.rmsched.model.Grain;
import org.rmsched.model.SetupKinds;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.Times;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.SetupMatrix;
import org.rmsched.model.shop.Shop;
import org.rmsched.solver.problem.SetupTable;

/**
 * Compiles the setups of a shop's machines. Those with the same matrix and rules share one table.
 */
final class SetupTables {
  private final Shop shop;
  private final ShopTimes times;
  private final Grain tick;

  /** Machines that differ only in the family that they hold share the rest of their table. */
  private final Map<SetupMatrix, SetupTable> changeovers = new HashMap<>();

  private final Map<List<Object>, SetupTable> tables = new HashMap<>();
  private final SetupTable noSetups;

  SetupTables(Shop shop, ShopTimes times, Grain tick) {
    this.shop = shop;
    this.times = times;
    this.tick = tick;
    noSetups = new SetupTable(new int[shop.getJobs().size()], new long[1], new long[1]);
  }

  /** By machine. */
  List<SetupTable> all() {
    SetupTable[] all = new SetupTable[shop.getMachines().size()];
    SetupKinds.groups(shop).forEach(group -> fillByRules(group, all));
    return IntStream.range(0, all.length)
        .mapToObj(
            machine ->
                all[machine] != null ? all[machine] : byMatrix(shop.getMachines().get(machine)))
        .toList();
  }

  private SetupTable byMatrix(Machine machine) {
    SetupMatrix matrix = machine.getSetups();
    if (matrix == null) {
      return noSetups;
    }
    SetupTable shared = changeovers.computeIfAbsent(matrix, this::changeovers);
    int held = matrix.isByFamily() ? times.numberOf(machine.getHolds()) : -1;
    return tables.computeIfAbsent(
        List.of(matrix, held),
        key ->
            shared.withInitial(
                Arrays.copyOf(Problems.ticks(times.initialSetups(machine), tick), shared.kinds())));
  }

  private SetupTable changeovers(SetupMatrix matrix) {
    return new SetupTable(
        IntStream.range(0, shop.getJobs().size()).map(job -> times.kindOf(matrix, job)).toArray(),
        Problems.ticks(Times.microsOf(matrix.getBetween()), tick),
        new long[ShopTimes.width(shop, matrix)]);
  }

  private void fillByRules(List<Integer> group, SetupTable[] all) {
    Machine first = shop.getMachines().get(group.get(0));
    ChangeoverRules rules = times.rulesOf(first, tick::ticks);
    SetupKinds kinds = SetupKinds.of(shop, times, group, rules);
    int[] examples = kinds.examples();
    long[] between = new long[examples.length * examples.length];
    int at = 0;
    for (int before : examples) {
      for (int after : examples) {
        between[at++] = rules.between(ofMatrix(first, before, after), before, after);
      }
    }
    Map<Integer, SetupTable> byHeld = new HashMap<>();
    for (int number : group) {
      Machine machine = shop.getMachines().get(number);
      all[number] =
          byHeld.computeIfAbsent(
              times.numberOf(machine.getHolds()),
              held ->
                  new SetupTable(
                      kinds.kindOf(),
                      between,
                      Arrays.stream(examples)
                          .mapToLong(
                              job ->
                                  rules.first(ofMatrix(machine, ShopTimes.FIRST, job), held, job))
                          .toArray()));
    }
  }

  private long ofMatrix(Machine machine, int before, int after) {
    long setup = times.ofMatrix(machine, before, after);
    return setup <= 0 ? setup : tick.ticks(setup);
  }
}
