package org.rmsched.dsl.resolve;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.rmsched.dsl.columns.ColumnValues;
import org.rmsched.dsl.columns.ListSheet;
import org.rmsched.dsl.columns.OpenSheet;
import org.rmsched.dsl.columns.Wanted;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Parts;
import org.rmsched.dsl.scope.ValueReader;
import org.rmsched.dsl.sheet.DateText;
import org.rmsched.dsl.sheet.Role;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.model.PlanClock;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.Times;
import org.rmsched.model.shop.Machine;

/**
 * Reads "down from": a row for each stop, with its machine, its beginning, and its end or its
 * length.
 */
final class StopSheet {
  private static final List<Wanted> COLUMNS =
      List.of(
          Wanted.required("machine", Role.MACHINE),
          Wanted.required("from", Role.BEGIN),
          new Wanted("to", List.of("to"), List.of(Role.END), Wanted.Need.NEEDED),
          new Wanted("time", List.of("time"), List.of(), Wanted.Need.OPTIONAL));

  private final Context context;
  private final ListSheet list;
  private final ColumnValues begins;
  private final ColumnValues ends;

  private StopSheet(Context context, ListSheet list) {
    this.context = context;
    this.list = list;
    begins = ColumnValues.of(context, list, "from", list.rows());
    ends = ColumnValues.of(context, list, list.has("to") ? "to" : "time", list.rows());
    list.open.learn(Stream.concat(begins.evidence(), ends.evidence()));
  }

  static void read(Context context, OpenSheet open) {
    ListSheet.findOrRefuse(open, COLUMNS)
        .filter(ListSheet::accept)
        .ifPresent(
            list -> {
              if (list.has("to") || list.has("time")) {
                new StopSheet(context, list).read();
              } else {
                open.refuse(
                    "There is no column to or time among the headings. Say which has each stop's end or its length, as in: { to \"End\" }");
              }
            });
  }

  private void read() {
    List<Machine> machines = context.shop.getMachines();
    Map<Integer, LongStream.Builder> windows = new HashMap<>();
    long count = 0;
    for (SheetRow row : list.rows()) {
      SheetCell label = list.column("machine").nameIn(row);
      boolean isEvery = label.text().equals("*") && context.machines.indexOfLabel("*") < 0;
      long[] window = window(row).toArray();
      count += isEvery ? machines.size() : 1;
      if (count > SizeLimits.SHEET_CELLS) {
        list.open.refuse(SizeLimits.past(count, "down window", SizeLimits.SHEET_CELLS));
        return;
      }
      (isEvery
              ? IntStream.range(0, machines.size())
              : IntStream.of(list.open.label(label, context.machines)))
          .filter(machine -> machine >= 0)
          .flatMap(context.machines::members)
          .forEach(
              machine ->
                  Arrays.stream(window)
                      .forEach(windows.computeIfAbsent(machine, key -> LongStream.builder())));
    }
    windows.forEach(
        (machine, more) ->
            Parts.windows(
                    LongStream.concat(
                        Arrays.stream(Times.microsOf(machines.get(machine).getDown())),
                        more.build()))
                .ifPresent(machines.get(machine)::setDown));
    list.open.finish();
  }

  private LongStream window(SheetRow row) {
    SheetCell first = begins.in(row);
    SheetCell last = ends.in(row);
    if (first.isEmpty() || last.isEmpty()) {
      list.open.report(
          Code.BAD_SHEET, first.isEmpty() ? first : last, "A stop needs a beginning and an end.");
      return LongStream.empty();
    }
    OptionalLong from = begins.instant(first, false);
    OptionalLong to = from.isEmpty() ? from : end(from.getAsLong(), last);
    return to.isEmpty()
        ? LongStream.empty()
        : ValueReader.edges(from.getAsLong(), to.getAsLong(), list.open.at(last));
  }

  private OptionalLong end(long from, SheetCell cell) {
    if (!list.has("to")) {
      return ends.length(cell).stream().map(length -> from + length).findAny();
    }
    Optional<Duration> timeOfDay = DateText.timeOfDay(cell.name());
    return PlanClock.of(context.shop)
        .flatMap(clock -> timeOfDay.map(time -> OptionalLong.of(clock.next(from, time))))
        .orElseGet(() -> ends.instant(cell, true));
  }
}
