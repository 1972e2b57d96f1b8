package org.rmsched.model;

import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.SetupMatrix;
import org.rmsched.model.shop.Shop;

/**
 * The jobs of the machines that share a matrix and changeover rules, sorted into kinds with equal
 * setups. A table over the kinds is far smaller than one over the jobs.
 *
 * @param kindOf by job. One that none of the machines can run is of the first kind
 * @param examples a job of each kind
 */
public record SetupKinds(int[] kindOf, int[] examples) {
  /**
   * The machines that have changeover rules or jobs' own setups, by their numbers, in groups that
   * share all their setups.
   */
  public static Collection<List<Integer>> groups(Shop shop) {
    OwnSetups ownSetups = new OwnSetups(shop);
    Map<List<Object>, List<Integer>> groups = new LinkedHashMap<>();
    for (int number = 0; number < shop.getMachines().size(); number++) {
      Machine machine = shop.getMachines().get(number);
      long[] own = ownSetups.on(machine);
      long changeoverTime = Micros.of(machine.getChangeoverTime(), 0);
      if (machine.getChangeover() != null
          || changeoverTime > 0
          || !machine.getAttributeTables().isEmpty()
          || own.length > 0) {
        groups
            .computeIfAbsent(
                List.of(
                    Optional.ofNullable(machine.getChangeover()),
                    Optional.ofNullable(machine.getSetups()),
                    changeoverTime,
                    Set.copyOf(machine.getAttributeTables()),
                    LongBuffer.wrap(own)),
                key -> new ArrayList<>())
            .add(number);
      }
    }
    return groups.values();
  }

  /** The kinds of one of the {@link #groups}, which has these rules. */
  public static SetupKinds of(
      Shop shop, ShopTimes times, List<Integer> group, ChangeoverRules rules) {
    SetupMatrix matrix = shop.getMachines().get(group.get(0)).getSetups();
    int[] kindOf = new int[shop.getJobs().size()];
    Map<List<Object>, Integer> kinds = new HashMap<>();
    IntStream.Builder examples = IntStream.builder();
    for (int index = 0; index < kindOf.length; index++) {
      int job = index;
      if (group.stream().anyMatch(machine -> times.canRun(machine, job))) {
        kindOf[job] =
            kinds.computeIfAbsent(
                List.of(
                    matrix == null ? 0 : times.kindOf(matrix, job),
                    IntBuffer.wrap(rules.signature(job)),
                    rules.ownSetup(job)),
                key -> {
                  examples.add(job);
                  return kinds.size();
                });
      }
    }
    return new SetupKinds(kindOf, kinds.isEmpty() ? new int[1] : examples.build().toArray());
  }
}
