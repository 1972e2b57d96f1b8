package org.rmsched.dsl.resolve;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rms.Objective;
import org.rmsched.dsl.rms.Round;
import org.rmsched.dsl.rms.Start;
import org.rmsched.dsl.rms.Statement;
import org.rmsched.dsl.rms.Timezone;
import org.rmsched.dsl.rms.Title;
import org.rmsched.dsl.rms.UnitStatement;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.Micros;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.ShopPackage;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Words;

/** Reads the statements that a model has once, and that speak of the whole. */
final class Header {

  private final Context context;
  private final Shop shop;

  private Header(Context context) {
    this.context = context;
    shop = context.shop;
  }

  static void read(Context context) {
    Header header = new Header(context);
    context
        .single(Title.class, "a title")
        .flatMap(statement -> context.names.text(statement.getText(), last(statement)))
        .ifPresent(context.shop::setTitle);
    context
        .single(UnitStatement.class, "a unit")
        .filter(statement -> statement.getText() != null)
        .ifPresent(header::unit);
    Optional<Timezone> zone = context.single(Timezone.class, "a time zone");
    zone.ifPresent(header::zone);
    context
        .single(Start.class, "a start")
        .filter(statement -> statement.getText() != null)
        .ifPresent(header::start);
    zone.ifPresent(
        statement ->
            context.conversions.clock(
                "This is a time zone",
                context.conversions.near(),
                context.at(Nodes.span(statement))));
    context
        .single(Round.class, "a step to round to")
        .filter(statement -> statement.getText() != null)
        .ifPresent(header::round);
    context.single(Objective.class, "a goal").ifPresent(new GoalReader(context)::read);
  }

  /** Where a statement's one value stands. */
  private static Span last(Statement statement) {
    return Nodes.span(statement, statement.eClass().getEStructuralFeature("text"));
  }

  private void unit(UnitStatement statement) {
    if (context.isOneOf(
        statement.getText(), last(statement), "unit", Units.WORDS, Code.BAD_PROPERTY)) {
      Units.set(shop, statement.getText());
    }
  }

  private void zone(Timezone statement) {
    context
        .names
        .name(statement.getText(), last(statement))
        .ifPresent(
            name -> {
              try {
                shop.setTimezone(ZoneId.of(name));
              } catch (DateTimeException e) {
                List<String> known = ZoneId.getAvailableZoneIds().stream().sorted().toList();
                Optional<String> meant =
                    known.stream()
                        .filter(id -> id.endsWith("/" + name.replace(' ', '_')))
                        .findFirst()
                        .or(() -> Words.nearest(name, known))
                        .map(Spelling::quote);
                context
                    .at(last(statement))
                    .report(
                        Code.BAD_DATE,
                        "There is no time zone "
                            + Words.quote(name)
                            + "."
                            + (meant.isPresent()
                                ? Words.didYouMean(meant)
                                : " Write one as in \"Europe/Madrid\"."),
                        meant);
              }
            });
  }

  private void start(Start statement) {
    context.conversions.hasUnit(
        "Times count from this start", Unit.MINUTES, context.at(Nodes.span(statement)));
    context
        .values
        .moment(last(statement))
        .ifPresent(
            moment -> {
              if (moment.local().getYear() < 1 || moment.local().getYear() > SizeLimits.LAST_YEAR) {
                context.findings.add(
                    Code.BAD_DATE,
                    last(statement),
                    "The start's year must be from 1 to " + SizeLimits.LAST_YEAR + ".");
              } else {
                shop.setStart(
                    moment
                        .offset()
                        .filter(offset -> shop.getTimezone() != null)
                        .map(
                            offset ->
                                moment
                                    .local()
                                    .atOffset(offset)
                                    .atZoneSameInstant(shop.getTimezone())
                                    .toLocalDateTime())
                        .orElse(moment.local()));
              }
            });
  }

  private void round(Round statement) {
    context.values.length(last(statement)).ifPresent(step -> shop.setRound(Micros.decimal(step)));
    context.origins.put(ShopPackage.Literals.SHOP__ROUND, context.at(last(statement)));
  }
}
