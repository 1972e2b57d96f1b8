package org.rmsched.dsl;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.IResourceFactory;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.validation.RmsValidator;

/** The language's front door: text in, analysis out. Safe to call from several threads. */
@NonNullByDefault
public final class RmsLanguage {
  /** Of a resource whose text did not come through its URI. */
  private static final URI UNNAMED = URI.createURI("text:/model.rms");

  private RmsLanguage() {}

  /** Xtext is set up on first use, which a benchmark file never causes. */
  private static final class Setup {
    static final Injector INJECTOR = new RmsStandaloneSetup().createInjectorAndDoEMFRegistration();
  }

  /** Sets Xtext up now, which takes most of a second, so that a later analysis need not. */
  public static void prepare() {
    createResource(UNNAMED);
  }

  static RmsResource createResource(URI uri) {
    return (RmsResource) Setup.INJECTOR.getInstance(IResourceFactory.class).createResource(uri);
  }

  /** Loads and validates a model. Whatever the text, the answer is an analysis. */
  public static Analysis analyze(String text) {
    return analyze(text, Optional.empty());
  }

  /** The same for a model that has a file, from whose folder its spreadsheets are found. */
  public static Analysis analyze(String text, Optional<Path> file) {
    RmsResource resource = createResource(UNNAMED);
    new ResourceSetImpl().getResources().add(resource);
    try {
      resource.load(text, file);
    } catch (IOException e) {
      throw new UncheckedIOException(e); // Reading a string does not fail.
    }
    Analysis analysis =
        resource
            .analysis()
            .with(Setup.INJECTOR.getInstance(RmsValidator.class).diagnostics(resource));
    // Whoever keeps only the shop must not keep the text and its syntax tree alive through it.
    analysis.shop().ifPresent(resource.getContents()::remove);
    return analysis;
  }

  /** Parses a model, without validating it. */
  public static IParseResult parse(String text) {
    return Setup.INJECTOR.getInstance(IParser.class).parse(new StringReader(text));
  }
}
