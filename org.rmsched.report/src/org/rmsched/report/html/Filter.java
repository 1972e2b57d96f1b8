package org.rmsched.report.html;

import static org.rmsched.report.gantt.Markup.escape;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.Base64;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/**
 * The fields that narrow a report's tables to an order, and its work lists to a machine or a day.
 */
final class Filter {
  /** It is the same in every page, and reads users' text only from attributes. */
  private static final String SCRIPT =
      """
      const form = document.getElementById('filter');
      function narrow() {
        const order = form.order.value.trim().toLowerCase(), machine = form.machine.value, day = form.day ? form.day.value : '';
        for (const row of document.querySelectorAll('tr[data-order]')) {
          const own = row.dataset, isListed = row.closest('.machine') !== null;
          row.hidden = !own.order.toLowerCase().includes(order)
            || isListed && (machine !== '' && own.machine !== machine || day !== '' && (day < own.first || day > own.last));
        }
        const isNarrowed = order + machine + day !== '';
        for (const stop of document.querySelectorAll('tr.stop')) {
          stop.hidden = order !== '' || day !== '' && (day < stop.dataset.first || day > stop.dataset.last);
        }
        for (const list of document.querySelectorAll('.machine')) {
          list.hidden = isNarrowed && list.querySelector('tr[data-order]:not([hidden])') === null;
        }
      }
      form.addEventListener('input', narrow);
      form.addEventListener('submit', event => event.preventDefault());
      form.hidden = false;
      narrow();
      """;

  private Filter() {}

  /** The source that a content security policy must allow, which is this script and no other. */
  static String source() {
    try {
      byte[] hash =
          MessageDigest.getInstance("SHA-256").digest(SCRIPT.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(hash) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }

  /** They stay hidden in a viewer that runs no scripts. */
  static void fields(Problem problem, Appendable out) throws IOException {
    out.append(
        "<form id=\"filter\" hidden>Show only <input name=\"order\" type=\"search\" aria-label=\"Order\" placeholder=\"an order\">");
    out.append(
        " <select name=\"machine\" aria-label=\"Machine\"><option value=\"\">every machine</option>");
    for (int machine = 0; machine < problem.machines(); machine++) {
      out.append(
          "<option value=\""
              + machine
              + "\">"
              + escape(problem.machineName(machine))
              + "</option>");
    }
    out.append("</select>");
    if (problem.instants().hasDates()) {
      out.append(" <input name=\"day\" type=\"date\" aria-label=\"Day\">");
    }
    out.append("</form>\n");
  }

  /** It must come after the tables. */
  static void script(Appendable out) throws IOException {
    out.append("<script>" + SCRIPT + "</script>\n");
  }

  /** Those of a job's row. */
  static String attributes(Problem problem, Slot slot) {
    return " data-order=\""
        + escape(problem.labels().orders().nameOf(slot.job()))
        + "\" data-machine=\""
        + slot.machine()
        + "\""
        + days(problem, slot.setupStart(), slot.end());
  }

  /** The attributes with the first and the last day of some time. */
  static String days(Problem problem, long from, long to) {
    if (!problem.instants().hasDates()) {
      return "";
    }
    LocalDate first = problem.instants().local(from).orElseThrow().toLocalDate();
    LocalDate last =
        problem.instants().local(to).orElseThrow().minusSeconds(to > from ? 1 : 0).toLocalDate();
    return " data-first=\"" + first + "\" data-last=\"" + last + "\"";
  }
}
