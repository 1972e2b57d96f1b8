package org.rmsched.dsl.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rmsched.dsl.RmsLanguage;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.syntax.Token;
import org.rmsched.testing.Models;
import org.rmsched.testing.Mutations;

class FormatterTest {
  private static String format(String text) {
    return RmsFormatter.format(RmsLanguage.analyze(text)).orElseThrow();
  }

  private static List<String> comments(String text) {
    return org.rmsched.dsl.syntax.Scanner.scan(text).stream()
        .filter(token -> token.kind() == Token.Kind.COMMENT)
        .map(token -> token.span().of(text).strip())
        .toList();
  }

  @Test
  void alignsColumnsAndKeepsComments() {
    assertEquals(
        """
        // head
        machines A, Long // two
        jobs J1..J3

        processing { // hours
          A:     1 200   -
          // slow
          Long: 10   2 3.5 /* sic */
        }
        """,
        format(
            "// head\n machines A ,Long   // two\njobs J1 .. J3\n\n\n\nprocessing{ // hours\n\nA :1 200 -\n// slow\nLong: 10 2   3.5 /* sic */}"));
  }

  @Test
  void keepsCommasAndLineEnds() {
    assertEquals(
        "machines A\r\njobs J1..J3\r\nprocessing {\r\n  A: 1, 2, 3\r\n}\r\n",
        format("machines A\r\njobs J1..J3 processing { A: 1,2,3 }"));
  }

  @Test
  void keepsPropertiesOnOneLineOrOnSeveral() {
    assertEquals(
        "machine M { ready 1  down 2..3, 4..5 }\njob J {\n  time 1  due 2\n  on M\n}\n",
        format("machine M{ready 1 down 2 .. 3,4..5} job J {\ntime 1 due 2\n on M\n}"));
  }

  @Test
  void leavesADecimalCommaAlone() {
    assertEquals(
        Optional.empty(),
        RmsFormatter.format(RmsLanguage.analyze("machines A jobs J1..J3 processing { A: 4 2,5 }")));
  }

  @Test
  void generatedModelsAreFormattedAlready() {
    String written = Models.meaning(Models.example("kilns.rms"));
    assertEquals(written, format(written));
  }

  @ParameterizedTest
  @MethodSource("org.rmsched.testing.Models#samples")
  void keepsTheMeaningOfEveryExampleAndOfItsVariants(String example) {
    Random random = new Random(1);
    for (int round = 0; round < 150; round++) {
      String text = round == 0 ? example : Mutations.mutate(example, random);
      Analysis analysis = RmsLanguage.analyze(text);
      Optional<String> formatted = RmsFormatter.format(analysis);
      if (round == 0 || formatted.isPresent() && analysis.shop().isPresent()) {
        assertEquals(Models.meaning(text), Models.meaning(formatted.orElseThrow()));
        assertEquals(comments(text), comments(formatted.get()));
        assertEquals(formatted.get(), format(formatted.get()));
      }
    }
  }
}
