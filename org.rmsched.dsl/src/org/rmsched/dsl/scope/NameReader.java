package org.rmsched.dsl.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.dsl.rms.NameList;
import org.rmsched.dsl.rms.NameRange;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/** Turns name tokens and ranges into names, and looks them up. */
public final class NameReader {
  private static final Pattern NUMBERED = Pattern.compile("(.*?)([0-9]+)");
  private static final int MOST_DIGITS = 18;

  private final Findings findings;

  NameReader(Findings findings) {
    this.findings = findings;
  }

  /** The text of a token; empty, with an error, if it cannot be shown. */
  public Optional<String> text(@Nullable String token, Span span) {
    if (token == null) {
      return Optional.empty();
    }
    String text = Spelling.read(token);
    if (Spelling.isOpenString(token)) {
      return refuse(span, "This name's closing quote (\") is missing.");
    }
    if (text.codePoints().anyMatch(Chars::isControl)) {
      return refuse(span, "This name holds a control character. Type it again.");
    }
    return Optional.of(text);
  }

  public Optional<String> name(@Nullable String token, Span span) {
    return text(token, span)
        .flatMap(
            name -> {
              if (name.isBlank()) {
                return refuse(span, "A name cannot be empty.");
              }
              if (name.length() > SizeLimits.NAME) {
                return refuse(span, SizeLimits.past(name.length(), "character", SizeLimits.NAME));
              }
              return Optional.of(name);
            });
  }

  private Optional<String> refuse(Span span, String message) {
    findings.add(Code.BAD_NAME, span, message);
    findings.markIncomplete();
    return Optional.empty();
  }

  public void declare(@Nullable NameList list, Names names) {
    if (list == null) {
      return;
    }
    for (NameRange range : list.getRanges()) {
      if (findings.isFull()) {
        return;
      }
      Span span = Nodes.names(range);
      List<String> declared = expand(range, names, names.size());
      List<String> repeated = new ArrayList<>();
      names.mention(span, declared);
      for (String name : declared) {
        if (!names.declare(name, span)) {
          repeated.add(Spelling.write(name));
        }
      }
      if (!repeated.isEmpty()) {
        findings.add(
            Code.DUPLICATE,
            span,
            Words.list(repeated)
                + (repeated.size() == 1 ? " is" : " are")
                + " declared already. Each "
                + names.noun()
                + " needs a name of its own.");
      }
    }
  }

  /** The names in a list, which are declared here unless they are already. */
  public List<String> declareOrFind(@Nullable NameList list, Names names) {
    return declareOrFind(list, names, name -> true);
  }

  /** The same, but only those that pass a test are declared. */
  public List<String> declareOrFind(@Nullable NameList list, Names names, Predicate<String> isOwn) {
    List<String> all = new ArrayList<>();
    for (NameRange range :
        list == null || findings.isFull() ? List.<NameRange>of() : list.getRanges()) {
      Span span = Nodes.names(range);
      List<String> mentioned = expand(range, names, 0);
      if (fits(
          names.size() + mentioned.stream().filter(name -> names.indexOf(name) < 0).count(),
          names,
          span)) {
        names.mention(span, mentioned);
        mentioned.stream().filter(isOwn).forEach(name -> names.declare(name, span));
        all.addAll(mentioned);
      }
    }
    return all;
  }

  /** Notes that a range mentions names of a kind. */
  public void mention(NameRange range, Names names) {
    names.mention(Nodes.names(range), expand(range, names, 0));
  }

  /** The declared names that a range stands for; the first unknown one is reported. */
  public List<Integer> find(NameRange range, Names names) {
    Span span = Nodes.names(range);
    List<String> mentioned = findings.isFull() ? List.of() : expand(range, names, 0);
    names.mention(span, mentioned);
    mentioned.stream()
        .filter(name -> names.indexOfOwnOrGroup(name) < 0)
        .findFirst()
        .ifPresent(
            name ->
                reportUnknown(
                    name, span, names, mentioned.size() == 1 ? names.withGroups() : List.of(), ""));
    return mentioned.stream()
        .mapToInt(names::indexOfOwnOrGroup)
        .filter(index -> index >= 0)
        .flatMap(names::members)
        .boxed()
        .toList();
  }

  /** Returns the candidate that was probably meant. */
  public Optional<String> reportUnknown(
      String name, Span span, Names names, List<String> candidates, String hint) {
    Optional<String> nearest =
        findings.isFull() ? Optional.empty() : Words.nearest(name, candidates);
    Optional<String> written =
        nearest.map(near -> names.indexOfOwnOrGroup(near) < 0 ? near : Spelling.write(near));
    String advice =
        written.isPresent() || !hint.isEmpty()
            ? Words.didYouMean(written) + hint
            : " Declare it first, or check its spelling.";
    findings.add(
        new Diagnostic(
            Code.UNKNOWN_NAME,
            span,
            "There is no " + names.noun() + " " + Spelling.write(name) + "." + advice,
            written));
    return nearest;
  }

  private List<String> expand(NameRange range, Names names, int already) {
    Span span = Nodes.names(range);
    Optional<String> first = name(range.getFirst(), span);
    Optional<String> last = first.isEmpty() ? first : name(range.getLast(), span);
    if (last.isEmpty()) {
      return first.isPresent() && fits(already + 1L, names, span)
          ? List.of(first.get())
          : List.of();
    }
    Matcher from = NUMBERED.matcher(first.get());
    Matcher to = NUMBERED.matcher(last.get());
    if (!from.matches() || !to.matches() || !from.group(1).equals(to.group(1))) {
      return badRange(
          span, "The ends of a range must differ only in their final number, as in J1..J4.");
    }
    if (Math.max(from.group(2).length(), to.group(2).length()) > MOST_DIGITS) {
      return badRange(span, "A range's numbers are past the limit of " + MOST_DIGITS + " digits.");
    }
    long low = Long.parseLong(from.group(2));
    long high = Long.parseLong(to.group(2));
    if (low > high) {
      return badRange(
          span,
          "This range runs backwards. Write " + range.getLast() + ".." + range.getFirst() + ".");
    }
    String prefix = from.group(1);
    int width = from.group(2).length();
    LongFunction<String> named =
        number -> prefix + "0".repeat(Math.max(0, width - Long.toString(number).length())) + number;
    if (!named.apply(high).equals(last.get())) {
      return badRange(span, "The ends of a range need the same leading zeros, as in J01..J12.");
    }
    return fits(already + high - low + 1, names, span)
        ? LongStream.rangeClosed(low, high).mapToObj(named).toList()
        : List.of();
  }

  public boolean fits(long count, Names names, Span span) {
    if (count > names.limit()) {
      findings.add(Code.PAST_LIMIT, span, SizeLimits.past(count, names.noun(), names.limit()));
      findings.markIncomplete();
    }
    return count <= names.limit();
  }

  private List<String> badRange(Span span, String message) {
    findings.add(Code.BAD_RANGE, span, message);
    findings.markIncomplete();
    return List.of();
  }
}
