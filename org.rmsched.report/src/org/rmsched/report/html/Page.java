package org.rmsched.report.html;

import static org.rmsched.report.gantt.Markup.escape;

import java.io.IOException;

/** The frame of a self-contained page that prints well. It loads nothing. */
final class Page {
  private static final String STYLE =
      """
      body { font: 14px/1.4 system-ui, sans-serif; color: #22262c; background: #fff; max-width: 1180px; margin: 24px auto; padding: 0 16px; }
      h1 { font-size: 24px; margin: 0; } h2 { font-size: 17px; margin: 26px 0 8px; } h3 { font-size: 15px; margin: 0 0 4px; }
      h2, h3 { break-after: avoid; } h3 span, .quiet, dt { color: #5b6470; font-weight: normal; }
      dl { display: grid; grid-template-columns: repeat(5, 1fr); gap: 8px; margin: 14px 0; }
      dl div { border: 1px solid #dcdfe4; border-radius: 6px; padding: 5px 10px; } dl .goal { border: 2px solid #3d7fc4; }
      dt { font-size: 12px; } dd { margin: 0; font-size: 18px; font-weight: 600; }
      svg { width: 100%; height: auto; break-inside: avoid; }
      table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; } tr { break-inside: avoid; }
      th, td { text-align: left; padding: 3px 8px; border-bottom: 1px solid #dcdfe4; } .words { white-space: nowrap; } .carried { overflow-wrap: break-word; } th { font-size: 12px; border-color: #6b7480; }
      .number { text-align: right; white-space: nowrap; } .late td:last-child { color: #c0392b; font-weight: 600; }
      .stop td { background: #eceef1; font-style: italic; }
      .headline { font-size: 18px; font-weight: 600; margin: 6px 0 0; }
      form { position: sticky; top: 0; background: #fff; padding: 8px 0; margin-top: 18px; } input, select { font: inherit; }
      .note { border-left: 3px solid #d9a400; margin: 6px 0; padding-left: 8px; }
      .part { margin-top: 18px; break-inside: avoid; }
      .swatch { box-shadow: 0 0 0 1px #0003; display: inline-block; width: 10px; height: 10px; margin-right: 6px; border-radius: 2px; }
      .machine { margin-bottom: 18px; break-inside: avoid; } .machine .title { border: 0; padding: 0; }
      body > .machine td { font-size: 12px; padding: 3px 4px; } body > .machine td.number { white-space: normal; }
      .handout .machine { break-after: page; } .handout .machine:last-child { break-after: auto; }
      @page {
        size: landscape; margin: 12mm 12mm 14mm;
        @bottom-right { content: "Page " counter(page) " of " counter(pages); font: 10px system-ui, sans-serif; color: #5b6470; }
      }
      @media print { form { display: none; } body { margin: 0; max-width: none; font-size: 12px; print-color-adjust: exact; -webkit-print-color-adjust: exact; } svg { max-height: 125mm; } td, body > .machine td { font-size: 10.5px; } th, td { padding: 2px 4px; } }
      """;

  private Page() {}

  static void begin(String title, Appendable out) throws IOException {
    out.append(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n"
            + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; script-src "
            + Filter.source()
            + "\">\n"
            + "<title>"
            + escape(title)
            + "</title>\n<style>\n"
            + STYLE
            + "</style>\n</head>\n<body>\n");
  }

  static void end(Appendable out) throws IOException {
    out.append("</body>\n</html>\n");
  }
}
