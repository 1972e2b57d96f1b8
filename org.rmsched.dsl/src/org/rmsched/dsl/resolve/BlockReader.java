package org.rmsched.dsl.resolve;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.diagnostic.Findings;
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
import org.rmsched.model.Rate;
import org.rmsched.model.ShopProperty;
import org.rmsched.model.shop.Attribute;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.ShopPackage;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/** Reads the properties in a machine's or a job's braces. */
final class BlockReader {
  /** A number with commas between its thousands. */
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");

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
    for (Property property : block == null ? List.<Property>of() : block.getProperties()) {
      Span span = Nodes.keyword(property);
      String word = Spelling.read(property.getKey());
      Optional<EObject> key = owner.key(word);
      if (key.isEmpty()) {
        reportUnknown(word, span);
      } else if (key.get() != ShopPackage.Literals.MACHINE__GROUPS
          && property.getValues() != null
          && !property.getValues().getRanges().isEmpty()
          && property.getValues().getRanges().get(0).getFirst() != null) {
        if (key.get() instanceof Attribute) {
          context.attributes.mention(span, List.of(word));
        }
        Parts.Given value =
            new Parts.Given(
                context.at(Nodes.span(property)),
                key.get() instanceof Attribute attribute
                    ? attributeValue(attribute, property.getValues())
                    : value(ShopProperty.named(owner.noun(), word).orElseThrow(), property));
        if (!context.reserveLinks(key.get(), value, names.size())) {
          return;
        }
        List<String> repeated =
            names.stream()
                .filter(name -> !owner.parts().give(key.get(), name, value))
                .map(Spelling::write)
                .toList();
        if (!repeated.isEmpty()) {
          findings.add(
              Code.DUPLICATE,
              span,
              Words.list(repeated)
                  + (repeated.size() == 1 ? " has" : " have")
                  + " the property "
                  + word
                  + " already. Give it once.");
        }
      }
    }
  }

  private void reportUnknown(String word, Span span) {
    boolean isUnit = LengthText.unit(word).isPresent();
    Optional<String> nearest = isUnit ? Optional.empty() : Words.nearest(word, owner.words());
    String advice =
        nearest.isPresent()
            ? Words.didYouMean(nearest)
            : " It can have "
                + Words.choice(owner.words())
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
          key.isList()
              ? Optional.of(references(key, list))
              : references(key, list).stream().findFirst();
      case WINDOWS ->
          Parts.windows(
              list.getRanges().stream().flatMapToLong(range -> values.window(range, key.word())));
      case INSTANT -> Parts.decimal(values.instant(span, false)).map(BigDecimal.ZERO::max);
      case TARGET -> Parts.decimal(values.instant(span, true));
      case LENGTH -> Parts.decimal(values.length(span));
      case FACTOR, DIVISOR, COUNT -> Parts.decimal(values.number(span));
      case RATE ->
          Parts.decimal(values.number(span))
              .map(
                  amount ->
                      new Rate(amount, values.unit(property, RmsPackage.Literals.PROPERTY__PER)));
      case SWITCH ->
          Optional.of(span.of(context.text))
              .filter(
                  word ->
                      context.isOneOf(
                          word, span, "answer", List.of("yes", "no"), Code.BAD_PROPERTY))
              .map("yes"::equals);
    };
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
