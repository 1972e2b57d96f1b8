package org.rmsched.dsl;

import com.google.inject.Injector;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.resolve.Resolver;

/** The language's front door: text in, analysis out. Safe to call from several threads. */
@NonNullByDefault
public final class RmsLanguage {
  private RmsLanguage() {}

  /** Xtext is set up on first use, which a benchmark file never causes. */
  private static final class Setup {
    static final Injector INJECTOR = new RmsStandaloneSetup().createInjectorAndDoEMFRegistration();
  }

  /** Sets Xtext up now, which takes most of a second, so that a later analysis need not. */
  public static void prepare() {
    Setup.INJECTOR.getInstance(IParser.class);
  }

  /** Parses and validates a model. Whatever the text, the answer is an analysis. */
  public static Analysis analyze(String text) {
    return analyze(text, Optional.empty());
  }

  /** The same for a model that has a file, from whose folder its spreadsheets are found. */
  public static Analysis analyze(String text, Optional<Path> file) {
    return Resolver.resolve(text, parse(text), file);
  }

  /** Parses a model, without validating it. */
  public static IParseResult parse(String text) {
    return Setup.INJECTOR.getInstance(IParser.class).parse(new StringReader(text));
  }
}
