package org.rmsched.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rmsched.api.input.BadInput;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.sheet.SheetNumbers;
import org.rmsched.dsl.sheet.SheetRow;

/** A table of the best known value for each file. */
record BestKnown(Map<String, BigDecimal> values) {
  static final BestKnown NONE = new BestKnown(Map.of());

  static BestKnown read(Path file) throws BadInput {
    Sheet sheet;
    try {
      sheet = Sheet.read(file, Optional.empty());
    } catch (IOException e) {
      throw BadInput.of(file, e.getMessage());
    }
    SheetRow headings =
        sheet
            .headings(row -> row.headed("file").isPresent() && row.headed("best").isPresent())
            .orElseThrow(() -> BadInput.of(file, "The table needs the columns file and best."));
    int names = headings.headed("file").orElseThrow().column();
    int best = headings.headed("best").orElseThrow().column();
    List<SheetRow> rows =
        sheet.below(headings).stream().filter(row -> !row.at(best).isEmpty()).toList();
    SheetNumbers numbers = new SheetNumbers(sheet, rows.stream().map(row -> row.at(best)));
    Map<String, BigDecimal> values = new HashMap<>();
    for (SheetRow row : rows) {
      try {
        values.merge(
            row.at(names).text(), new BigDecimal(numbers.plain(row.at(best))), BigDecimal::min);
      } catch (SheetNumbers.NotANumber e) {
        throw BadInput.of(file + ", " + row.at(best).place(), e.getMessage());
      }
    }
    return new BestKnown(values);
  }

  /** By the file's path within its folder, or by its name alone. */
  Optional<BigDecimal> of(Campaign.Task task) {
    return Optional.ofNullable(
        values.getOrDefault(task.name(), values.get(String.valueOf(task.file().getFileName()))));
  }

  /** By how many per cent a run's value lies above it. */
  OptionalDouble deviation(RunRecord record) {
    return of(record.task())
        .filter(best -> best.signum() != 0 && !record.value().isEmpty())
        .stream()
        .mapToDouble(
            best ->
                100
                    * (Double.parseDouble(record.value()) - best.doubleValue())
                    / best.abs().doubleValue())
        .findAny();
  }
}
