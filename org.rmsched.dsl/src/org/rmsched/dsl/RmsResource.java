package org.rmsched.dsl;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.resource.DerivedStateAwareResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.rmsched.dsl.format.ShopWriter;
import org.rmsched.dsl.resolve.Analysed;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.resolve.Resolver;
import org.rmsched.dsl.rms.Model;
import org.rmsched.dsl.rms.RmsFactory;
import org.rmsched.dsl.text.Lines;
import org.rmsched.dsl.text.TextFiles;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.shop.Shop;

/**
 * A .rms file as an EMF resource. Its first root is the syntax tree. Its second is the {@link
 * Shop}, which is derived from that and from the spreadsheets; where there is none, {@link
 * #getErrors} says why.
 */
@NonNullByDefault({})
public class RmsResource extends DerivedStateAwareResource implements Analysed {
  private String text = "";
  private Optional<Path> file = Optional.empty();
  private Optional<Analysis> analysis = Optional.empty();

  /** Loads a text. Its spreadsheets are found from the file's folder, whatever the URI. */
  void load(String model, Optional<Path> place) throws IOException {
    file = place;
    load(new LazyStringInputStream(model), Map.of());
  }

  @Override
  public @NonNull Analysis analysis() {
    getContents();
    return analysis.orElseThrow();
  }

  /** Decodes as the product does: by the byte-order mark, or as UTF-8, or else as Windows-1252. */
  @Override
  protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    text =
        in instanceof LazyStringInputStream given
            ? given.getString()
            : TextFiles.decode(in.readNBytes(SizeLimits.FILE_BYTES + 1));
    super.doLoad(new LazyStringInputStream(text), options);
  }

  /** Most errors are found while the shop is derived, which Xtext would put off. */
  @Override
  public EList<Resource.Diagnostic> getErrors() {
    getContents();
    return super.getErrors();
  }

  @Override
  public EList<Resource.Diagnostic> getWarnings() {
    getContents();
    return super.getWarnings();
  }

  /** The resolver words these better, and lists no more than can be read. */
  @Override
  protected void addSyntaxErrors() {}

  /** Only a shop in a new resource is saved, as a model's comments would be lost. */
  @Override
  public void save(Map<?, ?> options) throws IOException {
    shopToSave(); // Before EMF opens the file, which empties it.
    super.save(options);
  }

  private Shop shopToSave() throws IOException {
    if (getParseResult() == null
        && getContents().size() == 1
        && getContents().get(0) instanceof Shop shop) {
      return shop;
    }
    throw new IOException(
        "To write a shop as a model, save it as the only root of a new resource.");
  }

  @Override
  public void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    Shop shop = shopToSave();
    Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    ShopWriter.write(shop, writer);
    writer.flush();
  }

  void deriveShop() {
    if (getParseResult() == null) {
      return;
    }
    if (getContents().isEmpty()) {
      getContents().add(RmsFactory.eINSTANCE.createModel());
    }
    Analysis resolved =
        Resolver.resolve(
            text, getParseResult(), (Model) getContents().get(0), file.or(this::fileOfUri));
    analysis = Optional.of(resolved);
    resolved.shop().ifPresent(getContents()::add);
    if (!resolved.diagnostics().isEmpty()) {
      Lines lines = new Lines(text);
      resolved
          .diagnostics()
          .forEach(
              found ->
                  (found.isError() ? getErrors() : getWarnings())
                      .add(Entry.of(found, lines, getURI())));
    }
  }

  void discardShop() {
    analysis.flatMap(Analysis::shop).ifPresent(getContents()::remove);
    analysis = Optional.empty();
  }

  private Optional<Path> fileOfUri() {
    URI local = getURI().isPlatformResource() ? CommonPlugin.resolve(getURI()) : getURI();
    return local.isFile() ? Optional.of(Path.of(local.toFileString())) : Optional.empty();
  }

  /** A finding as EMF has it. Lines and columns count from 1. */
  private record Entry(String getMessage, String getLocation, int getLine, int getColumn)
      implements Resource.Diagnostic {
    static Entry of(org.rmsched.dsl.diagnostic.Diagnostic found, Lines lines, URI uri) {
      int line = lines.lineOf(found.span().offset());
      return new Entry(
          found.message(),
          uri.toString(),
          line + 1,
          found.span().offset() - lines.span(line).offset() + 1);
    }
  }
}
