package org.rmsched.dsl.scope;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.dsl.diagnostic.Place;
import org.rmsched.model.Micros;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.Shops;
import org.rmsched.model.Times;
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
  public record Given(Place place, Optional<?> value) {}

  private final Names names;
  private final List<T> parts;

  /** By a property's feature or an attribute, and then by a part's number. */
  private final Map<EObject, @Nullable Place[]> given = new HashMap<>();

  /** The parts that were given a value with an error. */
  private final BitSet unread = new BitSet();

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

  public static Optional<Times> windows(LongStream edges) {
    return Optional.of(ShopTimes.joined(edges.toArray()))
        .filter(joined -> joined.length > 0)
        .map(Times::ofMicros);
  }

  /** Sets a value, unless it was given before. Returns which. */
  public boolean give(EObject key, String name, Given value) {
    int number = names.indexOf(name);
    @Nullable Place[] places = given.computeIfAbsent(key, absent -> new Place[names.size()]);
    if (places[number] != null) {
      return false;
    }
    places[number] = value.place();
    value
        .value()
        .ifPresentOrElse(known -> set(parts.get(number), key, known), () -> unread.set(number));
    return true;
  }

  boolean hasUnread(String name) {
    return unread.get(names.indexOf(name));
  }

  public boolean anyHas(EObject key) {
    return given.containsKey(key);
  }

  /** Where a part, by its number, was given a property. */
  public Optional<Place> place(EObject key, int index) {
    @Nullable Place[] places = given.get(key);
    Place place = places == null ? null : places[index];
    return place == null ? Optional.empty() : Optional.of(place);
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
