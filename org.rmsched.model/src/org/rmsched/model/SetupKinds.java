package org.rmsched.model;

import java.nio.IntBuffer;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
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
   * The machines that have changeover rules, by their numbers, in groups that share all their
   * setups.
   */
  public static Collection<List<Integer>> groups(Shop shop) {
    List<Machine> machines = shop.getMachines();
    return IntStream.range(0, machines.size())
        .filter(machine -> machines.get(machine).getChangeover() != null)
        .boxed()
        .collect(
            Collectors.groupingBy(
                machine ->
                    List.<Object>of(
                        machines.get(machine).getChangeover(),
                        Optional.ofNullable(machines.get(machine).getSetups())),
                LinkedHashMap::new,
                Collectors.toList()))
        .values();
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
                    IntBuffer.wrap(rules.signature(job))),
                key -> {
                  examples.add(job);
                  return kinds.size();
                });
      }
    }
    return new SetupKinds(kindOf, kinds.isEmpty() ? new int[1] : examples.build().toArray());
  }
}
