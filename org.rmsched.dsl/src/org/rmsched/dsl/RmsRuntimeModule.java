package org.rmsched.dsl;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.antlr.IPartialParsingHelper;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.rmsched.dsl.syntax.RmsLexer;
import org.rmsched.dsl.syntax.SyntaxMessages;
import org.rmsched.dsl.syntax.Verbatim;

/** Tells Xtext where this language departs from its defaults. */
public class RmsRuntimeModule extends AbstractRmsRuntimeModule {
  @Override
  public void configureRuntimeLexer(Binder binder) {
    binder.bind(Lexer.class).annotatedWith(Names.named(LexerBindings.RUNTIME)).to(RmsLexer.class);
  }

  /** The model keeps tokens as they were written: quotes tell a job "initial" from the keyword. */
  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return Verbatim.class;
  }

  /** None: the scanner cannot start in the middle of a table. */
  @Override
  public @Nullable Class<? extends IPartialParsingHelper> bindIPartialParserHelper() {
    return null;
  }

  public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
    return SyntaxMessages.class;
  }
}
