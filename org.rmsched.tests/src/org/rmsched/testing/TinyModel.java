package org.rmsched.testing;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Run;

/**
 * A seeded random model that is small enough to try every schedule. It has zero times, decimals,
 * forbidden cells, initial setups and setups that break the triangle inequality. It keeps its own
 * numbers, so its optimum owes nothing to the code under test.
 */
public final class TinyModel {
  private static final long NO = -1;

  /** How the setups between jobs are drawn. */
  public enum Setups {
    FREE,

    /** Each job's own, and a fee for entering its family from outside. None is forbidden. */
    FEES,

    /** A free setup, and one for each pair of families. */
    FAMILIES
  }

  private final Random random;
  private final Setups pattern;
  private final int machines;
  private final int jobs;
  private final int decimals;
  private final long[][] processing;

  /** The last row of each table is the initial one. */
  private final long[][][] setups;

  private final StringBuilder text = new StringBuilder();
  private long best = Long.MAX_VALUE;

  public TinyModel(long seed) {
    this(seed, 6);
  }

  public TinyModel(long seed, int mostJobs) {
    this(seed, mostJobs, Setups.FREE);
  }

  public TinyModel(long seed, int mostJobs, Setups pattern) {
    this.pattern = pattern;
    random = new Random(seed * 7919 + 17);
    machines = 1 + random.nextInt(4);
    jobs = 1 + Math.max(random.nextInt(mostJobs), random.nextInt(mostJobs));
    decimals = new int[] {0, 0, 0, 1, 6}[random.nextInt(5)];
    double forbidden = new double[] {0, 0.15, 0.55}[random.nextInt(3)];
    double zeros = new double[] {0, 0.2, 0.8}[random.nextInt(3)];
    processing = new long[machines][];
    Arrays.setAll(processing, machine -> row(20, forbidden / 2, zeros));
    for (int job = 0; job < jobs; job++) {
      int machine = random.nextInt(machines);
      processing[machine][job] = Math.max(0, processing[machine][job]);
    }
    text.append("machines M1..M" + machines + "\njobs J1..J" + jobs + "\nprocessing {\n");
    IntStream.range(0, machines)
        .forEach(machine -> write("M" + (machine + 1), processing[machine]));
    text.append("}\n");
    setups = new long[machines][][];
    long[][] shared =
        random.nextInt(4) == 0 ? table("", forbidden, zeros) : new long[jobs + 1][jobs];
    Arrays.setAll(
        setups,
        machine -> random.nextInt(4) == 0 ? shared : table("M" + (machine + 1), forbidden, zeros));
    search(0, jobs, 0, 0, 0);
  }

  public String text() {
    return text.toString();
  }

  public Problem problem() {
    return Models.problem(text());
  }

  /** In the problem's ticks, or {@link Run#NONE} if there is no schedule. */
  public long optimum(Problem problem) {
    return best == Long.MAX_VALUE
        ? Run.NONE
        : BigDecimal.valueOf(best, decimals).divide(problem.lengths().number(1)).longValueExact();
  }

  private long[] row(int most, double forbidden, double zeros) {
    long[] row = new long[jobs];
    Arrays.setAll(
        row,
        job ->
            random.nextDouble() < forbidden
                ? NO
                : random.nextDouble() < zeros
                    ? 0
                    : 1 + random.nextInt(most * (int) Math.pow(10, decimals)));
    return row;
  }

  private long[][] table(String machine, double forbidden, double zeros) {
    long[][] table = new long[jobs + 1][jobs];
    int most = random.nextBoolean() ? 5 : 40;
    text.append("setup " + machine + " {\n");
    long[][] families = pattern == Setups.FREE ? new long[jobs][jobs] : familySetups(zeros);
    for (int before = 0; before < jobs + random.nextInt(2); before++) {
      table[before] = row(most, forbidden, zeros);
      for (int after = 0; after < jobs && before < jobs; after++) {
        if (pattern == Setups.FEES) {
          table[before][after] = families[before][after];
        } else if (table[before][after] != NO) {
          table[before][after] += families[before][after];
        }
      }
      write(before == jobs ? "initial" : "J" + (before + 1), table[before]);
    }
    text.append("}\n");
    return table;
  }

  private long[][] familySetups(double zeros) {
    int[] family = random.ints(jobs, 0, Math.min(3, jobs)).toArray();
    long[] own = row(10, 0, zeros);
    long[][] changes = new long[jobs][];
    Arrays.setAll(changes, from -> row(60, 0, 0));
    long[][] table = new long[jobs][jobs];
    for (int before = 0; before < jobs; before++) {
      long[] change = changes[pattern == Setups.FEES ? 0 : family[before]];
      for (int after = 0; after < jobs; after++) {
        table[before][after] =
            own[after] + (family[before] == family[after] ? 0 : change[family[after]]);
      }
    }
    return table;
  }

  private void write(String label, long[] row) {
    text.append("  " + label + ":");
    Arrays.stream(row)
        .forEach(
            time ->
                text.append(
                    time == NO ? " -" : " " + BigDecimal.valueOf(time, decimals).toPlainString()));
    text.append('\n');
  }

  private void search(int machine, int before, int done, long load, long makespan) {
    if (done == (1 << jobs) - 1) {
      best = Math.min(best, makespan);
    } else if (machine < machines && makespan < best) {
      for (int job = 0; job < jobs; job++) {
        if ((done >> job & 1) == 0
            && processing[machine][job] != NO
            && setups[machine][before][job] != NO) {
          long end = load + setups[machine][before][job] + processing[machine][job];
          search(machine, job, done | 1 << job, end, Math.max(makespan, end));
        }
      }
      search(machine + 1, jobs, done, 0, makespan);
    }
  }
}
