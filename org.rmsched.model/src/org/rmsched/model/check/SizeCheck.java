package org.rmsched.model.check;

import java.util.stream.Stream;
import org.rmsched.model.Shops;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.Times;
import org.rmsched.model.shop.AttributeTable;
import org.rmsched.model.shop.SetupMatrix;
import org.rmsched.model.shop.Shop;

/** The limits on how many there are of each part. */
final class SizeCheck extends Topic {
  SizeCheck(Shop shop) {
    super(shop);
  }

  @Override
  void form() {
    long machines = shop.getMachines().size();
    long jobs = shop.getJobs().size();
    if (machines == 0 || jobs == 0) {
      malformed(shop, "A shop needs at least one machine and one job.");
    }
    if (shop.getFamilies().size() > SizeLimits.FAMILIES) {
      malformed(shop, SizeLimits.past(shop.getFamilies().size(), "family", SizeLimits.FAMILIES));
    }
    boolean hasReleases =
        shop.getMachines().stream().anyMatch(machine -> machine.getReleases() != null);
    long setups =
        Stream.concat(
                shop.getSetups().stream().map(SetupMatrix::getBetween),
                shop.getAttributeTables().stream().map(AttributeTable::getBetween))
            .mapToLong(cells -> Times.microsOf(cells).length)
            .sum();
    SizeLimits.refusal(machines, jobs, (hasReleases ? 2 : 1) * machines * jobs + setups)
        .ifPresent(why -> malformed(shop, why));
    limit(shop.getResources().size(), "resource", SizeLimits.RESOURCES);
    limit(shop.getGroups().size(), "group", SizeLimits.GROUPS);
    limit(shop.getShownColumns().size(), "shown column", SizeLimits.SHOWN_COLUMNS);
    limit(Shops.links(shop), "link", SizeLimits.LINKS);
    limit(shop.getAttributes().size(), "attribute", SizeLimits.ATTRIBUTES);
    limit(shop.getCalendars().size(), "calendar", SizeLimits.CALENDARS);
    limit(
        shop.getCalendars().stream().mapToLong(Shops::entries).sum(),
        "calendar entry",
        SizeLimits.CALENDAR_ENTRIES);
    limit(
        shop.getChangeovers().stream().mapToLong(changeover -> changeover.getRules().size()).sum(),
        "changeover rule",
        SizeLimits.RULES);
  }

  private void limit(long count, String noun, long limit) {
    require(count <= limit, shop, SizeLimits.past(count, noun, limit));
  }
}
