package org.rmsched.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * One plant lives through ten days. Each morning it reports its progress and plans again from the
 * plan of the day before, and then works by that plan, a little slower or with a breakdown. The
 * clocks go back on the sixth day.
 */
class TenDaysTest {
  private static final ZonedDateTime FIRST_MORNING =
      ZonedDateTime.of(2026, 10, 20, 6, 0, 0, 0, ZoneId.of("Europe/Madrid"));
  private static final List<String> STEPS = List.of("Mix", "Fill");
  private static final List<String> FORMATS = List.of("csv", "xlsx", "json");
  private static final int DAYS = 10;
  private static final int ORDERS_A_DAY = 4;
  private static final int LAG = 20;

  @TempDir private Path folder;

  private final Random random = new Random(7);
  private final StringBuilder orders = new StringBuilder();

  /** By job. A piece takes a minute on any machine. */
  private final Map<String, Integer> quantities = new TreeMap<>();

  private final Map<String, Integer> made = new HashMap<>();
  private final Map<String, Instant> ended = new HashMap<>();
  private final Map<String, String> running = new HashMap<>();
  private int interrupted;

  @Test
  void noWorkIsLostOrDoneTwice() throws IOException {
    List<Object> from = List.of();
    for (int day = 0; day < DAYS; day++) {
      ZonedDateTime morning = FIRST_MORNING.plusDays(day);
      receiveOrders(day, morning);
      Path model = Files.writeString(folder.resolve(day + ".rms"), model(morning));
      String format = FORMATS.get(day % FORMATS.size());
      Path plan = folder.resolve(day + "." + format);
      Outcome solved =
          Outcome.of(
              Stream.of(
                      List.<Object>of(
                          "solve",
                          model,
                          "--method",
                          "search",
                          "--iterations",
                          2_000,
                          "--threads",
                          1),
                      from,
                      format.equals("xlsx")
                          ? List.<Object>of("--report", plan)
                          : List.<Object>of("--format", format))
                  .flatMap(List::stream)
                  .toArray());
      assertEquals(0, solved.status(), solved.err());
      if (!format.equals("xlsx")) {
        Files.writeString(plan, solved.out());
      }
      Outcome verified = Outcome.of("verify", model, plan, "--format", "json");
      assertEquals(0, verified.status(), verified.err());
      work(verified.json(), morning);
      from = List.of("--from", plan);
    }
    assertTrue(
        interrupted >= DAYS && ended.size() > DAYS * ORDERS_A_DAY,
        interrupted + " interrupted, " + ended.size() + " ended");
  }

  private void receiveOrders(int day, ZonedDateTime morning) {
    for (int number = 0; number < ORDERS_A_DAY * (day == 0 ? 3 : 1); number++) {
      String order = "D" + day + "N" + number;
      int quantity = 300 + random.nextInt(500);
      orders.append(
          "order %s { route Sauce  family F%d  quantity %d  due %s }\n"
              .formatted(
                  order,
                  random.nextInt(3),
                  quantity,
                  morning.toLocalDate().plusDays(1 + random.nextInt(3))));
      STEPS.forEach(step -> quantities.put(order + "/" + step, quantity));
    }
  }

  private String model(ZonedDateTime morning) {
    StringBuilder text =
        new StringBuilder(
                """
        unit minutes  timezone "Europe/Madrid"  start %s 06:00
        resource Fitters { count 1 }
        machine M1, M2 { group Mixers  changeover 30  setup_needs Fitters }
        machine F1, F2 { group Fillers  changeover 15 }
        route Sauce { rate 1  step Mix { on Mixers }  step Fill { on Fillers  lag %d } }
        machine F%d { down %d..%d }
        minimize tardiness
        """
                    .formatted(
                        morning.toLocalDate(),
                        LAG,
                        1 + random.nextInt(2),
                        900,
                        960 + random.nextInt(200)))
            .append(orders);
    made.forEach(
        (job, pieces) ->
            text.append(
                "job \""
                    + job
                    + "\" { done "
                    + pieces
                    + (ended.containsKey(job)
                        ? " ended "
                            + Duration.between(morning.toInstant(), ended.get(job)).toMinutes()
                        : running.containsKey(job) ? " running " + running.get(job) : "")
                    + " }\n"));
    return text.toString();
  }

  /**
   * Checks that the plan has just the work that is left, and does a day of it. A job that is under
   * way the next morning has fallen behind.
   */
  private void work(JsonObject plan, ZonedDateTime morning) {
    long day = Duration.between(morning, morning.plusDays(1)).toMinutes();
    Map<String, Integer> left = new TreeMap<>(quantities);
    made.forEach((job, pieces) -> left.merge(job, -pieces, Integer::sum));
    left.values().removeIf(pieces -> pieces == 0);
    Map<String, Integer> planned = new TreeMap<>();
    Map<String, String> goingOn = Map.copyOf(running);
    running.clear();
    for (JsonElement machine : plan.getAsJsonArray("machines")) {
      String line = machine.getAsJsonObject().get("name").getAsString();
      for (JsonElement element : machine.getAsJsonObject().getAsJsonArray("jobs")) {
        JsonObject job = element.getAsJsonObject();
        String name = job.get("name").getAsString();
        int start = job.get("start").getAsInt();
        int end = job.get("end").getAsInt();
        assertNull(planned.put(name, end - start), name);
        assertTrue(
            !goingOn.containsKey(name) || line.equals(goingOn.get(name)) && start == 0,
            job.toString());
        Instant mixed = ended.get(name.replace("Fill", "Mix"));
        assertTrue(
            mixed == null
                || goingOn.containsKey(name)
                || !morning.plusMinutes(start - LAG).toInstant().isBefore(mixed),
            job.toString());
        if (end <= day) {
          made.merge(name, end - start, Integer::sum);
          ended.put(name, morning.plusMinutes(end).toInstant());
        } else if (start < day) {
          made.merge(name, (int) (day - start) * 3 / 4, Integer::sum);
          running.put(name, line);
          interrupted++;
        }
      }
    }
    assertEquals(left, planned);
  }
}
