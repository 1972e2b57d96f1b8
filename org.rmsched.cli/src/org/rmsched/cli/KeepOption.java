package org.rmsched.cli;

import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.api.input.Firmness;
import org.rmsched.model.shop.Shop;
import picocli.CommandLine.Option;

/** The option --keep of the commands that have --from. */
final class KeepOption {
  @Option(
      names = "--keep",
      paramLabel = "TIME|all",
      description =
          "With --from: jobs that start earlier keep their machines and their order, while their times may slide.")
  private @Nullable String keep;

  void requirePlan(boolean hasPlan) {
    if (keep != null && !hasPlan) {
      throw new BadUsage("--keep needs a plan to keep: add --from PLAN.");
    }
  }

  /** As in {@link Firmness}. */
  long in(Shop shop) {
    String typed = keep;
    try {
      return typed == null ? Firmness.KEEP_NONE : Firmness.readKeep(typed, shop);
    } catch (IllegalArgumentException e) {
      throw new BadUsage(
          "--keep: " + e.getMessage() + " To keep the whole plan, write --keep all.");
    }
  }
}
