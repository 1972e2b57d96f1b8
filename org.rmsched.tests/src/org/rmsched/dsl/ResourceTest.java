package org.rmsched.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.model.shop.Shop;
import org.rmsched.testing.Models;
import org.rmsched.testing.Programs;

class ResourceTest {
  @TempDir private Path folder;

  private static ResourceSet resources() {
    RmsStandaloneSetup.doSetup();
    return new ResourceSetImpl();
  }

  private static URI uri(Path file) {
    return URI.createFileURI(file.toAbsolutePath().toString());
  }

  private static Optional<Shop> shopIn(Resource resource) {
    return resource.getContents().stream()
        .filter(Shop.class::isInstance)
        .map(Shop.class::cast)
        .findAny();
  }

  @Test
  void theManualsExampleCompilesAndPrintsWhatTheManualSays()
      throws IOException, InterruptedException {
    Programs.assertManualsExample("emf.md", folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"copy.xmi", "copy.rms"})
  void aShopFromSpreadsheetsIsSavedAndLoadedByEmfAlone(String name) throws IOException, BadInput {
    Path model = Path.of("examples/paint-line/paint-line.rms");
    Shop shop = shopIn(resources().getResource(uri(model), true)).orElseThrow();
    Resource copy = resources().createResource(uri(folder.resolve(name)));
    copy.getContents().add(EcoreUtil.copy(shop));
    copy.save(Map.of());
    assertEquals(
        Models.meaning(Engine.load(model)), Models.meaning(Engine.load(folder.resolve(name))));
    Shop loaded = shopIn(resources().getResource(uri(folder.resolve(name)), true)).orElseThrow();
    assertSame(loaded, loaded.getJobs().get(0).getFamily().eContainer());
    assertEquals(shop.getJobs().get(0).getDue(), loaded.getJobs().get(0).getDue());
  }

  @Test
  void aModelWithErrorsHasNoShopAndSaysWhere() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("m.rms"),
            "\ufeffmachines M\njob J { time 1  on N }",
            StandardCharsets.UTF_16LE);
    Resource resource = resources().getResource(uri(file), true);
    assertEquals(
        List.of("2:20"),
        resource.getErrors().stream()
            .map(error -> error.getLine() + ":" + error.getColumn())
            .toList());
    assertEquals(Optional.empty(), shopIn(resource));
  }

  @Test
  void aLoadedModelIsNotOverwritten() throws IOException {
    Path file = Files.writeString(folder.resolve("m.rms"), "// Mine.\n" + Models.SMALL);
    Resource resource = resources().getResource(uri(file), true);
    assertThrows(IOException.class, () -> resource.save(Map.of()));
    assertEquals("// Mine.\n" + Models.SMALL, Files.readString(file));
  }
}
