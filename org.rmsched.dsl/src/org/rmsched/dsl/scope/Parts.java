package org.rmsched.dsl.scope;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.LongStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Place;
import org.rmsched.model.Micros;
import org.rmsched.model.Need;
import org.rmsched.model.ShopProperty;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.Shops;
import org.rmsched.model.Times;
import org.rmsched.model.shop.Alternative;
import org.rmsched.model.shop.Attribute;
import org.rmsched.model.shop.Calendar;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.Resource;
import org.rmsched.model.shop.ShopFactory;
import org.rmsched.model.shop.ShopPackage;
import org.rmsched.model.shop.ShownColumn;

/** Collects the properties of machines or of jobs, with the places where they were given. */
public final class Parts<T extends Named> {
  /**
   * A property as it was given.
   *
   * @param value of its feature's type, or the text of an attribute or a shown column; nothing
   *     after an error
   */
  public record Given(Place place, Optional<?> value) {}

  /** A job that has one of these inherits neither. */
  private static final Set<EObject> TIMES =
      Set.of(ShopPackage.Literals.JOB__TIME, ShopPackage.Literals.JOB__RATE);

  /** The end of a day that was given without a time. */
  public record EndOfDay(BigDecimal time) {}

  /** How many there are of a resource at all times, and how many more while calendars are open. */
  public record Staffing(BigDecimal plain, List<During> shares) {
    /** So many while a calendar is open. */
    public record During(BigDecimal count, Calendar calendar) {}
  }

  /** The machines that a job is on, and what it takes on some of them. */
  public record Placement(List<Machine> machines, List<Alternative> alternatives) {}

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

  /** An instant before the start counts as the start. For a fixed start that is hardly meant. */
  public static Optional<BigDecimal> instant(OptionalLong micros, ShopProperty key, Place place) {
    if (micros.orElse(0) < 0 && key.feature() == ShopPackage.Literals.JOB__AT) {
      place.report(
          Code.DOUBTFUL_READING,
          "This is before the model's start, so the job is fixed at the start, and is planned in full. If it has run, write done yes, and when it ended. If it is under way, write running and its machine.");
    }
    return decimal(micros).map(BigDecimal.ZERO::max);
  }

  /** The part that a property names, which must not be a group of several. */
  public static Optional<Named> one(List<Named> parts, ShopProperty key, Place place) {
    if (parts.size() > 1) {
      place.report(
          Code.BAD_PROPERTY,
          key.word()
              + " takes one "
              + key.noun()
              + ", and this is a group of "
              + parts.size()
              + ".");
    }
    return parts.stream().findFirst();
  }

  /** A due date or a deadline. */
  public static Optional<?> target(OptionalLong micros, boolean isDay) {
    return decimal(micros).map(time -> isDay ? new EndOfDay(time) : time);
  }

  public static Optional<Times> windows(LongStream edges) {
    return Optional.of(ShopTimes.joined(edges.toArray()))
        .filter(joined -> joined.length > 0)
        .map(Times::ofMicros);
  }

  /** Sets a value, unless it was given before. Returns which. */
  public boolean give(EObject key, String name, Given value) {
    boolean isNew = claim(key, name, value);
    if (isNew) {
      value.value().ifPresent(known -> set(parts.get(names.indexOf(name)), key, known));
    }
    return isNew;
  }

  /** The same for a value that is kept elsewhere than in the part itself. */
  public boolean claim(EObject key, String name, Given value) {
    int number = names.indexOf(name);
    if (value.value().isEmpty()) {
      unread.set(number);
    }
    @Nullable Place[] places = given.computeIfAbsent(key, absent -> new Place[names.size()]);
    boolean isNew = places[number] == null;
    places[number] = isNew ? value.place() : places[number];
    return isNew;
  }

  /**
   * Sets the values that a part has from its order or its route, unless it has its own. It is after
   * all the jobs that any of them names.
   */
  public void inherit(String name, Map<EObject, Given> values) {
    int number = names.indexOf(name);
    boolean hasTime = TIMES.stream().anyMatch(key -> place(key, number).isPresent());
    values.forEach(
        (key, value) -> {
          if (!(hasTime && TIMES.contains(key))
              && !give(key, name, value)
              && key == ShopPackage.Literals.JOB__AFTER) {
            value
                .value()
                .ifPresent(
                    jobs ->
                        ((List<?>) jobs)
                            .forEach(job -> ((Job) parts.get(number)).getAfter().add((Job) job)));
          }
        });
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

  private static void set(EObject part, EObject key, Object value) {
    if (key instanceof Attribute attribute) {
      Shops.setValue((Job) part, attribute, (String) value);
    } else if (key instanceof ShownColumn column) {
      Shops.setShown((Job) part, column, (String) value);
    } else if (Need.phaseOf(key).isPresent()) {
      Need.addAll((Named) part, ((List<?>) value).stream().map(Need.class::cast).toList());
    } else if (value instanceof Staffing staffing) {
      ((Resource) part).setCount(staffing.plain());
      staffing
          .shares()
          .forEach(share -> Need.addShare((Resource) part, share.count(), share.calendar()));
    } else if (value instanceof EndOfDay day) {
      part.eSet((EStructuralFeature) key, day.time());
      if (key == ShopPackage.Literals.JOB__DUE) {
        ((Job) part).setDueAsDay(true);
      }
    } else if (value instanceof Placement placement) {
      set(part, key, placement.machines());
      placement
          .alternatives()
          .forEach(alternative -> ((Job) part).getAlternatives().add(copy(alternative)));
    } else if (value instanceof Collection<?> targets) {
      // They are distinct, and EMF would take time quadratic in their number to find that out.
      @SuppressWarnings("unchecked")
      InternalEList<Object> list = (InternalEList<Object>) part.eGet((EStructuralFeature) key);
      list.addAllUnique(targets);
    } else {
      part.eSet((EStructuralFeature) key, value);
    }
  }

  private static Alternative copy(Alternative alternative) {
    Alternative copy = ShopFactory.eINSTANCE.createAlternative();
    set(copy, ShopPackage.Literals.ALTERNATIVE__ON, alternative.getOn());
    copy.setTime(alternative.getTime());
    copy.setRate(alternative.getRate());
    copy.setSetup(alternative.getSetup());
    return copy;
  }
}
