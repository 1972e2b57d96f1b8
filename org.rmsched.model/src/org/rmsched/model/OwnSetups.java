package org.rmsched.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.rmsched.model.shop.Alternative;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Shop;

/** The setups that jobs have of their own, in {@link Micros}. */
public final class OwnSetups {
  /** By job, where no alternative says otherwise; or none, if they are all 0. */
  private final long[] usual;

  private final int jobs;
  private final Map<Machine, List<Special>> specials = new IdentityHashMap<>();

  private record Special(int job, long setup) {}

  public OwnSetups(Shop shop) {
    jobs = shop.getJobs().size();
    long[] all = shop.getJobs().stream().mapToLong(job -> Micros.of(job.getSetup(), 0)).toArray();
    usual = Arrays.stream(all).allMatch(setup -> setup == 0) ? new long[0] : all;
    for (int job = 0; job < jobs; job++) {
      for (Alternative alternative : Shops.alternatives(shop.getJobs().get(job))) {
        Special special = new Special(job, Micros.of(alternative.getSetup(), all[job]));
        if (special.setup() != all[job]) {
          alternative
              .getOn()
              .forEach(
                  machine ->
                      specials.computeIfAbsent(machine, key -> new ArrayList<>()).add(special));
        }
      }
    }
  }

  /** By job; or none, if no job has one there. The array must not be changed. */
  long[] on(Machine machine) {
    List<Special> others = specials.get(machine);
    if (others == null) {
      return usual;
    }
    long[] setups = Arrays.copyOf(usual, jobs);
    others.forEach(special -> setups[special.job()] = special.setup());
    return setups;
  }

  /** Each that any job has anywhere. */
  public long[] all() {
    return LongStream.concat(
            Arrays.stream(usual),
            specials.values().stream().flatMap(List::stream).mapToLong(Special::setup))
        .toArray();
  }

  /** By job: its longest. */
  public long[] longest() {
    long[] longest = Arrays.copyOf(usual, jobs);
    specials.values().stream()
        .flatMap(List::stream)
        .forEach(
            special -> longest[special.job()] = Math.max(longest[special.job()], special.setup()));
    return longest;
  }
}
