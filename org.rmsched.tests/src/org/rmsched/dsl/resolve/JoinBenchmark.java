package org.rmsched.dsl.resolve;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.dsl.RmsLanguage;

/**
 * Times the reading of orders that are joined to items and routings, and measures the heap that it
 * takes. Its argument is the number of orders.
 */
public final class JoinBenchmark {
  private static final int STEPS = 5;
  private static final int MACHINES_PER_STEP = 8;

  private JoinBenchmark() {}

  public static void main(String[] arguments) throws IOException, BadInput {
    int orders = Integer.parseInt(arguments[0]);
    Path folder = Files.createTempDirectory("joins");
    Path model = write(folder, orders, orders / 2);
    RmsLanguage.prepare();
    long begin = System.nanoTime();
    int jobs = Engine.load(model).validShop().getJobs().size();
    long peak =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .mapToLong(pool -> pool.getPeakUsage().getUsed())
            .sum();
    System.out.printf(
        Locale.ROOT,
        "%d orders, %d steps: %.1f s, at most %d MiB, in %s%n",
        orders,
        jobs,
        (System.nanoTime() - begin) / 1e9,
        peak >> 20,
        folder);
  }

  private static Path write(Path folder, int orders, int items) throws IOException {
    Random random = new Random(1);
    sheet(
        folder.resolve("orders.csv"),
        "Order,SKU,Cases,Due,Customer",
        orders,
        row ->
            "SO-%d,I%d,%d,2026-03-%d,Customer %d"
                .formatted(
                    row,
                    random.nextInt(items),
                    10 + random.nextInt(500),
                    10 + random.nextInt(20),
                    row % 300));
    sheet(
        folder.resolve("items.csv"),
        "Item,Description,Kind,Colour",
        items,
        row -> "I%d,Item number %d,K%d,C%d".formatted(row, row, row % 40, row % 6));
    sheet(
        folder.resolve("routings.csv"),
        "Item,Op,Centre,Setup,Seconds",
        items * STEPS,
        row ->
            "I%d,%d,M%d,%d,%d"
                .formatted(
                    row / STEPS,
                    10 * (row % STEPS + 1),
                    row % STEPS * MACHINES_PER_STEP + random.nextInt(MACHINES_PER_STEP),
                    5 * random.nextInt(6),
                    1 + random.nextInt(30)));
    return Files.writeString(
        folder.resolve("plant.rms"),
        """
        unit minutes  start 2026-03-02 06:00  round 1min  attributes colour  machines M0..M39
        jobs from "orders.csv" {
          join "items.csv" on "SKU" = "Item"  join "routings.csv" on "Item"
          order "Order"  step "Op"  machine "Centre"  family "Kind"  colour "Colour"  quantity "Cases"
          time "Cases" * "Seconds" in seconds  setup "Setup"  due "Due"  show "Customer", "Description"
        }
        changeover { colour changes 10 }
        minimize tardiness
        """);
  }

  private static void sheet(Path file, String headings, int rows, IntFunction<String> row)
      throws IOException {
    Files.write(
        file, Stream.concat(Stream.of(headings), IntStream.range(0, rows).mapToObj(row)).toList());
  }
}
