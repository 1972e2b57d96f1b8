package org.rmsched.dsl.ui.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;
import org.rmsched.dsl.text.TextFiles;
import org.rmsched.model.SizeLimits;

/** Lets the editor find a model's encoding as the command line does. */
public final class EncodingDescriber implements IContentDescriber {
  private static final List<byte[]> MARKS =
      List.of(
          IContentDescription.BOM_UTF_8,
          IContentDescription.BOM_UTF_16BE,
          IContentDescription.BOM_UTF_16LE);

  @Override
  public int describe(InputStream contents, IContentDescription description) throws IOException {
    if (description != null && description.isRequested(IContentDescription.CHARSET)) {
      byte[] bytes = contents.readNBytes(SizeLimits.FILE_BYTES);
      Optional<byte[]> mark =
          MARKS.stream()
              .filter(bom -> Arrays.equals(bom, Arrays.copyOf(bytes, bom.length)))
              .findFirst();
      if (mark.isPresent()) {
        description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark.get());
      } else {
        description.setProperty(IContentDescription.CHARSET, TextFiles.charsetOf(bytes).name());
      }
    }
    return VALID;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }
}
