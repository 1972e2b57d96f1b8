package org.rmsched.dsl;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.parser.antlr.IPartialParsingHelper;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.resource.IDerivedStateComputer;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.validation.IResourceValidator;
import org.rmsched.dsl.syntax.RmsLexer;
import org.rmsched.dsl.syntax.SyntaxMessages;
import org.rmsched.dsl.syntax.Verbatim;
import org.rmsched.dsl.validation.RmsResourceValidator;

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

  @Override
  public Class<? extends XtextResource> bindXtextResource() {
    return RmsResource.class;
  }

  public Class<? extends IDerivedStateComputer> bindIDerivedStateComputer() {
    return ShopDeriver.class;
  }

  /** The grammar has no cross-references: a range declares names that the text does not spell. */
  @Override
  public Class<? extends ILinker> bindILinker() {
    return NoLinker.class;
  }

  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return RmsResourceValidator.class;
  }

  /** A linker with nothing to do. */
  public static class NoLinker implements ILinker {
    @Override
    public void linkModel(EObject model, IDiagnosticConsumer diagnostics) {}
  }

  public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
    return SyntaxMessages.class;
  }
}
