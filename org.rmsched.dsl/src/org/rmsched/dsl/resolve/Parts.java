package org.rmsched.dsl.resolve;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.InternalEList;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.ShopProperty;
import org.rmsched.model.shop.Named;

/**
 * Collects the properties of machines or of jobs, with the places where they were given, and makes
 * the shop's objects once the names are in order and the model is known to be within its limits.
 */
final class Parts<T extends Named> {
  /**
   * A property as it was given.
   *
   * @param value of its feature's type; nothing after an error
   */
  record Given(Span span, Optional<?> value) {}

  private final Names names;
  private final Supplier<T> factory;
  private final Map<EStructuralFeature, Map<String, Given>> given = new LinkedHashMap<>();

  Parts(Names names, Supplier<T> factory) {
    this.names = names;
    this.factory = factory;
  }

  /** Returns false if the property was given before. */
  boolean give(ShopProperty property, String name, Given value) {
    return given
            .computeIfAbsent(property.feature(), absent -> new HashMap<>())
            .putIfAbsent(name, value)
        == null;
  }

  boolean anyHas(EStructuralFeature feature) {
    return given.containsKey(feature);
  }

  /** Where a part, by its number, was given a property. */
  Optional<Span> place(EStructuralFeature feature, int index) {
    return Optional.ofNullable(given.getOrDefault(feature, Map.of()).get(names.all().get(index)))
        .map(Given::span);
  }

  /** Adds an object for each name to one of the shop's lists. */
  void addTo(List<T> list) {
    for (String name : names.all()) {
      T part = factory.get();
      part.setName(name);
      given.forEach(
          (feature, byName) ->
              Optional.ofNullable(byName.get(name))
                  .flatMap(Given::value)
                  .ifPresent(value -> set(part, feature, value)));
      list.add(part);
    }
  }

  private static void set(Named part, EStructuralFeature feature, Object value) {
    if (value instanceof Collection<?> targets) {
      // They are distinct, and EMF would take time quadratic in their number to find that out.
      @SuppressWarnings("unchecked")
      InternalEList<Object> list = (InternalEList<Object>) part.eGet(feature);
      list.addAllUnique(targets);
    } else {
      part.eSet(feature, value);
    }
  }
}
