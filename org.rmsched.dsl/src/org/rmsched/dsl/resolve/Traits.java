package org.rmsched.dsl.resolve;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rmsched.dsl.text.Span;

/** The properties that machines or jobs were given, by name. */
final class Traits {
  /**
   * A property's value.
   *
   * @param numbers times, or the positions of names
   */
  record Value(Span span, long[] numbers) {}

  private final Names names;
  private final Map<Key, Map<String, Value>> values = new EnumMap<>(Key.class);

  Traits(Names names) {
    this.names = names;
  }

  /** Returns false if the property was given before. */
  boolean put(Key key, String name, Value value) {
    return values.computeIfAbsent(key, absent -> new HashMap<>()).putIfAbsent(name, value) == null;
  }

  boolean anyHas(Key key) {
    return values.containsKey(key);
  }

  Optional<Value> get(Key key, int index) {
    return Optional.ofNullable(values.getOrDefault(key, Map.of()).get(names.all().get(index)));
  }

  /** A property that is one number, for each name in order. */
  long[] numbers(Key key, long otherwise) {
    return IntStream.range(0, names.size())
        .mapToLong(index -> get(key, index).map(value -> value.numbers()[0]).orElse(otherwise))
        .toArray();
  }
}
