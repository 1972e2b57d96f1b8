package org.rmsched.dsl.syntax;

import com.google.inject.Inject;
import java.util.HashMap;
import java.util.Map;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.rmsched.dsl.text.Span;

/** Feeds the {@link Scanner}'s tokens to the generated parser. */
@NonNullByDefault({})
public final class RmsLexer extends Lexer {
  private final Map<String, Integer> types = new HashMap<>();
  private String source = "";
  private Scanner scanner = new Scanner("");
  private int line;

  @Inject
  RmsLexer(ITokenDefProvider definitions) {
    definitions.getTokenDefMap().forEach((type, name) -> types.put(name, type));
  }

  @Override
  public void setCharStream(CharStream stream) {
    super.setCharStream(stream);
    source = stream.size() == 0 ? "" : stream.substring(0, stream.size() - 1);
    scanner = new Scanner(source);
    line = 1;
  }

  @Override
  public org.antlr.runtime.Token nextToken() {
    if (!scanner.hasNext()) {
      return org.antlr.runtime.Token.EOF_TOKEN;
    }
    Token token = scanner.next();
    Span span = token.span();
    boolean literal = token.kind() == Token.Kind.KEYWORD || token.kind() == Token.Kind.SIGN;
    int type = types.get(literal ? "'" + span.of(source) + "'" : "RULE_" + token.kind());
    CommonToken result =
        new CommonToken(input, type, DEFAULT_TOKEN_CHANNEL, span.offset(), span.end() - 1);
    result.setLine(line);
    if (token.isHidden()) {
      for (int at = span.offset(); at < span.end(); at++) {
        line += source.charAt(at) == '\n' ? 1 : 0;
      }
    }
    return result;
  }

  @Override
  public void mTokens() {
    throw new UnsupportedOperationException("nextToken does the scanning");
  }
}
