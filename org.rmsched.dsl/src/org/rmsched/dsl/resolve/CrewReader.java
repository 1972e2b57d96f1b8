package org.rmsched.dsl.resolve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.rmsched.dsl.rms.NameRange;
import org.rmsched.dsl.rms.Property;
import org.rmsched.dsl.rms.RmsPackage;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Names;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.scope.Parts;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.Need;
import org.rmsched.model.shop.Calendar;
import org.rmsched.model.shop.Phase;
import org.rmsched.model.shop.Resource;
import org.rmsched.model.shop.ShopPackage;

/**
 * Reads what a block says of resources: how many are needed, and how many there are during which
 * hours. After an error there is nothing.
 */
final class CrewReader {
  private final Context context;

  CrewReader(Context context) {
    this.context = context;
  }

  static boolean reads(EObject key) {
    return Need.phaseOf(key).isPresent() || key == ShopPackage.Literals.RESOURCE__COUNT;
  }

  /**
   * Whether a block's properties of one word are read together. Several are allowed where all but
   * one have a condition.
   */
  static boolean readsTogether(EObject key, List<Property> properties) {
    boolean differ =
        properties.stream()
                .filter(property -> property.getAbove() == null && property.getDuring() == null)
                .count()
            <= 1;
    return differ
        && (Need.phaseOf(key).isPresent()
            || key == ShopPackage.Literals.RESOURCE__COUNT
                && properties.stream().anyMatch(property -> property.getDuring() != null));
  }

  List<Need> needs(Phase phase, List<Property> properties) {
    List<Need> needs = new ArrayList<>();
    for (Property property : properties) {
      BigDecimal above =
          property.getAbove() == null
              ? BigDecimal.ZERO
              : Parts.decimal(
                      context.values.length(
                          Nodes.span(property, RmsPackage.Literals.PROPERTY__ABOVE)))
                  .orElse(BigDecimal.ZERO);
      for (NameRange range : property.getValues().getRanges()) {
        BigDecimal count =
            range.getAmount() == null
                ? BigDecimal.ONE
                : Parts.decimal(
                        context.values.number(
                            Nodes.span(range, RmsPackage.Literals.NAME_RANGE__AMOUNT)))
                    .orElse(BigDecimal.ONE);
        context
            .names
            .find(range, context.resources)
            .forEach(
                resource ->
                    needs.add(
                        new Need(
                            (Resource) context.part(context.resources, resource),
                            phase,
                            count,
                            above)));
      }
    }
    return needs;
  }

  /** Takes what reads a property's count. */
  Parts.Staffing staffing(List<Property> properties, Function<Property, Optional<?>> counts) {
    BigDecimal plain = BigDecimal.ZERO;
    List<Parts.Staffing.During> shares = new ArrayList<>();
    for (Property property : properties) {
      BigDecimal count = counts.apply(property).map(BigDecimal.class::cast).orElse(BigDecimal.ZERO);
      if (property.getDuring() == null) {
        plain = count;
      } else {
        calendar(property)
            .ifPresent(calendar -> shares.add(new Parts.Staffing.During(count, calendar)));
      }
    }
    return new Parts.Staffing(plain, shares);
  }

  private Optional<Calendar> calendar(Property property) {
    Span span = Nodes.span(property, RmsPackage.Literals.PROPERTY__DURING);
    Names calendars = context.calendars;
    return context
        .names
        .name(property.getDuring(), span)
        .flatMap(
            name -> {
              calendars.mention(span, List.of(name));
              if (calendars.indexOf(name) < 0) {
                context.names.reportUnknown(name, span, calendars, calendars.all(), "");
                return Optional.empty();
              }
              return Optional.of((Calendar) context.part(calendars, calendars.indexOf(name)));
            });
  }
}
