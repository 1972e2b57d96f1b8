package org.rmsched.dsl.resolve;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.dsl.rms.ChangeoverBlock;
import org.rmsched.dsl.rms.NameRange;
import org.rmsched.dsl.rms.RmsPackage;
import org.rmsched.dsl.rms.RuleLine;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.Micros;
import org.rmsched.model.Shops;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.shop.Attribute;
import org.rmsched.model.shop.Changeover;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.ShopFactory;
import org.rmsched.model.shop.Trigger;
import org.rmsched.model.text.Words;

/** Gives each machine its changeover rules: its own, or those for all others, or none. */
final class ChangeoverResolver {
  private static final List<String> TRIGGERS =
      Trigger.VALUES.stream().map(Trigger::getLiteral).toList();

  private final Context context;
  private final Findings findings;

  private ChangeoverResolver(Context context) {
    this.context = context;
    findings = context.findings;
  }

  /** Every rule in the text. */
  static Stream<RuleLine> lines(Context context) {
    return context.all(ChangeoverBlock.class).stream().flatMap(block -> block.getRules().stream());
  }

  static void resolve(Context context) {
    List<ChangeoverBlock> blocks = context.all(ChangeoverBlock.class);
    long rules = lines(context).count();
    if (rules > SizeLimits.RULES) {
      context.findings.add(
          Code.PAST_LIMIT,
          Nodes.keyword(blocks.get(0)),
          SizeLimits.past(rules, "changeover rule", SizeLimits.RULES));
      return;
    }
    ChangeoverResolver resolver = new ChangeoverResolver(context);
    blocks.stream()
        .filter(block -> block.getMachines() != null)
        .forEach(resolver::giveToItsMachines);
    context
        .single(
            blocks.stream().filter(block -> block.getMachines() == null).toList(),
            "changeover rules for all machines")
        .ifPresent(resolver::giveToOthers);
  }

  private void giveToItsMachines(ChangeoverBlock block) {
    Changeover changeover = read(block);
    for (NameRange range : block.getMachines().getRanges()) {
      for (int number : context.names.find(range, context.machines)) {
        Machine machine = context.shop.getMachines().get(number);
        if (machine.getChangeover() != null && machine.getChangeover() != changeover) {
          findings.add(
              Code.DUPLICATE,
              Nodes.span(range),
              context.machines.written(number)
                  + " has changeover rules already. Put all its rules in one block.");
        }
        machine.setChangeover(changeover);
      }
    }
  }

  private void giveToOthers(ChangeoverBlock block) {
    Changeover changeover = read(block);
    List<Machine> others =
        context.shop.getMachines().stream()
            .filter(machine -> machine.getChangeover() == null)
            .toList();
    others.forEach(machine -> machine.setChangeover(changeover));
    if (others.isEmpty() && context.machines.size() > 0) {
      findings.add(
          Code.UNUSED_TABLE,
          Nodes.keyword(block),
          "These rules are never used: every machine has its own.");
    }
  }

  private Changeover read(ChangeoverBlock block) {
    Changeover changeover = ShopFactory.eINSTANCE.createChangeover();
    changeover.setLongest(block.isLongest());
    context.shop.getChangeovers().add(changeover);
    block.getRules().stream()
        .filter(line -> line.getTrigger() != null && line.getTime() != null)
        .forEach(line -> addRule(changeover, line));
    return changeover;
  }

  private void addRule(Changeover changeover, RuleLine line) {
    Span span = Nodes.keyword(line);
    String word = Spelling.read(line.getAttribute());
    int number = context.attributes.indexOf(word);
    if (number < 0 && !word.equals("family")) {
      Optional<String> nearest =
          Words.nearest(
                  word,
                  Stream.concat(Stream.of("family"), context.attributes.all().stream()).toList())
              .map(Spelling::write);
      context
          .at(span)
          .report(
              Code.UNKNOWN_NAME,
              "There is no attribute "
                  + Spelling.write(word)
                  + "."
                  + (nearest.isPresent()
                      ? Words.didYouMean(nearest)
                      : " Declare it: attributes " + Spelling.write(word)),
              nearest);
      return;
    }
    Optional<Attribute> attribute =
        number < 0 ? Optional.empty() : Optional.of(context.shop.getAttributes().get(number));
    attribute.ifPresent(known -> context.attributes.mention(span, List.of(word)));
    Span trigger = Nodes.span(line, RmsPackage.Literals.RULE_LINE__TRIGGER);
    if (!context.isOneOf(line.getTrigger(), trigger, "kind of rule", TRIGGERS, Code.BAD_PROPERTY)) {
      return;
    }
    if (attribute.isEmpty() && Trigger.get(line.getTrigger()) != Trigger.CHANGES) {
      context
          .at(trigger)
          .report(
              Code.BAD_PROPERTY,
              "Families have no order, so a family can only change.",
              Optional.of(Trigger.CHANGES.getLiteral()));
    }

    context
        .values
        .length(Nodes.span(line, RmsPackage.Literals.RULE_LINE__TIME))
        .ifPresent(
            time -> {
              Shops.addRule(
                  changeover, attribute, Trigger.get(line.getTrigger()), Micros.decimal(time));
              context.origins.put(
                  changeover.getRules().get(changeover.getRules().size() - 1), context.at(span));
            });
  }
}
