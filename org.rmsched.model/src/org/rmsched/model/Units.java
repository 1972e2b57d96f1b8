package org.rmsched.model;

import java.util.List;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.Unit;

/** The units of time, as a model writes them. */
public final class Units {
  public static final List<String> WORDS =
      Unit.VALUES.stream().filter(unit -> unit != Unit.NONE).map(Unit::getLiteral).toList();

  private Units() {}

  /** A shop's unit, or an empty text if it has none. */
  public static String of(Shop shop) {
    return shop.getUnit() == Unit.NONE ? "" : shop.getUnit().getLiteral();
  }

  /** The word must be one of {@link #WORDS}. */
  public static void set(Shop shop, String word) {
    shop.setUnit(Unit.get(word));
  }
}
