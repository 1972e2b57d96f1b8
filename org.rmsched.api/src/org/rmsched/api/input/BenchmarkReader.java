package org.rmsched.api.input;

import java.util.BitSet;
import java.util.Optional;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.dsl.text.Lines;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.Micros;
import org.rmsched.model.Shops;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.check.Magnitudes;
import org.rmsched.model.shop.SetupMatrix;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/** Reads the benchmark formats of Vallada and Ruiz, and of Rabadi. It stops at the first error. */
public final class BenchmarkReader {
  private static final String SETUPS_FOLLOW = "SSD";

  private final String text;
  private int start;
  private int end;
  private int machines;
  private int jobs;
  private Optional<Span> rounded = Optional.empty();

  /** The first error. */
  private static final class Malformed extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;

    Malformed(Diagnostic diagnostic) {
      this.diagnostic = diagnostic;
    }
  }

  private BenchmarkReader(String text) {
    this.text = text;
  }

  /** Both formats start with a number, and no model does. */
  public static boolean recognises(String text) {
    BenchmarkReader reader = new BenchmarkReader(text);
    return reader.advance() && Micros.parse(text, reader.start, reader.end) != Micros.NOT_A_NUMBER;
  }

  public static Optional<Shop> read(String text, Findings findings) {
    BenchmarkReader reader = new BenchmarkReader(text);
    try {
      Shop shop = reader.isValladaRuiz() ? reader.valladaRuiz() : reader.rabadi();
      if (reader.advance()) {
        throw reader.error(
            Code.BAD_FILE,
            "The file should end here, after the last machine's setups. Check the numbers of jobs and machines at its start.");
      }
      Magnitudes.refusal(shop).ifPresent(why -> findings.add(Code.PAST_LIMIT, new Span(0, 0), why));
      reader.rounded.ifPresent(
          span ->
              findings.add(
                  Code.ROUNDED, span, "Times with more than six decimals are rounded to six."));
      return findings.hasErrors() ? Optional.empty() : Optional.of(shop);
    } catch (Malformed e) {
      findings.add(e.diagnostic);
      return Optional.empty();
    }
  }

  /**
   * By its marker or, if the file is cut short before that, by the three numbers of its first line.
   */
  private boolean isValladaRuiz() {
    BenchmarkReader head = new BenchmarkReader(text);
    head.advance();
    int lineEnd = Lines.endOfLine(text, head.start);
    int words = 1;
    while (words < 4 && head.advance() && head.start < lineEnd) {
      words++;
    }
    return words == 3 || text.contains(SETUPS_FOLLOW);
  }

  private Shop valladaRuiz() throws Malformed {
    jobs = count("jobs");
    machines = count("machines");
    checkSize();
    end = Lines.endOfLine(text, end);
    next("the second line");
    end = Lines.endOfLine(text, end);
    long[] processing = new long[machines * jobs];
    for (int job = 0; job < jobs; job++) {
      BitSet seen = new BitSet();
      for (int pair = 0; pair < machines; pair++) {
        next("the processing times of J" + (job + 1));
        long number = Micros.parse(text, start, end);
        long machine = number / Micros.ONE;
        if (number < 0
            || number % Micros.ONE != 0
            || machine >= machines
            || seen.get((int) machine)) {
          throw error(
              Code.BAD_FILE,
              "Expected a machine's number from 0 to "
                  + (machines - 1)
                  + ", each once for J"
                  + (job + 1)
                  + ", but found "
                  + word()
                  + ".");
        }
        seen.set((int) machine);
        processing[(int) machine * jobs + job] = time("the processing times");
      }
    }
    expect(SETUPS_FOLLOW);
    Shop shop = Shops.numbered(machines, jobs, processing);
    for (int machine = 0; machine < machines; machine++) {
      expect("M" + machine);
      setups(shop, machine).setInitial(null);
    }
    return shop;
  }

  private Shop rabadi() throws Malformed {
    machines = count("machines");
    jobs = count("jobs");
    checkSize();
    long[] processing = new long[machines * jobs];
    for (int job = 0; job < jobs; job++) {
      for (int machine = 0; machine < machines; machine++) {
        processing[machine * jobs + job] = time("the processing times");
      }
    }
    Shop shop = Shops.numbered(machines, jobs, processing);
    for (int machine = 0; machine < machines; machine++) {
      setups(shop, machine);
    }
    return shop;
  }

  /** Gives a machine a square table, with its diagonal as the initial setups. */
  private SetupMatrix setups(Shop shop, int machine) throws Malformed {
    String what = "the setups of M" + (machine + 1);
    long[] between = new long[jobs * jobs];
    long[] initial = new long[jobs];
    for (int before = 0; before < jobs; before++) {
      for (int after = 0; after < jobs; after++) {
        if (before == after) {
          initial[after] = time(what);
        } else {
          between[before * jobs + after] = time(what);
        }
      }
    }
    SetupMatrix matrix = Shops.addSetups(shop, false, between, initial);
    shop.getMachines().get(machine).setSetups(matrix);
    return matrix;
  }

  private void checkSize() throws Malformed {
    long cells = (long) machines * jobs * (jobs + 1L);
    Optional<String> refusal = SizeLimits.refusal(machines, jobs, cells);
    if (refusal.isPresent()) {
      throw error(Code.PAST_LIMIT, refusal.get());
    }
    if (cells > text.length()) {
      throw error(
          Code.BAD_FILE,
          "This starts like a benchmark file of "
              + Words.count(jobs, "job")
              + " and "
              + Words.count(machines, "machine")
              + ", but it is too short for their "
              + Words.count(cells, "time")
              + ".");
    }
  }

  private int count(String what) throws Malformed {
    next("the number of " + what);
    long number = Micros.parse(text, start, end);
    if (number == Micros.OVERSIZED) {
      throw error(Code.PAST_LIMIT, "This number of " + what + " is far past the limit.");
    }
    if (number <= 0 || number % Micros.ONE != 0) {
      throw error(
          Code.BAD_FILE,
          "This starts like a benchmark file, so the number of "
              + what
              + " belongs here, but found "
              + word()
              + ".");
    }
    return (int) (number / Micros.ONE);
  }

  private long time(String what) throws Malformed {
    next(what);
    long time = Micros.parse(text, start, end);
    if (time < 0) {
      throw error(
          Code.BAD_TIME,
          "Expected a time from 0 to "
              + Words.number(SizeLimits.TIME)
              + " in "
              + what
              + ", but found "
              + word()
              + ".");
    }
    if (end - start > Micros.DECIMALS + 1
        && rounded.isEmpty()
        && Micros.isRounded(text, start, end)) {
      rounded = Optional.of(Span.between(start, end));
    }
    return time;
  }

  private void expect(String marker) throws Malformed {
    next("'" + marker + "'");
    if (!text.substring(start, end).equals(marker)) {
      throw error(
          Code.BAD_FILE,
          "Expected '"
              + marker
              + "', but found "
              + word()
              + ". The table before it may have too many or too few times.");
    }
  }

  private void next(String what) throws Malformed {
    if (!advance()) {
      throw error(Code.BAD_FILE, "The benchmark file ends too soon: expected " + what + ".");
    }
  }

  /** Moves to the next word, or stays on the last. */
  private boolean advance() {
    int at = end;
    while (at < text.length() && Chars.isSpace(text.charAt(at))) {
      at++;
    }
    if (at == text.length()) {
      return false;
    }
    start = at;
    while (at < text.length() && !Chars.isSpace(text.charAt(at))) {
      at++;
    }
    end = at;
    return true;
  }

  private String word() {
    return Words.quote(text.substring(start, end));
  }

  private Malformed error(Code code, String message) {
    return new Malformed(new Diagnostic(code, Span.between(start, end), message));
  }
}
