package org.rmsched.dsl.syntax;

import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rms.Block;
import org.rmsched.dsl.rms.Calendars;
import org.rmsched.dsl.rms.Closed;
import org.rmsched.dsl.rms.Down;
import org.rmsched.dsl.rms.Processing;
import org.rmsched.dsl.rms.Property;
import org.rmsched.dsl.rms.Rates;
import org.rmsched.dsl.rms.Setup;
import org.rmsched.dsl.rms.Table;
import org.rmsched.model.text.Words;

/** Words the parser's errors for a planner: what was expected, and what stands there. */
@NonNullByDefault({})
public final class SyntaxMessages implements ISyntaxErrorMessageProvider {
  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
    RecognitionException error = context.getRecognitionException();
    String expected = "";
    if (error instanceof MismatchedTokenException mismatch && mismatch.expecting >= 0) {
      expected = context.getTokenNames()[mismatch.expecting];
    }
    String found = error == null || error.token == null ? null : error.token.getText();
    return new SyntaxErrorMessage(
        message(expected, found, context.getCurrentContext()), Code.SYNTAX.id());
  }

  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(IValueConverterErrorContext context) {
    return new SyntaxErrorMessage("A name is missing here.", Code.SYNTAX.id());
  }

  private static String message(String expected, @Nullable String found, @Nullable EObject within) {
    if (found != null && found.startsWith("/*")) {
      return Spelling.OPEN_COMMENT;
    }
    String instead =
        found == null ? ", but the file ends." : ", but found " + Words.quote(found) + ".";
    if (within instanceof Block) {
      return (expected.equals("'{'")
              ? "Expected '{' to open the properties"
              : "Expected another property, or '}'")
          + instead
          + " Properties look like this: { time 90  due 400 }";
    }
    if (org.eclipse.xtext.EcoreUtil2.getContainerOfType(within, Property.class) != null) {
      return "Expected a value" + instead + " Properties look like this: { time 90  due 400 }";
    }
    if (within instanceof Calendars || within instanceof Closed) {
      return "Expected from \"file.csv\""
          + instead
          + " Or write a calendar: calendar Days { Mon..Fri 06:00..14:00  closed 2026-04-03 }";
    }
    if (within instanceof Down) {
      return "Expected from \"stops.csv\""
          + instead
          + " Or give one machine its stops: machine Line1 { down 240..300 }";
    }
    if (within instanceof Processing
        || within instanceof Rates
        || within instanceof Setup && expected.isEmpty()) {
      return "Expected a table in { }, or from \"file.csv\""
          + instead
          + (within instanceof Setup ? " Separate machines with commas." : "");
    }
    return switch (expected) {
      case "'{'" ->
          "Expected '{' to open the table"
              + instead
              + (within instanceof Table && within.eContainer() instanceof Setup
                  ? " Separate machines with commas."
                  : "");
      case "'}'" -> "Expected another row, or '}' to close the table" + instead;
      case "':'" ->
          "Expected ':' after the row's name"
              + instead
              + " A name with spaces or signs goes in double quotes.";
      default ->
          "Expected a name"
              + instead
              + (found != null && "'“”„".contains(found) ? " " + Spelling.STRAIGHT_QUOTES : "");
    };
  }
}
