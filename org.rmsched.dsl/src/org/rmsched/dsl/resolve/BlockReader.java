package org.rmsched.dsl.resolve;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.dsl.rms.Block;
import org.rmsched.dsl.rms.NameList;
import org.rmsched.dsl.rms.NameRange;
import org.rmsched.dsl.rms.Property;
import org.rmsched.dsl.rms.RmsPackage;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.Micros;
import org.rmsched.model.ShopProperty;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.Times;
import org.rmsched.model.shop.Family;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.text.Words;

/** Reads the properties in a machine's or a job's braces. */
final class BlockReader {
  private final Context context;
  private final Findings findings;

  BlockReader(Context context) {
    this.context = context;
    findings = context.findings;
  }

  /** Gives a block's properties to the names before it. */
  void read(@Nullable Block block, List<String> owners, String noun, Parts<?> parts) {
    if (block == null) {
      return;
    }
    for (Property property : block.getProperties()) {
      Span span = Nodes.keyword(property);
      Optional<ShopProperty> key = key(property.getKey(), span, noun);
      if (key.isPresent()
          && property.getValues() != null
          && !property.getValues().getRanges().isEmpty()
          && property.getValues().getRanges().get(0).getFirst() != null) {
        Parts.Given value =
            new Parts.Given(Nodes.span(property), value(key.get(), property.getValues()));
        List<String> repeated =
            owners.stream()
                .filter(owner -> !parts.give(key.get(), owner, value))
                .map(Spelling::write)
                .toList();
        if (!repeated.isEmpty()) {
          findings.add(
              Code.DUPLICATE,
              span,
              Words.list(repeated)
                  + (repeated.size() == 1 ? " has" : " have")
                  + " the property "
                  + key.get().word()
                  + " already. Give it once.");
        }
      }
    }
  }

  private Optional<ShopProperty> key(String word, Span span, String noun) {
    Optional<ShopProperty> key =
        ShopProperty.of(noun).stream()
            .filter(candidate -> candidate.word().equals(word))
            .findFirst();
    if (key.isEmpty()) {
      List<String> words = ShopProperty.of(noun).stream().map(ShopProperty::word).toList();
      Optional<String> nearest = Words.nearest(word, words);
      findings.add(
          new Diagnostic(
              Code.BAD_PROPERTY,
              span,
              "A "
                  + noun
                  + " has no property "
                  + Words.quote(word)
                  + "."
                  + (nearest.isPresent()
                      ? Words.didYouMean(nearest)
                      : " It can have " + Words.choice(words) + "."),
              nearest));
      findings.markIncomplete();
    }
    return key;
  }

  /** A value of the property's type; or nothing, after an error. */
  private Optional<?> value(ShopProperty key, NameList list) {
    return switch (key.type()) {
      case MACHINE -> Optional.of(machines(list));
      case WINDOWS ->
          Optional.of(
                  ShopTimes.joined(list.getRanges().stream().flatMapToLong(this::window).toArray()))
              .filter(edges -> edges.length > 0)
              .map(Times::ofMicros);
      case FAMILY -> isOneValue(key, list, "") ? family(list) : Optional.empty();
      case INSTANT, LENGTH, FACTOR, DIVISOR ->
          isOneValue(key, list, " For a decimal, use a decimal point: 2.5, not 2,5.")
              ? number(key, Nodes.span(list))
              : Optional.empty();
    };
  }

  private List<Machine> machines(NameList list) {
    return list.getRanges().stream()
        .flatMap(range -> context.names.find(range, context.machines).stream())
        .distinct()
        .map(machine -> context.shop.getMachines().get(machine))
        .toList();
  }

  private boolean isOneValue(ShopProperty key, NameList list, String advice) {
    boolean one = list.getRanges().size() == 1 && list.getRanges().get(0).getLast() == null;
    if (!one) {
      findings.add(Code.BAD_PROPERTY, Nodes.span(list), key.word() + " takes one value." + advice);
      findings.markIncomplete();
    }
    return one;
  }

  private Optional<Family> family(NameList list) {
    Stream<Integer> numbers =
        context.familiesAreOpen
            ? context.names.declareOrFind(list, context.families).stream()
                .map(context.families::indexOf)
            : context.names.find(list.getRanges().get(0), context.families).stream();
    return numbers.findFirst().flatMap(context::family);
  }

  private Optional<BigDecimal> number(ShopProperty key, Span span) {
    boolean divides = key.type() == ShopProperty.Type.DIVISOR;
    if (divides && Micros.parse(context.text, span.offset(), span.end()) == 0) {
      findings.add(Code.BAD_PROPERTY, span, "A " + key.word() + " must be above 0.");
    }
    long number = context.times.read(span.offset(), span.end());
    return divides && number <= 0 ? Optional.empty() : Optional.of(Micros.decimal(number));
  }

  private LongStream window(NameRange range) {
    if (range.getFirst() == null || range.getLast() == null) {
      findings.add(
          Code.BAD_PROPERTY,
          Nodes.span(range),
          "A window has a beginning and an end: down 240..300. For a decimal, use a decimal point.");
      return LongStream.empty();
    }
    Span first = Nodes.span(range, RmsPackage.Literals.NAME_RANGE__FIRST);
    Span last = Nodes.span(range, RmsPackage.Literals.NAME_RANGE__LAST);
    long from = context.times.read(first.offset(), first.end());
    long to = context.times.read(last.offset(), last.end());
    if (from > to && Micros.parse(context.text, last.offset(), last.end()) >= 0) {
      findings.add(Code.BAD_PROPERTY, Nodes.span(range), "This window ends before it begins.");
    } else if (from == to && from > 0) {
      findings.add(
          Code.NO_EFFECT, Nodes.span(range), "This window is empty: it ends as it begins.");
    }
    return from < to ? LongStream.of(from, to) : LongStream.empty();
  }
}
