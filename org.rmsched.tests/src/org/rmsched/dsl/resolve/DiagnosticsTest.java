package org.rmsched.dsl.resolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.rmsched.testing.Models.SMALL;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rmsched.dsl.RmsLanguage;
import org.rmsched.dsl.RmsStandaloneSetup;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.diagnostic.DiagnosticPrinter;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.dsl.text.Span;

/** Each model marks the range of its one diagnostic with « and ». */
class DiagnosticsTest {
  private static final String HEAD = "machines KilnA, KilnB\njobs J1..J3\n";
  private static final String ROWS = " { J1: - 1 1  J2: 1 - 1  J3: 1 1 - }\n";

  private static String row(String row) {
    return HEAD + "processing {\n  KilnA: 1 2 3\n  " + row + "\n}\n";
  }

  static Stream<Arguments> cells() {
    return Stream.of(
        arguments(
            Code.ROW_LENGTH,
            row("«KilnB»: 1 2"),
            "Row KilnB has 2 times, but there are 3 jobs. J3 has none: add a time, or '-' if KilnB cannot run it."),
        arguments(
            Code.ROW_LENGTH,
            row("KilnB: 1 2 3 «4 5»"),
            "has 5 times, but there are 3 jobs. Remove 2"),
        arguments(Code.ROW_LENGTH, row("«KilnB»: 2,5"), "decimal point"),
        arguments(Code.NEGATIVE_TIME, row("KilnB: 1 «-2» 3"), "negative"),
        arguments(Code.OVERSIZED_TIME, row("KilnB: 1 2 «99999999999999999999»"), "1,000,000,000"),
        arguments(Code.BAD_TIME, row("KilnB: 1 «2O» 3"), "'2O' is not a time"),
        arguments(Code.BAD_TIME, row("KilnB: 1 «1:30» 3"), "'1:30' is not a time"),
        arguments(Code.BAD_TIME, row("KilnB: 1 «–» 3"), "plain '-'"),
        arguments(Code.MIXED_SEPARATORS, row("KilnB: 4 «2,5»"), "decimal point"),
        arguments(Code.AMBIGUOUS_COMMA, row("KilnB: 4, «2,5»"), "decimal point"),
        arguments(
            Code.AMBIGUOUS_COMMA,
            "machines A jobs X, Y processing { A: «2,5» }",
            "read as two times"),
        arguments(Code.EMPTY_CELL, row("KilnB: 4,«,» 5"), "missing beside this comma"),
        arguments(Code.ROUNDED, row("KilnB: 1 «0.33333333» 0.66666667"), "and 1 other"),
        arguments(
            Code.NO_MACHINE_FOR_JOB,
            HEAD + "processing { KilnA: 1 «-» 3  KilnB: 1 - - }",
            "No machine can run J2"));
  }

  static Stream<Arguments> names() {
    return Stream.of(
        arguments(
            Code.UNKNOWN_NAME,
            row("«KlinB»: 1 2 3"),
            "There is no machine KlinB. Did you mean KilnB?"),
        arguments(Code.UNKNOWN_NAME, SMALL + "setup «a»" + ROWS, "Did you mean A?"),
        arguments(
            Code.UNKNOWN_NAME,
            SMALL + "setup { J1: - 1 1 J2: 1 - 1 J3: 1 1 - «inital»: 1 1 1 }",
            "Did you mean initial?"),
        arguments(Code.MISSING_ROW, HEAD + "«processing» { KilnA: 1 2 3 }", "no row for KilnB"),
        arguments(Code.MISSING_ROW, SMALL + "«setup» A { J2: 1 - 1 }", "no row for J1 and J3"),
        arguments(Code.REPEATED_ROW, row("KilnB: 1 2 3\n«KilnA»: 1 2 3"), "row for KilnA already"),
        arguments(Code.DUPLICATE, SMALL + "jobs «J2»", "J2 is declared already"),
        arguments(
            Code.DUPLICATE,
            SMALL + "setup A" + ROWS + "setup B, «A»" + ROWS,
            "A has a setup table already"),
        arguments(
            Code.DUPLICATE, SMALL + "setup" + ROWS + "«setup»" + ROWS, "for all machines already"),
        arguments(Code.DUPLICATE, SMALL + "«processing» { }", "a processing table already"),
        arguments(Code.UNUSED_TABLE, SMALL + "setup A, B" + ROWS + "«setup»" + ROWS, "never used"),
        arguments(Code.EMPTY_MODEL, "«»", "The model is empty"),
        arguments(Code.EMPTY_MODEL, "«»machines A", "no jobs"),
        arguments(Code.MISSING_TABLE, "machines A jobs «J»", "no processing times"),
        arguments(Code.UNKNOWN_GOAL, SMALL + "minimize «makspan»", "makespan"),
        arguments(Code.BAD_RANGE, "machines A jobs «J4..J1»", "Write J1..J4"),
        arguments(Code.BAD_RANGE, "machines A jobs «J1..K4»", "differ only in their final number"),
        arguments(Code.BAD_RANGE, "machines A jobs «J001..J12»", "leading zeros"),
        arguments(Code.BAD_NAME, "machines «\"\"» jobs J", "cannot be empty"),
        arguments(Code.BAD_NAME, "machines «\"Line 1»\njobs J", "closing quote"),
        arguments(Code.BAD_NAME, "machines «\"a\u001bb\"» jobs J", "control character"),
        arguments(
            Code.PAST_LIMIT,
            "machines A jobs «J1..J2000000000»",
            "2,000,000,000 jobs, and the limit is 1,000,000"),
        arguments(Code.PAST_LIMIT, "machines M1..M10000 jobs «J1..J20000»", "table cells"),
        arguments(
            Code.PAST_LIMIT,
            "machines A jobs «J1..J1001» processing { A:" + " 1000000000".repeat(1001) + " }",
            "larger unit"));
  }

  static Stream<Arguments> syntax() {
    return Stream.of(
        arguments(
            Code.STRAY_TEXT,
            HEAD + "«procesing» { KilnA: 1 2 3 KilnB: 1 2 3 }",
            "Did you mean processing?"),
        arguments(Code.STRAY_TEXT, "machines A «B» C\njobs J", "Separate names with commas"),
        arguments(Code.STRAY_TEXT, "machines A\njobs SO«-»1042", "double quotes"),
        arguments(Code.STRAY_TEXT, "machines A,\njobs «J»", "ends in a comma"),
        arguments(Code.STRAY_TEXT, SMALL + "«}»", "closes nothing"),
        arguments(Code.STRAY_TEXT, SMALL + "«/*» open", "never closed"),
        arguments(Code.STRAY_TEXT, "«#» note\n" + SMALL, "starts with //"),
        arguments(Code.SYNTAX, row("KilnB «1 2 3»"), "Expected ':' after the row's name"),
        arguments(
            Code.SYNTAX,
            HEAD + "processing { KilnA: 1 2 3 KilnB: 1 2 3\n«setup»" + ROWS,
            "'}' to close the table, but found 'setup'"),
        arguments(
            Code.SYNTAX, HEAD + "processing { KilnA: 1 2 3 KilnB: 1 2 3«»\n", "the file ends"),
        arguments(Code.SYNTAX, "machines«:» A, B\njobs J", "Expected a name, but found ':'"),
        arguments(
            Code.UNLABELLED_ROW, HEAD + "processing {\n «1 2 3»\n 1 2 3\n}", "name and a colon"));
  }

  static Stream<Arguments> shopFloor() {
    String job = "machine M {} job J { time 1 %s }";
    return Stream.of(
        arguments(Code.BAD_PROPERTY, job.formatted("«deu» 4"), "Did you mean due?"),
        arguments(Code.BAD_PROPERTY, job.formatted("due «2,5»"), "decimal point"),
        arguments(Code.BAD_DATE, job.formatted("due «8:30»"), "has no date"),
        arguments(Code.NEGATIVE_TIME, job.formatted("weight «-5»"), "negative"),
        arguments(Code.DUPLICATE, job.formatted("«time» 2"), "has the property time already"),
        arguments(Code.UNKNOWN_NAME, job.formatted("on «N»"), "no machine N"),
        arguments(
            Code.UNKNOWN_NAME,
            "families Blue " + job.formatted("family «Bleu»"),
            "Did you mean Blue?"),
        arguments(Code.SYNTAX, job.formatted("due«:» 4"), "Expected a value"),
        arguments(Code.BAD_PROPERTY, "machine M { «speed 0» } job J { time 1 }", "above 0"),
        arguments(
            Code.BAD_PROPERTY,
            "machine M { down «9..3» } job J { time 1 }",
            "ends before it begins"),
        arguments(Code.BAD_PROPERTY, "unit «minute» " + job.formatted(""), "Did you mean minutes?"),
        arguments(Code.NO_TIME, job.formatted("") + " job «K» {}", "K has no time on M"),
        arguments(
            Code.NO_FAMILY,
            "families A machine M {} job «J» { time 1 } setup by family { A: 0 }",
            "J has no family"),
        arguments(
            Code.FORBIDDEN_DIAGONAL,
            "families A " + job.formatted("family A") + " «setup» by family { A: - }",
            "the diagonal counts"),
        arguments(
            Code.NO_EFFECT, job.formatted("") + " minimize «tardiness»", "No job has a due date"),
        arguments(Code.NO_EFFECT, SMALL + "machine A { «speed 2» }", "has a row for A"),
        arguments(
            Code.BAD_SHEET, "machine M {} jobs «from \"orders.csv\"»", "Save the model first"));
  }

  @ParameterizedTest
  @MethodSource({"cells", "names", "syntax", "shopFloor"})
  void reportsOneDiagnosticAtItsPlace(Code code, String marked, String wording) {
    Analysis analysis = RmsLanguage.analyze(marked.replaceAll("[«»]", ""));
    assertEquals(
        List.of(code),
        analysis.diagnostics().stream().map(Diagnostic::code).toList(),
        analysis.diagnostics()::toString);
    Diagnostic found = analysis.diagnostics().get(0);
    assertEquals(Span.between(marked.indexOf('«'), marked.indexOf('»') - 1), found.span());
    assertTrue(found.message().contains(wording), found.message());
    assertEquals(code.isError(), analysis.shop().isEmpty());
  }

  @Test
  void reportsAllProblemsAtOnce() {
    Analysis analysis =
        RmsLanguage.analyze(
            HEAD + "processing { KilnA: 1 -2 3  KilnB: 1 } setup KilnC { J1: - 1 1 }");
    assertEquals(
        List.of(Code.NEGATIVE_TIME, Code.ROW_LENGTH, Code.MISSING_ROW, Code.UNKNOWN_NAME),
        analysis.diagnostics().stream().map(Diagnostic::code).toList());
  }

  @Test
  void cutsAFloodOfErrorsShort() {
    List<Diagnostic> found =
        RmsLanguage.analyze("machines A jobs J1..J5000 processing { A:" + " x".repeat(5000) + " }")
            .diagnostics();
    assertEquals(Findings.MOST + 1, found.size());
    assertEquals(Code.TOO_MANY_PROBLEMS, found.get(Findings.MOST).code());
  }

  @Test
  void printsTheLineWithACaretUnderTheCell() {
    String text = "machines A\r\njobs X, Y\r\nprocessing {\r\n\tA: 1 -20\r\n}";
    assertEquals(
        "m.rms:4:7: error: The time '-20' is negative. Times are numbers from 0 up.\n A: 1 -20\n      ^~~\n",
        DiagnosticPrinter.print("m.rms", text, RmsLanguage.analyze(text).diagnostics()));
  }

  @Test
  void validatesAsAnXtextResourceToo() throws IOException {
    var injector = new RmsStandaloneSetup().createInjectorAndDoEMFRegistration();
    var resource =
        injector
            .getInstance(org.eclipse.xtext.resource.XtextResourceSet.class)
            .createResource(org.eclipse.emf.common.util.URI.createURI("m.rms"));
    String text = row("KilnB: 1 -2 3");
    resource.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), Map.of());
    var issues =
        injector
            .getInstance(org.eclipse.xtext.validation.IResourceValidator.class)
            .validate(resource, org.eclipse.xtext.validation.CheckMode.ALL, () -> false);
    assertEquals(
        List.of("negative-time at " + text.indexOf("-2")),
        issues.stream().map(issue -> issue.getCode() + " at " + issue.getOffset()).toList());
  }
}
