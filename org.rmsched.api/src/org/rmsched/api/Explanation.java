package org.rmsched.api;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rmsched.report.explain.Account;

/** Why an order or a job ends when it does in a plan. Times are exact, in the model's unit. */
public final class Explanation {

  /**
   * A link in the chain of waits.
   *
   * @param kind such as "work", "machine" or "closed", as in JSON
   * @param what in words
   */
  public record Span(BigDecimal from, BigDecimal to, String kind, String what) {}

  private final Account account;
  private final String warnings;

  Explanation(Account account, String warnings) {
    this.account = account;
    this.warnings = warnings;
  }

  private BigDecimal number(long ticks) {
    return new BigDecimal(account.problem().lengths().format(ticks));
  }

  /** When the order or the job ends. */
  public BigDecimal end() {
    return number(account.end());
  }

  /** The spans that cover the time from 0 to its end, without gap or overlap. */
  public List<Span> causes() {
    return account.causes().stream()
        .map(
            cause ->
                new Span(
                    number(cause.from()),
                    number(cause.to()),
                    cause.reason().kind().toString(),
                    cause.reason().what()))
        .toList();
  }

  /** The time that each cause takes in all, by its words, the largest first. */
  public Map<String, BigDecimal> totals() {
    Map<String, BigDecimal> totals = new LinkedHashMap<>();
    account.totals().forEach(total -> totals.put(total.what(), number(total.length())));
    return Collections.unmodifiableMap(totals);
  }

  /** Its earliest end with no other order in the shop, unless it cannot run without them. */
  public Optional<BigDecimal> alone() {
    return account.alone().stream().mapToObj(this::number).findAny();
  }

  /** The rules that the plan breaks, and how it was read; or an empty text. */
  public String warnings() {
    return warnings;
  }

  /** As explain --format json prints it. */
  public String toJson() {
    return account.json();
  }

  /** As the explain command prints it. */
  @Override
  public String toString() {
    return account.text();
  }
}
