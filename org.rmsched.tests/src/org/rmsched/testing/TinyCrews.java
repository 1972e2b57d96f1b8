package org.rmsched.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The resources of a {@link TiedPlant}, and who takes them. It counts what is taken hour by hour.
 */
final class TinyCrews {
  private static final int RESOURCES = 2;
  private static final int NO = TinyPlant.NO;

  /** So many of a resource, by a word of the language. */
  private record Need(String word, int resource, int amount, int above) {
    @Override
    public String toString() {
      return " "
          + word
          + (amount > 1 ? " " + amount : "")
          + " R"
          + resource
          + (above > 0 ? " above " + above : "");
    }
  }

  /** So many more for some hours of each day. */
  private record Shift(int count, int from, int hours) {}

  private final TinyPlant plant;
  private final int[] counts;
  private final List<List<Shift>> shifts = lists(RESOURCES);
  private final List<List<Need>> ofMachines;
  private final List<List<Need>> ofJobs;

  /** By resource and hour. */
  private final int[][] left;

  /**
   * A plain plant has only crews for setups and tools, each taken one at a time and always there.
   */
  TinyCrews(TinyPlant plant, int lastHour, boolean isPlain) {
    this.plant = plant;
    ofMachines = lists(plant.machines);
    ofJobs = lists(plant.jobs);
    counts = plant.draw(RESOURCES, 0.2, 2, 3, 1);
    if (isPlain) {
      drawPlain(ofMachines, "setup_needs", plant.draw(plant.machines, 0.7, 0, 1, NO));
      drawPlain(ofJobs, "needs", plant.draw(plant.jobs, 0.6, 0, 8, NO));
    } else {
      IntStream.range(0, RESOURCES).forEach(this::drawShifts);
      draw(ofMachines, "setup_needs", 2);
      draw(ofMachines, "run_needs", 2);
      draw(ofJobs, "needs", 3);
      draw(ofJobs, "run_needs", 4);
    }
    left =
        IntStream.range(0, RESOURCES)
            .mapToObj(
                resource ->
                    IntStream.range(0, lastHour).map(hour -> supply(resource, hour)).toArray())
            .toArray(int[][]::new);
  }

  private static <T> List<List<T>> lists(int count) {
    return Stream.<List<T>>generate(ArrayList::new).limit(count).toList();
  }

  private static void drawPlain(List<List<Need>> owners, String word, int[] draws) {
    IntStream.range(0, draws.length)
        .filter(owner -> draws[owner] != NO)
        .forEach(owner -> owners.get(owner).add(new Need(word, Math.min(1, draws[owner]), 1, 0)));
  }

  private void drawShifts(int resource) {
    Random random = plant.random;
    for (int more = random.nextInt(3); more > 0; more--) {
      shifts
          .get(resource)
          .add(
              new Shift(
                  random.nextInt(1, 4), random.nextInt(TinyPlant.DAY), random.nextInt(10, 22)));
    }
    counts[resource] = shifts.get(resource).isEmpty() ? random.nextInt(2, 4) : random.nextInt(2);
  }

  private void draw(List<List<Need>> owners, String word, int oneIn) {
    Random random = plant.random;
    for (List<Need> own : owners) {
      if (random.nextInt(oneIn) == 0) {
        own.add(
            new Need(
                word,
                random.nextInt(RESOURCES),
                random.nextInt(4) == 0 ? 2 : 1,
                word.equals("setup_needs") ? random.nextInt(4) : 0));
      }
    }
  }

  private int supply(int resource, int hour) {
    return counts[resource]
        + shifts.get(resource).stream()
            .filter(
                shift ->
                    Math.floorMod(plant.hourOfDay(hour) - shift.from(), TinyPlant.DAY)
                        < shift.hours())
            .mapToInt(Shift::count)
            .sum();
  }

  String text() {
    StringBuilder text = new StringBuilder();
    for (int resource = 0; resource < RESOURCES; resource++) {
      StringBuilder shares =
          new StringBuilder(counts[resource] > 0 ? " count " + counts[resource] : "");
      for (Shift shift : shifts.get(resource)) {
        String name = "Shift" + text.length();
        text.append(
            String.format(
                Locale.ROOT,
                "calendar %s { Mon..Sun %02d:00..%02d:00 }\n",
                name,
                shift.from(),
                (shift.from() + shift.hours()) % TinyPlant.DAY));
        shares.append(" count " + shift.count() + " during " + name);
      }
      text.append("resource R" + resource + " {" + shares + " }\n");
    }
    return text + blocks("machine M", ofMachines) + blocks("job J", ofJobs);
  }

  private static String blocks(String head, List<List<Need>> owners) {
    return IntStream.range(0, owners.size())
        .mapToObj(
            owner ->
                owners.get(owner).stream()
                    .map(Need::toString)
                    .collect(Collectors.joining("", head + (owner + 1) + " {", " }\n")))
        .collect(Collectors.joining());
  }

  /**
   * Takes a job's resources, or with a sign of -1 gives them back, and returns whether there were
   * enough.
   */
  boolean take(int job, TinyPlant.Placed place, int sign) {
    boolean suffices = true;
    for (List<Need> own : List.of(ofMachines.get(place.machine()), ofJobs.get(job))) {
      for (Need need : own) {
        suffices &= take(need, place, sign);
      }
    }
    return suffices;
  }

  private boolean take(Need need, TinyPlant.Placed place, int sign) {
    boolean isSetup = need.word().equals("setup_needs");
    if (isSetup && place.setup() <= need.above()) {
      return true;
    }
    boolean suffices = true;
    for (int hour = need.word().equals("run_needs") ? place.start() : place.setupStart();
        hour < (isSetup ? place.setupDone() : place.end());
        hour++) {
      if (shifts.get(need.resource()).isEmpty() || plant.isOpen(place.machine(), hour)) {
        left[need.resource()][hour] -= sign * need.amount();
        suffices &= left[need.resource()][hour] >= 0;
      }
    }
    return suffices;
  }
}
