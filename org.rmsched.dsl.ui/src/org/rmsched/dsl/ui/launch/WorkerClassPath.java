package org.rmsched.dsl.ui.launch;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.wiring.BundleWiring;
import org.rmsched.api.worker.Worker;

/** Finds, among the running bundles, the files that the solver's process needs. */
final class WorkerClassPath {
  private WorkerClassPath() {}

  /** The worker, all it requires, and the fragment with this platform's native library. */
  static List<Path> find() {
    Set<Bundle> bundles = new LinkedHashSet<>();
    addWithRequired(FrameworkUtil.getBundle(Worker.class), bundles);
    List.copyOf(bundles)
        .forEach(
            bundle ->
                Optional.ofNullable(Platform.getFragments(bundle))
                    .ifPresent(fragments -> bundles.addAll(List.of(fragments))));
    // A bundle that runs from a development workspace has its classes in a subfolder.
    return bundles.stream()
        .flatMap(bundle -> FileLocator.getBundleFileLocation(bundle).stream())
        .map(File::toPath)
        .flatMap(path -> Stream.of(path, path.resolve("target/classes"), path.resolve("bin")))
        .filter(Files::exists)
        .toList();
  }

  private static void addWithRequired(Bundle bundle, Set<Bundle> bundles) {
    if (bundles.add(bundle)) {
      bundle
          .adapt(BundleWiring.class)
          .getRequiredWires(BundleNamespace.BUNDLE_NAMESPACE)
          .forEach(wire -> addWithRequired(wire.getProvider().getBundle(), bundles));
    }
  }
}
