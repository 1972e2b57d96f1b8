package org.rmsched.api;

import java.util.List;
import java.util.Optional;
import org.rmsched.model.Shops;
import org.rmsched.model.shop.Attribute;
import org.rmsched.model.shop.Changeover;
import org.rmsched.model.shop.Trigger;

/** Adds changeover rules to a {@link ModelBuilder}'s machines. Times are in the model's unit. */
public final class ChangeoverBuilder {
  private final ShopDraft draft;
  private final List<Changeover> changeovers;

  ChangeoverBuilder(ShopDraft draft, List<Changeover> changeovers) {
    this.draft = draft;
    this.changeovers = changeovers;
  }

  /** A setup between jobs that differ in an attribute, which may be "family". */
  public ChangeoverBuilder changes(String attribute, double time) {
    return add(attribute, Trigger.CHANGES, time);
  }

  /** A setup before a job whose attribute is a larger number than that of the job before. */
  public ChangeoverBuilder rises(String attribute, double time) {
    return add(attribute, Trigger.RISES, time);
  }

  /** The same for a smaller number. */
  public ChangeoverBuilder falls(String attribute, double time) {
    return add(attribute, Trigger.FALLS, time);
  }

  /** Lets the longest of the rules that apply and the table's setup count, and not their sum. */
  public ChangeoverBuilder longest() {
    changeovers.forEach(changeover -> changeover.setLongest(true));
    return this;
  }

  private ChangeoverBuilder add(String name, Trigger trigger, double time) {
    Optional<Attribute> attribute =
        name.equals("family") ? Optional.empty() : Optional.of(draft.attribute(name));
    changeovers.forEach(
        changeover -> Shops.addRule(changeover, attribute, trigger, ShopDraft.number(time)));
    return this;
  }
}
