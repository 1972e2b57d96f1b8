package org.rmsched.api.input;

import java.util.regex.Pattern;
import org.rmsched.dsl.sheet.Heading;
import org.rmsched.model.text.Words;

/**
 * Knows the headings and keys under which other programs give a start. Those are never read
 * unasked, but not passed over in silence.
 */
final class StartHeadings {
  private static final Pattern LIKELY =
      Pattern.compile(
          "(?!.*\\b(setup|earliest|latest)\\b)(.*\\b(start\\w*|begin\\w*|inicio|comienzo|debut|anfang)\\b.*|from|at|von|desde|date|time|datum|fecha)");
  private static final Pattern END = Pattern.compile("(end|finish)( ?(at|time|date))?");

  private StartHeadings() {}

  static boolean isLikely(String heading) {
    return LIKELY.matcher(Heading.of(heading).words()).matches();
  }

  static boolean isEnd(String heading) {
    return END.matcher(Heading.of(heading).words()).matches();
  }

  /** The doubt about times that stand under a heading or key that is not read. */
  static PlanFile.Doubt unread(PlanFile.Text heading, boolean isPinned) {
    return new PlanFile.Doubt(
        heading,
        "The times under "
            + Words.quote(heading.text())
            + " are not read. A plan gives each start, as a number or as a date with its time, under 'start'.",
        "They are passed over.",
        isPinned);
  }
}
