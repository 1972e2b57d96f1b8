package org.rmsched.dsl.importer;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rmsched.model.shop.Unit;

/**
 * A model that is being written: what all its statements go by, and which sheets and columns they
 * have read.
 */
final class Draft {
  final PlantSheets plant;
  final PlanDates dates;
  final Unit unit;

  /** Whether it has a start, and whether its machines have calendars. */
  final boolean isDated;

  final boolean hasShifts;

  /**
   * Whether any length has a unit, or meets dates or rates. If not, all are in one unit, whichever
   * that is.
   */
  final boolean unitsMatter;

  /** With the columns that a comment has named as not read. */
  final Set<ColumnProfile> readColumns = new HashSet<>();

  final Set<SheetProfile> readSheets = new HashSet<>();

  /** Why a sheet that could be read is left out. */
  final Map<SheetProfile, String> reasons = new HashMap<>();

  /** For each thing that no sheet has, which line to add. */
  final List<String> lacks = new ArrayList<>();

  Draft(PlantSheets plant, ModelDraft.Choices choices) {
    this.plant = plant;
    dates =
        new PlanDates(
            plant, choices.start().map(LocalDateTime::toLocalDate).orElse(choices.today()));
    plant.columns(Contents.LINES, "group").forEach(readColumns::add);
    hasShifts = !choices.shifts().isBlank() || !plant.of(Contents.SHIFTS).isEmpty();
    boolean usesClock =
        hasShifts || dates.firstDay().isPresent() || !plant.of(Contents.HOLIDAYS).isEmpty();
    isDated = usesClock || choices.start().isPresent();
    List<Optional<Unit>> units =
        Stream.of("time", "setup", "changeover")
            .flatMap(
                key ->
                    Stream.concat(plant.chain.stream(), plant.sheets.stream())
                        .flatMap(use -> use.column(key).stream()))
            .map(Mappings::statedUnit)
            .toList();
    List<Unit> stated =
        Stream.concat(
                units.stream(),
                plant.sheets.stream()
                    .filter(SheetUse::isGrid)
                    .map(use -> use.profile.caption().unit()))
            .flatMap(Optional::stream)
            .toList();
    unitsMatter =
        isDated || plant.goesByRates || plant.work("rate").isPresent() || !stated.isEmpty();
    // Plain numbers for instants are most likely in the unit of the times.
    unit = dates.hasNumbers() && !stated.isEmpty() ? stated.get(0) : Unit.MINUTES;
  }

  /** Notes what no sheet has, and returns the comment that stands in its place. */
  String lack(String advice) {
    lacks.add(advice);
    return Statement.comment("Missing: " + advice) + "\n";
  }
}
