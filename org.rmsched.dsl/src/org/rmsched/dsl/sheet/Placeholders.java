package org.rmsched.dsl.sheet;

import java.util.regex.Pattern;

/** The dates that ERP systems and databases write where there is none. */
public final class Placeholders {
  private static final Pattern NEVER =
      form("9999|9998|4712|4000|3999|3000|2999", "9999\\d{4}|(?:3112|1231)9999|2958465");
  private static final Pattern BLANK =
      form("1899|1900|1901|1904|1753|000[01]", "0{8}|00010101|19000101");

  /** No date is shorter, so most cells need no closer look. */
  private static final int SHORTEST = 7;

  private Placeholders() {}

  private static Pattern form(String years, String digits) {
    return Pattern.compile(
        ("(?:(?:%1$s)[-/.]\\d\\d?[-/.]\\d\\d?|(?:\\d\\d?\\.?|\\p{L}{3,9})[-/. ]{1,2}(?:\\d\\d?,?|\\p{L}{3,9}\\.?)[-/. ]{1,2}(?:%1$s)|%2$s)(?:[ T].{1,40})?")
            .formatted(years, digits));
  }

  /** Whether a cell holds one such as 31 December 9999. */
  public static boolean isNever(SheetCell cell) {
    return cell.text().length() >= SHORTEST && NEVER.matcher(cell.text()).matches();
  }

  /** Whether a cell holds one such as 1 January 1900, or 0000-00-00. */
  public static boolean isBlank(SheetCell cell) {
    return cell.text().length() >= SHORTEST && BLANK.matcher(cell.text()).matches();
  }
}
