package org.rmsched.model.text;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;

/** How the texts of attributes, keys and filters compare. */
public final class Values {
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?");

  private Values() {}

  public static boolean isNumber(String value) {
    return NUMBER.matcher(value).matches();
  }

  /**
   * Equal for values that count as equal: numbers compare as numbers, and words without regard to
   * case.
   */
  public static String comparable(String value) {
    return isNumber(value)
        ? new BigDecimal(value).stripTrailingZeros().toPlainString()
        : value.toLowerCase(Locale.ROOT);
  }
}
