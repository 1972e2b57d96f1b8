package org.rmsched.dsl.format;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.Goal;
import org.rmsched.model.Micros;
import org.rmsched.model.ShopProperty;
import org.rmsched.model.Times;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.SetupMatrix;
import org.rmsched.model.shop.Shop;

/** Writes a shop as .rms text, laid out as the formatter would. */
public final class ShopWriter {
  private static final Pattern NUMBERED = Pattern.compile("(.*?)([1-9][0-9]{0,8})");

  private final Shop shop;
  private final Appendable out;

  private ShopWriter(Shop shop, Appendable out) {
    this.shop = shop;
    this.out = out;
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
    declare("families", shop.getFamilies());
    declare("machines", shop.getMachines());
    declare("jobs", shop.getJobs());
    blocks("machine", shop.getMachines());
    blocks("job", shop.getJobs());
    machineRows("processing", Machine::getProcessing);
    machineRows("release", Machine::getReleases);
    setups();
    if (!Goal.of(shop).equals(List.of(Goal.MAKESPAN))) {
      out.append(
          Goal.of(shop).stream()
              .map(Goal::toString)
              .collect(Collectors.joining(" then ", "\nminimize ", "\n")));
    }
  }

  private static List<String> names(List<? extends Named> parts) {
    return parts.stream().map(Named::getName).toList();
  }

  private void declare(String keyword, List<? extends Named> parts) throws IOException {
    out.append(parts.isEmpty() ? "" : keyword + " " + list(names(parts)) + "\n");
  }

  private void blocks(String keyword, List<? extends Named> parts) throws IOException {
    String gap = "\n";
    for (Named part : parts) {
      String text =
          ShopProperty.of(part).stream()
              .filter(property -> part.eIsSet(property.feature()))
              .map(
                  property ->
                      property.word() + " " + value(property, part.eGet(property.feature())))
              .filter(said -> !said.endsWith(" "))
              .collect(Collectors.joining("  "));
      if (!text.isEmpty()) {
        out.append(gap + keyword + " " + Spelling.write(part.getName()) + " { " + text + " }\n");
        gap = "";
      }
    }
  }

  private static String value(ShopProperty property, Object value) {
    return switch (property.type()) {
      case INSTANT, LENGTH, FACTOR, DIVISOR -> ((BigDecimal) value).toPlainString();
      case WINDOWS -> windows(Times.microsOf((Times) value));
      case FAMILY -> Spelling.write(((Named) value).getName());
      case MACHINE ->
          list(((List<?>) value).stream().map(machine -> ((Named) machine).getName()).toList());
    };
  }

  private static String windows(long[] edges) {
    return IntStream.range(0, edges.length / 2)
        .mapToObj(
            window ->
                Micros.format(edges[2 * window]) + ".." + Micros.format(edges[2 * window + 1]))
        .collect(Collectors.joining(", "));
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
      table(head, lines, shop.getJobs().size());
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
          "setup " + list(names(entry.getValue())) + (table.isByFamily() ? " by family" : ""),
          lines,
          labels.size());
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

  /** Names as a list, with each run of three or more numbered ones as a range. */
  public static String list(List<String> names) {
    StringJoiner list = new StringJoiner(", ");
    for (int first = 0; first < names.size(); ) {
      int last = first;
      while (last + 1 < names.size() && follows(names.get(last), names.get(last + 1))) {
        last++;
      }
      boolean range = last >= first + 2;
      list.add(
          Spelling.write(names.get(first)) + (range ? ".." + Spelling.write(names.get(last)) : ""));
      first = range ? last + 1 : first + 1;
    }
    return list.toString();
  }

  private static boolean follows(String name, String next) {
    Matcher numbered = NUMBERED.matcher(name);
    return numbered.matches()
        && !numbered.group(1).matches(".*[0-9]")
        && next.equals(numbered.group(1) + (Integer.parseInt(numbered.group(2)) + 1));
  }
}
