package org.rmsched.dsl.resolve;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.dsl.diagnostic.Place;
import org.rmsched.dsl.rms.Block;
import org.rmsched.dsl.rms.NameList;
import org.rmsched.dsl.rms.Property;
import org.rmsched.dsl.rms.RmsPackage;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Names;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.scope.Owner;
import org.rmsched.dsl.scope.Parts;
import org.rmsched.dsl.scope.ValueReader;
import org.rmsched.dsl.sheet.LengthText;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.Need;
import org.rmsched.model.Progress;
import org.rmsched.model.ShopProperty;
import org.rmsched.model.shop.Alternative;
import org.rmsched.model.shop.Attribute;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.ShopFactory;
import org.rmsched.model.shop.ShopPackage;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/** Reads the properties in a machine's or a job's braces. */
final class BlockReader {
  /** A number with commas between its thousands. */
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");

  /** What can differ from one of a job's machines to another. */
  static final List<String> BY_MACHINE = List.of("time", "rate", "setup");

  /** A property as it was read, with the place of its word. */
  record Entry(EObject key, String word, Place place, Parts.Given value) {
    /** The subject ends in its verb. */
    void reportRepeated(String subject) {
      place.report(Code.DUPLICATE, subject + " the property " + word + " already. Give it once.");
    }
  }

  private final Context context;
  private final Findings findings;
  private final ValueReader values;
  private final Owner owner;

  BlockReader(Context context, String noun) {
    this.context = context;
    findings = context.findings;
    values = context.values;
    owner = new Owner(context, noun);
  }

  /** A block's properties of one word. */
  static Stream<Property> properties(@Nullable Block block, String word) {
    return block == null
        ? Stream.empty()
        : block.getProperties().stream()
            .filter(property -> word.equals(Spelling.read(property.getKey())));
  }

  /** Gives a block's properties to the names before it. */
  void read(@Nullable Block block, List<String> names) {
    give(entries(block, Set.of()), names);
  }

  void give(List<Entry> entries, List<String> names) {
    for (Entry entry : entries) {
      if (!context.reserveLinks(entry.key(), entry.value(), names.size())) {
        return;
      }
      List<String> repeated =
          names.stream()
              .filter(name -> !owner.parts().give(entry.key(), name, entry.value()))
              .map(Spelling::write)
              .toList();
      if (!repeated.isEmpty()) {
        entry.reportRepeated(Words.list(repeated) + (repeated.size() == 1 ? " has" : " have"));
      }
    }
  }

  /**
   * Reads a block. It passes over the words that say what an order or a step is, unless they are
   * attributes.
   */
  List<Entry> entries(@Nullable Block block, Set<String> ofOrders) {
    List<Entry> entries = new ArrayList<>();
    List<Property> placements = new ArrayList<>();
    for (Property property : block == null ? List.<Property>of() : block.getProperties()) {
      Span span = Nodes.keyword(property);
      String word = Spelling.read(property.getKey());
      Optional<EObject> key = owner.key(word);
      if (key.isEmpty() && word.equals("show") && owner.noun().equals("job")) {
        entries.addAll(shown(property));
      } else if (key.isEmpty()) {
        if (!ofOrders.contains(word)) {
          reportUnknown(word, span, ofOrders);
        }
      } else if (key.get() == ShopPackage.Literals.JOB__ON
          && hasValue(property)
          && properties(block, word).anyMatch(each -> each.getBlock() != null)) {
        placements.add(property);
      } else if (property.getBlock() != null) {
        findings.add(Code.BAD_PROPERTY, span, word + " takes a value, and no block.");
      } else if (hasValue(property)
          && CrewReader.reads(key.get())
          && CrewReader.readsTogether(key.get(), alike(block, word))) {
        List<Property> alike = alike(block, word);
        if (property == alike.get(0)) {
          entries.add(
              entry(
                  key.get(),
                  property,
                  Optional.of(crews(ShopProperty.named(owner.noun(), word).orElseThrow(), alike))));
        }
      } else if (key.get() != ShopPackage.Literals.MACHINE__GROUPS && hasValue(property)) {
        if (key.get() instanceof Attribute) {
          context.attributes.mention(span, List.of(word));
        }
        entries.add(
            entry(
                key.get(),
                property,
                key.get() instanceof Attribute attribute
                    ? attributeValue(attribute, property.getValues())
                    : value(ShopProperty.named(owner.noun(), word).orElseThrow(), property)));
      }
    }
    if (!placements.isEmpty()) {
      entries.add(
          entry(
              ShopPackage.Literals.JOB__ON, placements.get(0), Optional.of(placement(placements))));
    }
    return entries;
  }

  private static List<Property> alike(@Nullable Block block, String word) {
    return properties(block, word).filter(BlockReader::hasValue).toList();
  }

  private Object crews(ShopProperty key, List<Property> properties) {
    CrewReader crews = new CrewReader(context);
    return Need.phaseOf(key.feature())
        .<Object>map(phase -> crews.needs(phase, properties))
        .orElseGet(() -> crews.staffing(properties, property -> value(key, property)));
  }

  static boolean hasValue(Property property) {
    return property.getValues() != null
        && !property.getValues().getRanges().isEmpty()
        && property.getValues().getRanges().get(0).getFirst() != null;
  }

  private Entry entry(EObject key, Property property, Optional<?> value) {
    return new Entry(
        key,
        Spelling.read(property.getKey()),
        context.at(Nodes.keyword(property)),
        new Parts.Given(context.at(Nodes.span(property)), value));
  }

  /** Reads each "on A { time 5 }" of a block, and any plain "on" beside them. */
  private Parts.Placement placement(List<Property> properties) {
    Set<Machine> all = new LinkedHashSet<>();
    List<Alternative> alternatives = new ArrayList<>();
    for (Property property : properties) {
      List<Machine> machines =
          references(ShopProperty.named("job", "on").orElseThrow(), property.getValues()).stream()
              .map(Machine.class::cast)
              .toList();
      all.addAll(machines);
      if (property.getBlock() != null) {
        alternatives.add(alternative(machines, property.getBlock()));
      }
    }
    return new Parts.Placement(List.copyOf(all), alternatives);
  }

  private Alternative alternative(List<Machine> machines, Block block) {
    Alternative alternative = ShopFactory.eINSTANCE.createAlternative();
    alternative.getOn().addAll(machines);
    for (Property property : block.getProperties()) {
      String word = Spelling.read(property.getKey());
      Span span = Nodes.keyword(property);
      if (hasValue(property)
          && context.isOneOf(
              word, span, "property of one machine", BY_MACHINE, Code.BAD_PROPERTY)) {
        EStructuralFeature feature = ShopPackage.Literals.ALTERNATIVE.getEStructuralFeature(word);
        if (alternative.eIsSet(feature)) {
          findings.add(
              Code.DUPLICATE,
              span,
              "This block has the property " + word + " already. Give it once.");
        }
        value(ShopProperty.named("job", word).orElseThrow(), property)
            .ifPresent(value -> alternative.eSet(feature, value));
      }
    }
    return alternative;
  }

  /** Reads a heading and its text for each column. Several texts are the lines of one cell. */
  private List<Entry> shown(Property show) {
    if (show.getBlock() == null || show.getValues() != null) {
      findings.add(
          Code.BAD_PROPERTY,
          Nodes.span(show),
          "Give each heading its text, as in: show { Customer \"Northgate Stores\" }");
      return List.of();
    }
    List<Entry> entries = new ArrayList<>();
    for (Property cell :
        show.getBlock().getProperties().stream().filter(BlockReader::hasValue).toList()) {
      String text =
          cell.getValues().getRanges().stream()
              .map(
                  line ->
                      line.getLast() != null
                          ? Nodes.span(line).of(context.text)
                          : context.names.text(line.getFirst(), Nodes.span(line)).orElse(""))
              .collect(Collectors.joining("\n"));
      context
          .names
          .name(cell.getKey(), Nodes.keyword(cell))
          .flatMap(heading -> context.shownColumn(heading, context.at(Nodes.keyword(cell))))
          .ifPresent(column -> entries.add(entry(column, cell, Optional.of(text))));
    }
    return entries;
  }

  private void reportUnknown(String word, Span span, Set<String> others) {
    List<String> words = Stream.concat(others.stream().sorted(), owner.words().stream()).toList();
    boolean isUnit = LengthText.unit(word).isPresent();
    Optional<String> nearest = isUnit ? Optional.empty() : Words.nearest(word, words);
    String advice =
        nearest.isPresent()
            ? Words.didYouMean(nearest)
            : " It can have "
                + Words.choice(words)
                + "."
                + (owner.noun().equals("job")
                    ? " To give it others, declare them: attributes " + Spelling.write(word)
                    : "");
    findings.add(
        new Diagnostic(
            Code.BAD_PROPERTY,
            span,
            "A "
                + owner.noun()
                + " has no property "
                + Words.quote(word)
                + "."
                + (isUnit ? " A unit follows its number without a space: 90min." : advice),
            nearest));
    findings.markIncomplete();
  }

  /** A value of the property's type; or nothing, after an error. */
  private Optional<?> value(ShopProperty key, Property property) {
    NameList list = property.getValues();
    Span span = Nodes.span(list);
    if (!key.isList() && !isOneValue(key.word(), list)) {
      return Optional.empty();
    }
    return switch (key.type()) {
      case REFERENCE ->
          Need.phaseOf(key.feature()).isPresent()
              ? Optional.of(crews(key, List.of(property)))
              : key.isList()
                  ? Optional.of(references(key, list))
                  : Parts.one(references(key, list), key, context.at(span));
      case WINDOWS ->
          Parts.windows(
              list.getRanges().stream().flatMapToLong(range -> values.window(range, key.word())));
      case INSTANT -> Parts.instant(values.instant(span, false), key, context.at(span));
      case PROGRESS -> progress(span);
      case TARGET -> Parts.target(values.instant(span, true), values.isDay(span));
      case LENGTH -> Parts.decimal(values.length(span));
      case FACTOR, DIVISOR, COUNT -> Parts.decimal(values.number(span));
      case RATE ->
          Parts.decimal(values.number(span))
              .map(values.per(property, RmsPackage.Literals.PROPERTY__PER)::withAmount);
      case SWITCH ->
          Optional.of(span.of(context.text))
              .filter(
                  word ->
                      context.isOneOf(
                          word, span, "answer", List.of("yes", "no"), Code.BAD_PROPERTY))
              .map("yes"::equals);
    };
  }

  private Optional<Progress> progress(Span span) {
    String word = span.of(context.text);
    if (Character.isLetter(word.charAt(0))) {
      return Optional.of(word)
          .filter(
              answer ->
                  context.isOneOf(answer, span, "answer", List.of("yes", "no"), Code.BAD_PROPERTY))
          .map(Progress::parse);
    }
    return Parts.decimal(values.number(span)).map(Progress::of);
  }

  private List<Named> references(ShopProperty key, NameList list) {
    Names names = context.namesOf(key.noun());
    Stream<Integer> numbers =
        context.isOpen(names)
            ? context.names.declareOrFind(list, names).stream().map(names::indexOf)
            : list.getRanges().stream().flatMap(range -> context.names.find(range, names).stream());
    return numbers.distinct().map(number -> context.part(names, number)).toList();
  }

  private boolean isOneValue(String word, NameList list) {
    if (list.getRanges().size() == 1 && list.getRanges().get(0).getLast() == null) {
      return true;
    }
    String written = Nodes.span(list).of(context.text);
    Optional<String> whole =
        Optional.of(written)
            .filter(THOUSANDS.asMatchPredicate())
            .map(number -> number.replace(",", ""));
    String advice =
        whole
            .map(number -> " Write " + number + ", without a thousands separator.")
            .orElse(
                Chars.isDigit(written.charAt(0))
                    ? " For a decimal, use a decimal point: 2.5, not 2,5."
                    : "");
    findings.add(
        new Diagnostic(
            Code.BAD_PROPERTY, Nodes.span(list), word + " takes one value." + advice, whole));
    findings.markIncomplete();
    return false;
  }

  private Optional<String> attributeValue(Attribute attribute, NameList list) {
    Span span = Nodes.span(list);
    return isOneValue(attribute.getName(), list)
        ? context.names.name(list.getRanges().get(0).getFirst(), span)
        : Optional.empty();
  }
}
