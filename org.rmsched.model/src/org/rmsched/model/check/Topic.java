package org.rmsched.model.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.text.Words;

/** The rules of a shop about one thing. Each method is a stage of the {@link ShopCheck}. */
abstract class Topic {
  /** A wrong file would have millions, and nobody reads them. */
  private static final int MOST_FLAWS = 1_000;

  final Shop shop;
  final List<Flaw> flaws = new ArrayList<>();

  Topic(Shop shop) {
    this.shop = shop;
  }

  /** What no reader of a model's text can get wrong, such as a table's size. */
  void form() {}

  /** The values that users give. Tables may still be missing. */
  void values() {}

  /** What the jobs' times come to. */
  void times(ShopTimes times) {}

  /** What is allowed, but hardly meant. */
  void sense(ShopTimes times, Magnitudes magnitudes) {}

  final void add(Flaw.Kind kind, EObject part, @Nullable EObject about, String message) {
    if (flaws.size() < MOST_FLAWS) {
      flaws.add(
          new Flaw(kind, part, about == null ? Optional.empty() : Optional.of(about), message));
    }
  }

  final void malformed(EObject part, String message) {
    add(Flaw.Kind.MALFORMED, part, null, message);
  }

  final void require(boolean holds, EObject part, String otherwise) {
    if (!holds) {
      malformed(part, otherwise);
    }
  }

  /** One flaw for all of some parts, at the first. The message is made of their names. */
  final void addForAll(
      Flaw.Kind kind,
      Stream<? extends Named> parts,
      @Nullable EObject about,
      UnaryOperator<String> message) {
    List<? extends Named> all = parts.toList();
    if (!all.isEmpty()) {
      add(
          kind,
          all.get(0),
          about,
          message.apply(Words.list(all.stream().map(Topic::name).toList())));
    }
  }

  /** The same, with a sentence that says what they have. */
  final void addTheyHave(
      Flaw.Kind kind, Stream<? extends Named> parts, @Nullable EObject about, String what) {
    List<? extends Named> all = parts.toList();
    addForAll(
        kind, all.stream(), about, names -> names + (all.size() == 1 ? " has " : " have ") + what);
  }

  final void reference(Named part, String word, @Nullable Object target) {
    if (target instanceof EObject object && object.eContainer() != shop) {
      malformed(
          part,
          "The reference " + word + " of " + part.getName() + " leads to nothing in this shop.");
    }
  }

  static String name(Named part) {
    return Words.name(part.getName());
  }

  static boolean areWindows(long[] edges) {
    return edges.length % 2 == 0
        && IntStream.range(0, edges.length / 2)
            .allMatch(
                window -> 0 <= edges[2 * window] && edges[2 * window] < edges[2 * window + 1]);
  }
}
