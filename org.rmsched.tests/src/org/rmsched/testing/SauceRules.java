package org.rmsched.testing;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks a plan for the sauce plant's Monday straight from its sheets, with none of the product's
 * code. Times are minutes from Monday 06:00.
 */
public final class SauceRules {
  private static final LocalDateTime START = LocalDateTime.of(2026, 3, 2, 6, 0);
  private static final int CLEANED_ABOVE = 55;
  private static final int CLEANERS = 2;
  private static final Map<String, Integer> OPERATORS =
      Map.of("FILL-1", 4, "FILL-2", 3, "FILL-3", 3, "FILL-4", 2, "LAB-1", 2);

  private final Path folder;
  private final List<String> faults = new ArrayList<>();
  private final Map<Integer, Integer> operators = new HashMap<>();
  private final Map<Integer, Integer> cleaners = new HashMap<>();

  private SauceRules(Path folder) {
    this.folder = folder;
  }

  /** What is wrong with a JSON result. */
  public static List<String> faults(Path folder, JsonObject result) {
    SauceRules rules = new SauceRules(folder);
    rules.check(result);
    return rules.faults;
  }

  private List<Map<String, String>> sheet(String name) {
    List<List<String>> rows =
        Models.read(folder.resolve(name + ".csv"))
            .replace("\ufeff", "")
            .lines()
            .map(
                line ->
                    Arrays.stream(line.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1))
                        .map(cell -> cell.replace("\"", "").strip())
                        .toList())
            .toList();
    return rows.stream()
        .skip(1)
        .map(
            row ->
                IntStream.range(0, row.size())
                    .boxed()
                    .collect(Collectors.toMap(rows.get(0)::get, row::get)))
        .toList();
  }

  /** The rows that have some cells, which are given as headings and texts in turn. */
  private static Stream<Map<String, String>> where(
      List<Map<String, String>> rows, String... cells) {
    return rows.stream()
        .filter(
            row ->
                IntStream.range(0, cells.length / 2)
                    .allMatch(at -> cells[2 * at + 1].equals(row.get(cells[2 * at]))));
  }

  private static String cell(Map<String, String> row, String heading) {
    return row.getOrDefault(heading, "");
  }

  private static int number(Map<String, String> row, String heading) {
    return Integer.parseInt(cell(row, heading).replace(",", ""));
  }

  private void require(boolean holds, String fault) {
    if (!holds) {
      faults.add(fault);
    }
  }

  private void check(JsonObject result) {
    Map<String, JsonObject> jobs = new HashMap<>();
    for (JsonElement machine : result.getAsJsonArray("machines")) {
      List<JsonObject> own =
          machine.getAsJsonObject().getAsJsonArray("jobs").asList().stream()
              .map(JsonElement::getAsJsonObject)
              .toList();
      own.forEach(
          job ->
              require(
                  jobs.put(job.get("name").getAsString(), job) == null, job + " is there twice"));
      machine(machine.getAsJsonObject().get("name").getAsString(), own);
    }
    orders(jobs, result.get("objective").getAsLong());
    operators.forEach(
        (minute, taken) ->
            require(
                taken <= (START.plusMinutes(minute).getHour() < 14 ? 16 : 12),
                "operators at " + minute));
    List<Map<String, String>> days = where(sheet("ShopCalendar"), "Shop Calendar", "DAYS").toList();
    cleaners.forEach(
        (minute, taken) ->
            require(taken <= (isOpen(days, minute) ? CLEANERS : 0), "cleaners at " + minute));
  }

  private void orders(Map<String, JsonObject> jobs, long objective) {
    List<Map<String, String>> routings = sheet("Routings");
    long tardiness = 0;
    int steps = 0;
    for (Map<String, String> order : sheet("ProductionOrders")) {
      if (Set.of("On Hold", "Finished").contains(cell(order, "Status"))) {
        continue;
      }
      Map<String, Map<String, String>> route = new TreeMap<>();
      where(routings, "Item No.", cell(order, "Item No."))
          .forEach(row -> route.put(cell(row, "Operation No."), row));
      int end = -1;
      for (Map<String, String> step : route.values()) {
        JsonObject job =
            Objects.requireNonNull(
                jobs.get(cell(order, "Prod. Order No.") + "/" + cell(step, "Operation No.")));
        int wait = job.get("start").getAsInt() - end;
        require(
            end < 0
                || wait >= number(step, "Min Wait Before (min)")
                    && (cell(step, "Max Wait Before (h)").isEmpty()
                        || wait <= 60 * number(step, "Max Wait Before (h)")),
            job + " waits " + wait);
        end = job.get("end").getAsInt();
        steps++;
      }
      tardiness +=
          Map.of('1', 10, '2', 3).getOrDefault(cell(order, "Priority").charAt(0), 1)
              * Math.max(0, end - minute(cell(order, "Due Date"), "00:00") - 24 * 60);
    }
    require(
        steps == jobs.size() && tardiness == objective, steps + " steps, tardiness " + tardiness);
  }

  private static int minute(String day, String time) {
    return (int)
        Duration.between(
                START,
                LocalDateTime.parse(day + time, DateTimeFormatter.ofPattern("dd/MM/uuuuHH:mm")))
            .toMinutes();
  }

  private static boolean isOpen(List<Map<String, String>> shifts, int minute) {
    LocalDateTime now = START.plusMinutes(minute);
    return shifts.stream()
        .anyMatch(
            shift ->
                cell(shift, "Day").equalsIgnoreCase(now.getDayOfWeek().name())
                    && !now.toLocalTime().isBefore(LocalTime.parse(cell(shift, "Starting Time")))
                    && now.toLocalTime().isBefore(LocalTime.parse(cell(shift, "Ending Time"))));
  }

  private void machine(String name, List<JsonObject> jobs) {
    Map<String, String> centre =
        where(sheet("WorkCentres"), "Work Centre", name).findAny().orElseThrow();
    List<Map<String, String>> shifts =
        where(sheet("ShopCalendar"), "Shop Calendar", cell(centre, "Shop Calendar")).toList();
    boolean isCleaned = !cell(centre, "Group").equals("Labelling");
    List<Map<String, String>> orders = sheet("ProductionOrders");
    List<Map<String, String>> routings = sheet("Routings");
    Map<String, String> before = Map.of();
    int free = 0;
    for (JsonObject job : jobs) {
      String[] parts = job.get("name").getAsString().split("/");
      Map<String, String> order =
          where(orders, "Prod. Order No.", parts[0]).findAny().orElseThrow();
      Map<String, String> item =
          where(sheet("Items"), "Item No.", cell(order, "Item No.")).findAny().orElseThrow();
      Map<String, String> step =
          where(
                  routings,
                  "Item No.",
                  cell(order, "Item No."),
                  "Operation No.",
                  parts[1],
                  "Work Centre",
                  name)
              .findAny()
              .orElseThrow();
      int setup =
          number(step, "Setup Time (min)")
              + (before.isEmpty() ? 0 : changeover(name, isCleaned, before, item));
      int begin = job.get("setupStart").getAsInt();
      int end = job.get("end").getAsInt();
      int[] setting =
          IntStream.range(begin, job.get("start").getAsInt())
              .filter(minute -> isOpen(shifts, minute))
              .toArray();
      int[] running =
          IntStream.range(job.get("start").getAsInt(), end)
              .filter(minute -> isOpen(shifts, minute))
              .toArray();
      require(
          begin >= free
              && setting.length == setup
              && running.length
                  == Math.ceil(60.0 * number(order, "Quantity") / number(step, "Run Rate")),
          job + " has other times");
      require(
          where(sheet("PlannedMaintenance"), "Work Centre", name)
              .allMatch(
                  stop ->
                      end <= minute(cell(stop, "Start Date"), cell(stop, "Start Time"))
                          || begin >= minute(cell(stop, "End Date"), cell(stop, "End Time"))),
          job + " is in a stop");
      Arrays.stream(setting)
          .filter(minute -> isCleaned && setup > CLEANED_ABOVE)
          .forEach(minute -> cleaners.merge(minute, 1, Integer::sum));
      Arrays.stream(running)
          .forEach(
              minute -> operators.merge(minute, OPERATORS.getOrDefault(name, 1), Integer::sum));
      before = item;
      free = end;
    }
  }

  private int changeover(
      String machine, boolean isCleaned, Map<String, String> before, Map<String, String> after) {
    int format =
        where(
                sheet("FormatChange"),
                "Work Centre",
                machine,
                "From Format",
                cell(before, "Pack Format"),
                "To Format",
                cell(after, "Pack Format"))
            .mapToInt(row -> number(row, "Minutes"))
            .sum();
    int allergen =
        where(
                sheet("CleaningMatrix_Allergen"),
                "From Allergen",
                cell(before, "Allergen Class"),
                "To Allergen",
                cell(after, "Allergen Class"))
            .mapToInt(row -> number(row, "Minutes"))
            .sum();
    int colour =
        where(sheet("CleaningMatrix_Colour"), "From \\ To", cell(before, "Colour"))
            .mapToInt(row -> number(row, cell(after, "Colour")))
            .sum();
    return format + (isCleaned ? allergen + colour : 0);
  }
}
