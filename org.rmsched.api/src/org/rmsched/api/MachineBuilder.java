package org.rmsched.api;

import java.util.List;
import java.util.function.Consumer;
import org.rmsched.model.Times;
import org.rmsched.model.shop.Attribute;
import org.rmsched.model.shop.AttributeTable;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Phase;
import org.rmsched.model.shop.ShopFactory;
import org.rmsched.model.text.Values;

/**
 * Gives properties to one of a {@link ModelBuilder}'s machines, or to each of a group. Times are in
 * the model's unit.
 */
public final class MachineBuilder {
  private final ShopDraft draft;
  private final List<Machine> machines;

  MachineBuilder(ShopDraft draft, List<Machine> machines) {
    this.draft = draft;
    this.machines = machines;
  }

  /** A setup whenever the family changes, or between any two jobs if no job has a family. */
  public MachineBuilder changeover(double time) {
    return each(machine -> machine.setChangeoverTime(ShopDraft.number(time)));
  }

  /**
   * The setup between two values of an attribute. It counts as a changeover rule, and is 0 unless
   * it is given.
   */
  public MachineBuilder setup(String attribute, String before, String after, double time) {
    return each(
        machine ->
            put(
                table(machine, draft.attribute(attribute)),
                ShopDraft.name(before),
                ShopDraft.name(after),
                ShopDraft.cell(time)));
  }

  /** Adds so many of a resource to what each job here takes from its start to its end. */
  public MachineBuilder runNeeds(int amount, String resource) {
    return each(machine -> draft.addNeed(machine, Phase.RUN_NEEDS, amount, resource, 0));
  }

  /**
   * Adds so many of a resource to what each setup here takes that is longer than some time, which
   * may be 0.
   */
  public MachineBuilder setupNeeds(int amount, String resource, double above) {
    return each(machine -> draft.addNeed(machine, Phase.SETUP_NEEDS, amount, resource, above));
  }

  private MachineBuilder each(Consumer<Machine> change) {
    machines.forEach(change);
    return this;
  }

  private AttributeTable table(Machine machine, Attribute attribute) {
    return machine.getAttributeTables().stream()
        .filter(table -> table.getAttribute() == attribute)
        .findAny()
        .orElseGet(
            () -> {
              AttributeTable table = ShopFactory.eINSTANCE.createAttributeTable();
              table.setAttribute(attribute);
              draft.shop.getAttributeTables().add(table);
              machine.getAttributeTables().add(table);
              return table;
            });
  }

  private static void put(AttributeTable table, String before, String after, long time) {
    int old = table.getLabels().size();
    int row = position(table, before);
    int column = position(table, after);
    int width = table.getLabels().size();
    long[] cells = new long[width * width];
    for (int kept = 0; kept < old; kept++) {
      System.arraycopy(Times.microsOf(table.getBetween()), kept * old, cells, kept * width, old);
    }
    cells[row * width + column] = time;
    table.setBetween(Times.ofMicros(cells));
  }

  /** A value that the table lacks is added. */
  private static int position(AttributeTable table, String value) {
    int known =
        table.getLabels().stream()
            .map(Values::comparable)
            .toList()
            .indexOf(Values.comparable(value));
    if (known < 0) {
      table.getLabels().add(value);
    }
    return known < 0 ? table.getLabels().size() - 1 : known;
  }
}
