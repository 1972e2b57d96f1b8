package org.rmsched.dsl.scope;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.InternalEList;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Place;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.Micros;
import org.rmsched.model.ShopProperty;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.Shops;
import org.rmsched.model.Times;
import org.rmsched.model.check.ShopCheck;
import org.rmsched.model.shop.Attribute;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Named;

/** Collects the properties of machines or of jobs, with the places where they were given. */
public final class Parts<T extends Named> {
  /**
   * A property as it was given.
   *
   * @param value of its feature's type, or an attribute's text; nothing after an error
   */
  public record Given(Span span, Optional<?> value) {}

  private final Names names;
  private final List<T> parts;

  /** By a property's feature or an attribute, and then by name. */
  private final Map<EObject, Map<String, Given>> given = new LinkedHashMap<>();

  /**
   * The parts are one of the shop's lists, which has an object for each name before any is given a
   * value.
   */
  Parts(Names names, List<T> parts) {
    this.names = names;
    this.parts = parts;
  }

  public static Optional<BigDecimal> decimal(OptionalLong micros) {
    return micros.stream().mapToObj(Micros::decimal).findAny();
  }

  public static Optional<BigDecimal> divisor(OptionalLong micros, ShopProperty key, Place place) {
    if (micros.orElse(1) == 0) {
      place.report(Code.BAD_PROPERTY, "A " + key.word() + " must be above 0.");
    }
    return decimal(micros).filter(number -> number.signum() > 0);
  }

  public static Optional<BigDecimal> count(OptionalLong micros, Place place) {
    Optional<BigDecimal> count = decimal(micros);
    if (count.isPresent() && !ShopCheck.isCount(count.get())) {
      place.report(Code.BAD_PROPERTY, ShopCheck.COUNT_RULE);
    }
    return count;
  }

  public static Optional<Times> windows(LongStream edges) {
    return Optional.of(ShopTimes.joined(edges.toArray()))
        .filter(joined -> joined.length > 0)
        .map(Times::ofMicros);
  }

  /** Sets a value, unless it was given before. Returns which. */
  public boolean give(EObject key, String name, Given value) {
    if (given.computeIfAbsent(key, absent -> new HashMap<>()).putIfAbsent(name, value) != null) {
      return false;
    }
    value.value().ifPresent(known -> set(parts.get(names.indexOf(name)), key, known));
    return true;
  }

  public boolean anyHas(EObject key) {
    return given.containsKey(key);
  }

  /** Where a part, by its number, was given a property. */
  public Optional<Span> place(EObject key, int index) {
    return Optional.ofNullable(given.getOrDefault(key, Map.of()).get(names.all().get(index)))
        .map(Given::span);
  }

  private static void set(Named part, EObject key, Object value) {
    if (key instanceof Attribute attribute) {
      Shops.setValue((Job) part, attribute, (String) value);
    } else if (value instanceof Collection<?> targets) {
      // They are distinct, and EMF would take time quadratic in their number to find that out.
      @SuppressWarnings("unchecked")
      InternalEList<Object> list = (InternalEList<Object>) part.eGet((EStructuralFeature) key);
      list.addAllUnique(targets);
    } else {
      part.eSet((EStructuralFeature) key, value);
    }
  }
}
