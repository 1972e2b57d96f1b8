package org.rmsched.dsl.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.Criterion;
import org.rmsched.model.Goal;
import org.rmsched.model.Micros;
import org.rmsched.model.Rate;
import org.rmsched.model.Shops;
import org.rmsched.model.Times;
import org.rmsched.model.Units;
import org.rmsched.model.shop.AttributeTable;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.Order;
import org.rmsched.model.shop.SetupMatrix;
import org.rmsched.model.shop.Shop;

/** Writes a shop as .rms text, laid out as the formatter would. */
public final class ShopWriter {
  private final Shop shop;
  private final Appendable out;
  private final PlantWriter plant;
  private final PropertyWriter properties;

  private ShopWriter(Shop shop, Appendable out) {
    this.shop = shop;
    this.out = out;
    plant = new PlantWriter(shop);
    properties = new PropertyWriter(shop, plant);
  }

  public static void write(Shop shop, Appendable out) throws IOException {
    new ShopWriter(shop, out).write();
  }

  /** A row of a table: where its times are, and the column of its diagonal, or -1. */
  private record Line(String label, long[] times, int offset, int diagonal) {
    String cell(int column) {
      return column == diagonal ? "-" : Micros.format(times[offset + column]);
    }
  }

  private void write() throws IOException {
    if (!shop.getTitle().isEmpty()) {
      out.append("problem ").append(Spelling.quote(shop.getTitle())).append("\n\n");
    }
    out.append(Units.of(shop).isEmpty() ? "" : "unit " + Units.of(shop) + "\n");
    out.append(plant.header());
    declare("attributes", shop.getAttributes());
    declare("families", shop.getFamilies());
    declare("resources", shop.getResources());
    declare("machines", shop.getMachines());
    declare("jobs", shop.getJobs());
    out.append(plant.calendars());
    blocks("resource", shop.getResources());
    blocks("machine", shop.getMachines());
    Set<Job> steps =
        shop.getOrders().stream()
            .flatMap(order -> order.getSteps().stream())
            .collect(Collectors.toSet());
    blocks("job", shop.getJobs().stream().filter(job -> !steps.contains(job)).toList());
    orders();
    machineRows("processing", Machine::getProcessing);
    machineRows("processing by family", Machine::getFamilyProcessing);
    machineRows("rates" + Rate.ofTable(shop).writtenPer(), Machine::getRates);
    machineRows("release", Machine::getReleases);
    setups();
    attributeTables();
    out.append(plant.changeovers());
    String goals =
        shop.getObjectives().stream().map(Criterion::written).collect(Collectors.joining(" then "));
    if (!goals.isEmpty() && !goals.equals(Goal.MAKESPAN.toString())) {
      out.append("\nminimize " + goals + "\n");
    }
  }

  private static List<String> names(List<? extends Named> parts) {
    return parts.stream().map(Named::getName).toList();
  }

  private void declare(String keyword, List<? extends Named> parts) throws IOException {
    out.append(parts.isEmpty() ? "" : keyword + " " + Spelling.list(names(parts)) + "\n");
  }

  private void blocks(String keyword, List<? extends Named> parts) throws IOException {
    String gap = "\n";
    for (Named part : parts) {
      String text = properties.of(part, Optional.empty());
      if (!text.isEmpty()) {
        out.append(gap + keyword + " " + Spelling.write(part.getName()) + " { " + text + " }\n");
        gap = "";
      }
    }
  }

  private void orders() throws IOException {
    for (Order order : shop.getOrders()) {
      List<String> lines = new ArrayList<>();
      Optional<Job> before = Optional.empty();
      for (Job step : order.getSteps()) {
        String job =
            step.getName().equals(Shops.stepName(order.getName(), step.getStep()))
                ? ""
                : "job " + Spelling.write(step.getName());
        String text = (job + "  " + properties.of(step, before)).strip();
        lines.add(
            "step "
                + Spelling.write(step.getStep())
                + (text.isEmpty() ? " { }" : " { " + text + " }"));
        before = Optional.of(step);
      }
      out.append('\n').append(PlantWriter.block("order " + Spelling.write(order.getName()), lines));
    }
  }

  /** A table with a row for each machine that has one. */
  private void machineRows(String head, Function<Machine, Times> rowOf) throws IOException {
    List<Line> lines =
        shop.getMachines().stream()
            .map(
                machine ->
                    new Line(
                        Spelling.write(machine.getName()),
                        Times.microsOf(rowOf.apply(machine)),
                        0,
                        -1))
            .filter(line -> line.times().length > 0)
            .toList();
    if (!lines.isEmpty()) {
      table(head, lines, lines.get(0).times().length);
    }
  }

  private void setups() throws IOException {
    Map<SetupMatrix, List<Machine>> users =
        shop.getMachines().stream()
            .filter(machine -> machine.getSetups() != null)
            .collect(
                Collectors.groupingBy(Machine::getSetups, LinkedHashMap::new, Collectors.toList()));
    for (Map.Entry<SetupMatrix, List<Machine>> entry : users.entrySet()) {
      SetupMatrix table = entry.getKey();
      List<String> labels = names(table.isByFamily() ? shop.getFamilies() : shop.getJobs());
      List<Line> lines =
          lines(labels, Times.microsOf(table.getBetween()), labels.size(), !table.isByFamily());
      if (table.getInitial() != null) {
        lines.add(new Line(Spelling.INITIAL, Times.microsOf(table.getInitial()), 0, -1));
      }
      table(
          "setup "
              + Spelling.list(names(entry.getValue()))
              + (table.isByFamily() ? " by family" : ""),
          lines,
          labels.size());
    }
  }

  private void attributeTables() throws IOException {
    for (AttributeTable table : shop.getAttributeTables()) {
      List<Machine> users =
          shop.getMachines().stream()
              .filter(machine -> machine.getAttributeTables().contains(table))
              .toList();
      List<String> labels = table.getLabels();
      if (!users.isEmpty() && !labels.isEmpty()) {
        table(
            "setup " + Spelling.list(names(users)) + " by " + PlantWriter.key(table.getAttribute()),
            lines(labels, Times.microsOf(table.getBetween()), labels.size(), false),
            labels.size());
      }
    }
  }

  private List<Line> lines(List<String> labels, long[] times, int width, boolean square) {
    List<Line> lines = new ArrayList<>();
    for (int row = 0; row < labels.size(); row++) {
      lines.add(new Line(Spelling.write(labels.get(row)), times, row * width, square ? row : -1));
    }
    return lines;
  }

  private void table(String head, List<Line> lines, int width) throws IOException {
    Columns columns = new Columns();
    for (Line line : lines) {
      columns.fitLabel(line.label());
      for (int column = 0; column < width; column++) {
        columns.fit(column, line.cell(column).length());
      }
    }
    out.append('\n').append(head).append(" {\n");
    for (Line line : lines) {
      StringBuilder row = new StringBuilder("  ").append(line.label()).append(':');
      Columns.pad(row, columns.afterLabel(line.label()));
      for (int column = 0; column < width; column++) {
        String cell = line.cell(column);
        Columns.pad(row, columns.before(column, cell.length()));
        row.append(cell);
      }
      out.append(row.append('\n'));
    }
    out.append("}\n");
  }
}
