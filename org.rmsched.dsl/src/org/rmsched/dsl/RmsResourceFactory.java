package org.rmsched.dsl;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Makes the resources of .rms files. Inside Eclipse, plugin.xml registers it. */
@NonNullByDefault({})
public class RmsResourceFactory implements Resource.Factory {
  @Override
  public Resource createResource(URI uri) {
    return RmsLanguage.createResource(uri);
  }
}
