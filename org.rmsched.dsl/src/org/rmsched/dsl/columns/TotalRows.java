package org.rmsched.dsl.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.model.text.Words;

/**
 * Tells an order sheet's totals and subtotals from its jobs. A total is labelled as one, and its
 * time is the sum of the jobs above it. With one of those signs alone it stays a job, with a
 * warning where that is doubtful.
 */
public final class TotalRows {
  private static final String WORD =
      "(?:sub-?|sous-)?total(?:s|es|e|aal)?|sum|suma|somme|(?:zwischen|gesamt)?summe|gesamt"
          + "|(?:teil|gesamt)?ergebnis|razem|итого?|всего|合計|合计|小計|小计|総計|总计";
  private static final Pattern HAS_WORD = Pattern.compile("(?<!\\p{L})(?:" + WORD + ")(?!\\p{L})");
  private static final Pattern ENDS_IN_WORD = Pattern.compile("(?:.* )?(?:" + WORD + "):?");
  private static final Pattern CLOSING = Pattern.compile("(grand )?(totals?|sum):?");
  private static final Pattern DIGIT = Pattern.compile("\\d");

  /** A row that repeats a single time above it may well be a job. */
  private static final int CONVINCING_TERMS = 2;

  private final OpenSheet open;
  private final Function<SheetRow, SheetCell> names;
  private final ToLongFunction<SheetRow> times;

  /** A row whose time is the sum of some jobs' times. */
  private record Total(SheetRow row, int terms) {}

  /** Takes a row's name, and its time or else its quantity. */
  public TotalRows(
      OpenSheet open, Function<SheetRow, SheetCell> names, ToLongFunction<SheetRow> times) {
    this.open = open;
    this.names = names;
    this.times = times;
  }

  /** Whether a label ends in a word such as "total". */
  public static boolean isTotal(SheetCell label) {
    return ENDS_IN_WORD.matcher(label.heading()).matches();
  }

  /** The rows that are jobs. What is passed over or doubtful is reported. */
  public List<SheetRow> jobsAmong(List<SheetRow> rows) {
    List<SheetRow> jobs = new ArrayList<>(rows);
    List<Total> totals = totals(rows);
    if (totals.stream().anyMatch(total -> total.terms() >= CONVINCING_TERMS)) {
      Set<Integer> numbers =
          totals.stream().map(total -> total.row().number()).collect(Collectors.toSet());
      jobs.removeIf(row -> numbers.contains(row.number()));
      open.report(
          Code.PASSED_OVER,
          names.apply(totals.get(0).row()),
          totals.size() == 1
              ? "This row adds up those above it, so it is no job."
              : "This row and "
                  + Words.count(totals.size() - 1L, "other")
                  + " add up those above them, so they are no jobs.");
    }
    if (!jobs.isEmpty() && CLOSING.matcher(lastName(jobs).heading()).matches()) {
      open.report(
          Code.NO_EFFECT, lastName(jobs), "This row is taken for a total, and is passed over.");
      jobs.remove(jobs.size() - 1);
    }
    jobs.stream()
        .map(names)
        .filter(TotalRows::isTotal)
        .findFirst()
        .or(() -> endsInUnlabelledSum(jobs) ? Optional.of(lastName(jobs)) : Optional.empty())
        .ifPresent(
            name ->
                open.report(
                    Code.NO_EFFECT,
                    name,
                    Words.quote(name.text())
                        + " is read as a job. If it is a total, remove its row."));
    return jobs;
  }

  private SheetCell lastName(List<SheetRow> rows) {
    return names.apply(rows.get(rows.size() - 1));
  }

  /** The labelled rows that add up the jobs since the start, or since an earlier total. */
  private List<Total> totals(List<SheetRow> rows) {
    List<Total> totals = new ArrayList<>();
    // For the start and each total: the jobs' running sum there, and how many jobs it has.
    Map<Long, Integer> groupStarts = new HashMap<>(Map.of(0L, 0));
    long sum = 0;
    int count = 0;
    for (SheetRow row : rows) {
      long time = time(row);
      Integer start = time > 0 && isLabelled(row) ? groupStarts.get(sum - time) : null;
      if (start == null) {
        sum += time;
        count++;
      } else {
        totals.add(new Total(row, count - start));
        groupStarts.put(sum, count);
      }
    }
    return totals;
  }

  /** A subtotal by family has its label in that column, and no name. */
  private boolean isLabelled(SheetRow row) {
    return (names.apply(row).isEmpty() ? row.cells() : List.of(names.apply(row)))
        .stream().anyMatch(cell -> HAS_WORD.matcher(cell.heading()).find());
  }

  /** Whether the last row adds up all the others, and is the only name without a digit. */
  private boolean endsInUnlabelledSum(List<SheetRow> rows) {
    if (rows.size() <= CONVINCING_TERMS || DIGIT.matcher(lastName(rows).text()).find()) {
      return false;
    }
    List<SheetRow> above = rows.subList(0, rows.size() - 1);
    long last = time(rows.get(above.size()));
    return last > 0
        && last == above.stream().mapToLong(this::time).sum()
        && above.stream().allMatch(row -> DIGIT.matcher(names.apply(row).text()).find());
  }

  private long time(SheetRow row) {
    return times.applyAsLong(row);
  }
}
