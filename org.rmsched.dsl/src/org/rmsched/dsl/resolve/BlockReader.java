package org.rmsched.dsl.resolve;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.dsl.rms.Block;
import org.rmsched.dsl.rms.NameList;
import org.rmsched.dsl.rms.NameRange;
import org.rmsched.dsl.rms.Property;
import org.rmsched.dsl.rms.RmsPackage;
import org.rmsched.dsl.shop.Micros;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;
import org.rmsched.dsl.text.Words;

/** Reads the properties in a machine's or a job's braces. */
final class BlockReader {
  private final Context context;
  private final Findings findings;

  BlockReader(Context context) {
    this.context = context;
    findings = context.findings;
  }

  /** Gives a block's properties to the names before it. */
  void read(@Nullable Block block, List<String> owners, String noun, Traits traits) {
    if (block == null) {
      return;
    }
    for (Property property : block.getProperties()) {
      Span span = Nodes.keyword(property);
      Optional<Key> key = key(property.getKey(), span, noun);
      if (key.isPresent()
          && property.getValues() != null
          && !property.getValues().getRanges().isEmpty()
          && property.getValues().getRanges().get(0).getFirst() != null) {
        Traits.Value value =
            new Traits.Value(Nodes.span(property), values(key.get(), property.getValues()));
        List<String> repeated =
            owners.stream()
                .filter(owner -> !traits.put(key.get(), owner, value))
                .map(Spelling::write)
                .toList();
        if (!repeated.isEmpty()) {
          findings.add(
              Code.DUPLICATE,
              span,
              Words.list(repeated)
                  + (repeated.size() == 1 ? " has" : " have")
                  + " the property "
                  + key.get().word()
                  + " already. Give it once.");
        }
      }
    }
  }

  private Optional<Key> key(String word, Span span, String noun) {
    Optional<Key> key =
        Key.of(noun).stream().filter(candidate -> candidate.word().equals(word)).findFirst();
    if (key.isEmpty()) {
      List<String> words = Key.of(noun).stream().map(Key::word).toList();
      Optional<String> nearest = Words.nearest(word, words);
      findings.add(
          new Diagnostic(
              Code.BAD_PROPERTY,
              span,
              "A "
                  + noun
                  + " has no property "
                  + Words.quote(word)
                  + "."
                  + (nearest.isPresent()
                      ? Words.didYouMean(nearest)
                      : " It can have " + Words.choice(words) + "."),
              nearest));
      findings.markIncomplete();
    }
    return key;
  }

  /** After an error, what will cause no further one. */
  private long[] values(Key key, NameList list) {
    List<NameRange> ranges = list.getRanges();
    if (key == Key.ON) {
      return ranges.stream()
          .flatMap(range -> context.names.find(range, context.machines).stream())
          .mapToLong(machine -> machine)
          .toArray();
    }
    if (key == Key.DOWN) {
      return ranges.stream().flatMapToLong(this::window).toArray();
    }
    boolean isName = key == Key.FAMILY || key == Key.HOLDS;
    if (ranges.size() > 1 || ranges.get(0).getLast() != null) {
      findings.add(
          Code.BAD_PROPERTY,
          Nodes.span(list),
          key.word()
              + " takes one value."
              + (isName ? "" : " For a decimal, use a decimal point: 2.5, not 2,5."));
      findings.markIncomplete();
      return new long[] {isName ? -1 : Micros.ONE};
    }
    if (isName) {
      if (context.familiesAreOpen) {
        return new long[] {
          context.names.declareOrFind(list, context.families).stream()
              .mapToInt(context.families::indexOf)
              .findFirst()
              .orElse(-1)
        };
      }
      return new long[] {
        context.names.find(ranges.get(0), context.families).stream().findFirst().orElse(-1)
      };
    }
    Span span = Nodes.span(list);
    if (key == Key.SPEED && Micros.parse(context.text, span.offset(), span.end()) == 0) {
      findings.add(Code.BAD_PROPERTY, span, "A speed must be above 0.");
    }
    long number = context.times.read(span.offset(), span.end());
    return new long[] {key == Key.SPEED && number <= 0 ? Micros.ONE : number};
  }

  private LongStream window(NameRange range) {
    if (range.getFirst() == null || range.getLast() == null) {
      findings.add(
          Code.BAD_PROPERTY,
          Nodes.span(range),
          "A window has a beginning and an end: down 240..300. For a decimal, use a decimal point.");
      return LongStream.empty();
    }
    Span first = Nodes.span(range, RmsPackage.Literals.NAME_RANGE__FIRST);
    Span last = Nodes.span(range, RmsPackage.Literals.NAME_RANGE__LAST);
    long from = context.times.read(first.offset(), first.end());
    long to = context.times.read(last.offset(), last.end());
    if (from > to && Micros.parse(context.text, last.offset(), last.end()) >= 0) {
      findings.add(Code.BAD_PROPERTY, Nodes.span(range), "This window ends before it begins.");
    } else if (from == to && from > 0) {
      findings.add(
          Code.NO_EFFECT, Nodes.span(range), "This window is empty: it ends as it begins.");
    }
    return from < to ? LongStream.of(from, to) : LongStream.empty();
  }

  /** Windows in rising order, with those that overlap joined. */
  static long[] joined(long[] windows) {
    List<long[]> sorted =
        IntStream.range(0, windows.length / 2)
            .mapToObj(index -> new long[] {windows[2 * index], windows[2 * index + 1]})
            .sorted(Comparator.comparingLong(window -> window[0]))
            .toList();
    Deque<long[]> joined = new ArrayDeque<>();
    for (long[] window : sorted) {
      if (!joined.isEmpty() && window[0] < joined.getLast()[1]) {
        joined.getLast()[1] = Math.max(joined.getLast()[1], window[1]);
      } else {
        joined.add(window);
      }
    }
    return joined.stream().flatMapToLong(Arrays::stream).toArray();
  }
}
