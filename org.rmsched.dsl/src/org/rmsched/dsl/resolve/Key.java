package org.rmsched.dsl.resolve;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The properties of machines and jobs. */
public enum Key {
  READY("machine", "When the machine can begin. 0 by default."),
  SPEED(
      "machine",
      "Divides each job's time, unless the processing table has a row for this machine. 1 by default."),
  HOLDS("machine", "The family that the machine is set up for at the start."),
  DOWN(
      "machine",
      "When the machine does not work: 240..300, 600..660. No job or setup overlaps these."),
  FAMILY("job", "The job's family, for setup tables by family and for colours."),
  TIME("job", "How long the job takes at speed 1."),
  RELEASE("job", "The job starts no earlier. Its setup may."),
  DUE("job", "When the job should end. Ending later counts against the due-date goals."),
  DEADLINE("job", "When the job must have ended."),
  WEIGHT("job", "How much the job counts in the goals. 1 by default."),
  ON("job", "The only machines that may run the job.");

  private final String owner;
  private final String meaning;

  Key(String owner, String meaning) {
    this.owner = owner;
    this.meaning = meaning;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String meaning() {
    return meaning;
  }

  /** Those of a "machine" or of a "job". */
  public static List<Key> of(String owner) {
    return Arrays.stream(values()).filter(key -> key.owner.equals(owner)).toList();
  }
}
