package org.rmsched.model.check;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.shop.Shop;

/**
 * Checks a shop's rules, topic by topic, whether it comes from text, from sheets or from XMI. Each
 * stage relies on those before it, so it stops after the first that finds an error. A shop without
 * errors can be solved, and written as a valid model.
 */
public final class ShopCheck {
  /** The stages, in their order. {@link Topic} says what each looks at. */
  public enum Stage {
    FORM,
    VALUES,
    TIMES,
    SENSE
  }

  private final Shop shop;
  private final List<Topic> topics;
  private Optional<ShopTimes> times = Optional.empty();

  private ShopCheck(Shop shop) {
    this.shop = shop;
    topics =
        List.of(
            new SizeCheck(shop),
            new NameCheck(shop),
            new GoalCheck(shop),
            new TableCheck(shop),
            new PropertyCheck(shop),
            new DateCheck(shop),
            new ProcessingCheck(shop),
            new ChangeoverCheck(shop),
            new TieCheck(shop),
            new CrewCheck(shop),
            new OrderCheck(shop),
            new ProgressCheck(shop),
            new FitCheck(shop),
            new CommonSenseCheck(shop));
  }

  /** The errors and warnings of a shop that anyone may have built. */
  public static List<Flaw> flaws(Shop shop) {
    return flaws(shop, Stage.FORM, Stage.SENSE);
  }

  /** Those of some stages. The shop must pass the stages before them. */
  public static List<Flaw> flaws(Shop shop, Stage first, Stage last) {
    ShopCheck check = new ShopCheck(shop);
    for (Stage stage : EnumSet.range(first, last)) {
      if (check.found().noneMatch(Flaw::isError)) {
        check.run(stage);
      }
    }
    return check.found().toList();
  }

  private Stream<Flaw> found() {
    return topics.stream().flatMap(topic -> topic.flaws.stream());
  }

  private ShopTimes times() {
    times = Optional.of(times.orElseGet(() -> new ShopTimes(shop)));
    return times.orElseThrow();
  }

  private void run(Stage stage) {
    switch (stage) {
      case FORM -> topics.forEach(Topic::form);
      case VALUES -> topics.forEach(Topic::values);
      case TIMES -> topics.forEach(topic -> topic.times(times()));
      default -> sense(new Magnitudes(shop, times()));
    }
  }

  private void sense(Magnitudes magnitudes) {
    magnitudes
        .refusal()
        .ifPresentOrElse(
            why -> topics.get(0).add(Flaw.Kind.PAST_LIMIT, shop, null, why),
            () -> topics.forEach(topic -> topic.sense(times(), magnitudes)));
  }
}
