package org.rmsched.dsl.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rmsched.dsl.shop.Floor;
import org.rmsched.dsl.shop.Micros;
import org.rmsched.dsl.shop.Shop;
import org.rmsched.dsl.shop.Shop.Setups;
import org.rmsched.dsl.syntax.Spelling;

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
      return column == diagonal
          ? "-"
          : times.length == 0 ? "0" : Micros.format(times[offset + column]);
    }
  }

  private void write() throws IOException {
    if (!shop.title().isEmpty()) {
      out.append("problem ").append(Spelling.quote(shop.title())).append("\n\n");
    }
    Floor floor = shop.floor();
    out.append(floor.unit().isEmpty() ? "" : "unit " + floor.unit() + "\n");
    out.append(floor.families().isEmpty() ? "" : "families " + list(floor.families()) + "\n");
    out.append("machines ")
        .append(list(shop.machines()))
        .append("\njobs ")
        .append(list(shop.jobs()))
        .append('\n');
    blocks("machine", shop.machines(), this::machineProperties);
    blocks("job", shop.jobs(), this::jobProperties);
    int jobs = shop.jobs().size();
    table("processing", lines(shop.machines(), shop.processing(), jobs, false), jobs);
    if (floor.machineReleases().length > 0) {
      table("release", lines(shop.machines(), floor.machineReleases(), jobs, false), jobs);
    }
    setups();
    if (!floor.goals().equals(Floor.DEFAULT_GOALS)) {
      out.append("\nminimize ").append(String.join(" then ", floor.goals())).append('\n');
    }
  }

  private void blocks(String keyword, List<String> names, IntFunction<String> properties)
      throws IOException {
    String gap = "\n";
    for (int index = 0; index < names.size(); index++) {
      String text = properties.apply(index).strip();
      if (!text.isEmpty()) {
        out.append(gap + keyword + " " + Spelling.write(names.get(index)) + " { " + text + " }\n");
        gap = "";
      }
    }
  }

  private static String property(String key, long value, long unsaid) {
    return value == unsaid ? "" : "  " + key + " " + Micros.format(value);
  }

  private String machineProperties(int machine) {
    long[] down = shop.floor().downs()[machine];
    return property("ready", shop.floor().ready()[machine], 0)
        + (down.length == 0 ? "" : "  down ")
        + IntStream.range(0, down.length / 2)
            .mapToObj(
                window ->
                    Micros.format(down[2 * window]) + ".." + Micros.format(down[2 * window + 1]))
            .collect(Collectors.joining(", "));
  }

  private String jobProperties(int job) {
    Floor floor = shop.floor();
    return (floor.familyOf()[job] < 0
            ? ""
            : "family " + Spelling.write(floor.families().get(floor.familyOf()[job])))
        + property("release", floor.releases()[job], 0)
        + property("due", floor.dues()[job], Floor.NONE)
        + property("deadline", floor.deadlines()[job], Floor.NONE)
        + property("weight", floor.weights()[job], Micros.ONE);
  }

  private void setups() throws IOException {
    Map<Setups, List<String>> users = new LinkedHashMap<>();
    for (int machine = 0; machine < shop.machines().size(); machine++) {
      users
          .computeIfAbsent(shop.setups().get(machine), table -> new ArrayList<>())
          .add(shop.machines().get(machine));
    }
    users.remove(Setups.NONE);
    for (Map.Entry<Setups, List<String>> entry : users.entrySet()) {
      Setups table = entry.getKey();
      List<String> labels = table.byFamily() ? shop.floor().families() : shop.jobs();
      List<Line> lines = lines(labels, table.between(), labels.size(), !table.byFamily());
      if (table.initial().length > 0) {
        lines.add(new Line(Spelling.INITIAL, table.initial(), 0, -1));
      }
      table(
          "setup " + list(entry.getValue()) + (table.byFamily() ? " by family" : ""),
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
