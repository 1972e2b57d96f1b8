package org.rmsched.dsl.rows;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.text.FileStamp;
import org.rmsched.dsl.text.Span;

/** Opens the spreadsheets that one model names, and remembers what editors need of them. */
public final class Sheets {
  public final SheetLinks links = new SheetLinks();
  public final List<FileStamp> stamps = new ArrayList<>();

  private final Optional<Path> model;
  private final Findings findings;

  /** Paths lead from the folder of the model's file. */
  public Sheets(Optional<Path> model, Findings findings) {
    this.model = model;
    this.findings = findings;
  }

  /** The sheet that is named at a span; or nothing, with an error. */
  public Optional<OpenSheet> open(String path, Optional<String> sheetName, Span span) {
    String why;
    try {
      Path file =
          model
              .orElseThrow(
                  () ->
                      new IOException(
                          "Save the model first: spreadsheets are found from its folder."))
              .toAbsolutePath()
              .resolveSibling(path.replace('\\', '/'));
      stamps.add(FileStamp.of(file));
      OpenSheet open =
          new OpenSheet(Sheet.read(file, sheetName), path, file.normalize(), span, findings, links);
      open.sheet
          .garbled()
          .ifPresent(
              cell ->
                  open.report(
                      Code.NO_EFFECT,
                      cell,
                      "The file is not UTF-8, so this is read as Windows-1252. If it looks wrong, save the file as CSV UTF-8."));
      if (open.sheet.isStale()) {
        open.report(
            Code.DOUBTFUL_READING,
            "The workbook was saved without calculating its formulas, so their values may be old. Recalculate it, and save it again.");
      }
      return Optional.of(open);
    } catch (IOException e) {
      why = e.getMessage();
    } catch (InvalidPathException e) {
      why = "This is not a file's name.";
    }
    findings.add(Code.BAD_SHEET, span, path + ": " + why);
    findings.markIncomplete();
    return Optional.empty();
  }
}
