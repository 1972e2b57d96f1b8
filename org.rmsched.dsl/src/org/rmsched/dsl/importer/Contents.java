package org.rmsched.dsl.importer;

import java.util.List;

/** What a sheet can hold, with what its columns can be, as a mapping calls them. */
public enum Contents {
  ORDERS(
      "orders",
      "job",
      "family",
      "time",
      "quantity",
      "release",
      "due",
      "deadline",
      "weight",
      "on",
      "status"),
  LINES("machines", "machine", "rate", "speed", "runs", "holds", "ready", "calendar", "active"),
  RATES("rates", "machine", "family", "rate", "active"),
  TIMES("processing times", "machine", "job", "family", "time", "active"),
  CHANGEOVERS("changeovers", "from", "to", "time", "machine"),
  STOPS("stops", "machine", "from", "to", "time"),
  SHIFTS("shifts", "days", "from", "to", "calendar"),
  HOLIDAYS("holidays", "from", "to"),
  UNKNOWN("nothing that is read");

  private final String words;
  private final List<String> keys;

  Contents(String words, String... keys) {
    this.words = words;
    this.keys = List.of(keys);
  }

  public List<String> keys() {
    return keys;
  }

  @Override
  public String toString() {
    return words;
  }
}
