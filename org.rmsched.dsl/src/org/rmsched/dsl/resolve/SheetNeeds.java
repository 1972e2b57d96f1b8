package org.rmsched.dsl.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.rmsched.dsl.columns.MappingReader;
import org.rmsched.dsl.rms.Block;
import org.rmsched.dsl.rms.JobBlock;
import org.rmsched.dsl.rms.MachineBlock;
import org.rmsched.dsl.rms.Processing;
import org.rmsched.dsl.rms.Rates;
import org.rmsched.dsl.rms.RouteBlock;
import org.rmsched.dsl.rms.Setup;
import org.rmsched.dsl.rms.Source;
import org.rmsched.dsl.rows.Wanted;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Owner;
import org.rmsched.dsl.sheet.Role;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.model.ShopProperty;

/** The columns that the sheets of machines, jobs and resources are searched for. */
final class SheetNeeds {
  /** A property that is not here has no common headings. */
  private static final Map<String, List<Role>> ROLES =
      Map.ofEntries(
          Map.entry("family", List.of(Role.FAMILY)),
          Map.entry("time", List.of(Role.TIME)),
          Map.entry("quantity", List.of(Role.QUANTITY)),
          Map.entry("release", List.of(Role.RELEASE)),
          Map.entry("due", List.of(Role.DUE)),
          Map.entry("deadline", List.of(Role.DEADLINE)),
          Map.entry("weight", List.of(Role.WEIGHT)),
          Map.entry("on", List.of(Role.MACHINE)),
          Map.entry("ready", List.of(Role.READY)),
          Map.entry("speed", List.of(Role.SPEED)),
          Map.entry("holds", List.of(Role.HOLDS)),
          Map.entry("calendar", List.of(Role.CALENDAR)),
          Map.entry("rate", List.of(Role.RATE)),
          Map.entry("runs", List.of(Role.RUNS)),
          Map.entry("needs", List.of(Role.TOOL)),
          Map.entry("after", List.of(Role.PREDECESSOR)));

  private SheetNeeds() {}

  private static List<Role> roles(String word) {
    return ROLES.getOrDefault(word, List.of());
  }

  /** For machines or resources. */
  static List<Wanted> of(String noun, Role name) {
    return Stream.concat(
            Stream.of(
                new Wanted(noun, List.of(noun, "name"), List.of(name), Wanted.Need.REQUIRED),
                Wanted.asked(noun.equals("machine") ? CrewColumns.ABOVE : CrewColumns.DURING)),
            ShopProperty.of(noun).stream()
                .map(
                    property ->
                        new Wanted(
                            property.word(),
                            property.isColumn()
                                ? List.of(SheetCell.heading(property.word()))
                                : List.of(),
                            roles(property.word()),
                            Wanted.Need.OPTIONAL)))
        .toList();
  }

  /**
   * A column is needed only if the model could not do without it, so no guess changes a model that
   * loads.
   */
  static List<Wanted> ofJobs(Context context, Source source) {
    Predicate<String> maps =
        word -> context.attributes.indexOf(word) < 0 && MappingReader.maps(source, word);
    boolean hasRates =
        context.machinesHaveRates
            || maps.test("rate")
            || maps.test("route") && routesHaveRates(context);
    boolean hasTimes =
        !context.all(Processing.class).isEmpty()
            || jobsGive(context, "time")
            || jobsGive(context, "quantity")
            || maps.test("route") && !hasRates;
    boolean goesByFamily =
        !context.all(Rates.class).isEmpty()
            || context.all(Setup.class).stream().anyMatch(Setup::isByFamily)
            || context.all(Processing.class).stream().anyMatch(Processing::isByFamily)
            || ChangeoverResolver.lines(context)
                .anyMatch(line -> line.getAttribute().equals("family"))
            || isGiven(
                context.all(MachineBlock.class).stream().map(MachineBlock::getBlock), "runs");
    Map<String, Boolean> needed =
        Map.of(
            "family",
            goesByFamily && !jobsGive(context, "family"),
            "time",
            !hasTimes && !hasRates,
            "quantity",
            !hasTimes && hasRates);
    List<Wanted> wanted =
        new ArrayList<>(
            maps.test("order")
                ? List.of(Wanted.asked("order"), Wanted.asked("job"))
                : List.of(
                    new Wanted(
                        "job", List.of("job", "name"), List.of(Role.JOB), Wanted.Need.REQUIRED)));
    JobSheet.STRUCTURE.stream()
        .filter(word -> context.attributes.indexOf(word) < 0 && !word.equals(wanted.get(0).key()))
        .map(Wanted::asked)
        .toList()
        .forEach(wanted::add);
    for (String word : new Owner(context, "job").words()) {
      boolean isAttribute = context.attributes.indexOf(word) >= 0;
      boolean isUnasked =
          !isAttribute
              && (word.equals("quantity")
                  ? hasRates
                  : ShopProperty.named("job", word).orElseThrow().isColumn());
      boolean isIdle =
          isAttribute
              || word.equals("rate")
              || word.equals("on") && (maps.test("machine") || maps.test("route"))
              || word.equals("time") && maps.test("rate")
              || word.equals("quantity") && !hasRates
              || word.equals("time") && !context.all(Processing.class).isEmpty();
      wanted.add(
          new Wanted(
              word,
              isUnasked ? List.of(word) : List.of(),
              isIdle ? List.of() : roles(word),
              needed.getOrDefault(word, false) ? Wanted.Need.NEEDED : Wanted.Need.OPTIONAL));
    }
    return wanted;
  }

  private static boolean routesHaveRates(Context context) {
    return context.attributes.indexOf("rate") < 0
        && context.all(RouteBlock.class).stream()
            .anyMatch(
                route ->
                    isGiven(EcoreUtil2.getAllContentsOfType(route, Block.class).stream(), "rate"));
  }

  private static boolean jobsGive(Context context, String word) {
    return isGiven(context.all(JobBlock.class).stream().map(JobBlock::getBlock), word);
  }

  static boolean isGiven(Stream<Block> blocks, String word) {
    return blocks.anyMatch(block -> BlockReader.properties(block, word).findAny().isPresent());
  }
}
