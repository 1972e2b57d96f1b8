package org.rmsched.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.SetupMatrix;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.ShopFactory;

/** Starts the shops whose parts are numbered and not named: benchmarks, and random ones. */
public final class Shops {
  private Shops() {}

  /**
   * Machines M1 and so on with jobs J1 and so on. The times are in {@link Micros}, machine by
   * machine.
   */
  public static Shop numbered(int machines, int jobs, long[] processing) {
    Shop shop = ShopFactory.eINSTANCE.createShop();
    addNumbered(shop.getMachines(), "M", machines, ShopFactory.eINSTANCE::createMachine);
    addNumbered(shop.getJobs(), "J", jobs, ShopFactory.eINSTANCE::createJob);
    for (int machine = 0; machine < machines; machine++) {
      shop.getMachines()
          .get(machine)
          .setProcessing(
              Times.ofMicros(Arrays.copyOfRange(processing, machine * jobs, (machine + 1) * jobs)));
    }
    return shop;
  }

  public static <T extends Named> void addNumbered(
      List<T> parts, String prefix, int count, Supplier<T> factory) {
    for (int number = 1; number <= count; number++) {
      T part = factory.get();
      part.setName(prefix + number);
      parts.add(part);
    }
  }

  /** Adds a matrix, which takes the arrays over. The initial setups may be none. */
  public static SetupMatrix addSetups(Shop shop, boolean byFamily, long[] between, long[] initial) {
    SetupMatrix matrix = ShopFactory.eINSTANCE.createSetupMatrix();
    matrix.setByFamily(byFamily);
    matrix.setBetween(Times.ofMicros(between));
    matrix.setInitial(initial.length == 0 ? null : Times.ofMicros(initial));
    shop.getSetups().add(matrix);
    return matrix;
  }
}
