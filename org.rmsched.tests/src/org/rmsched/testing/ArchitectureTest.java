package org.rmsched.testing;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rmsched.api.input.BenchmarkReader;
import org.rmsched.model.shop.Unit;
import org.rmsched.solver.Solver;
import org.rmsched.solver.compile.Problems;

/** The arrows of docs/architecture.md. The bundles' manifests enforce those between bundles. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .importPackages("org.rmsched");

  @Test
  void onlyTheCompilerOfProblemsKnowsTheShop() {
    noClasses()
        .that()
        .resideInAnyPackage("org.rmsched.solver..", "org.rmsched.report..")
        .and()
        .resideOutsideOfPackage("..solver.compile")
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAnyPackage("org.rmsched.model.shop..", "org.eclipse.emf..")
                .and(DescribedPredicate.not(JavaClass.Predicates.equivalentTo(Unit.class))))
        .check(PRODUCT);
  }

  @Test
  void theSolverKnowsNoLanguageAndNoReport() {
    noClasses()
        .that()
        .resideInAnyPackage("org.rmsched.model..", "org.rmsched.solver..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.rmsched.dsl..", "org.rmsched.report..", "org.rmsched.api..", "org.eclipse.xtext..")
        .check(PRODUCT);
  }

  @Test
  void theRowsOfSheetsKnowNoShop() {
    noClasses()
        .that()
        .resideInAPackage("..dsl.rows")
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAnyPackage(
                    "org.rmsched.model.shop..", "..dsl.rms..", "..dsl.scope")
                .and(DescribedPredicate.not(JavaClass.Predicates.equivalentTo(Unit.class))))
        .check(PRODUCT);
  }

  @Test
  void theCommandsAndTheApiGoInThroughTheEngine() {
    noClasses()
        .that()
        .resideInAnyPackage("org.rmsched.cli..", "org.rmsched.api", "org.rmsched.api.worker")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Solver.class, Problems.class, BenchmarkReader.class)
        .check(PRODUCT);
  }

  @Test
  void theProblemAndTheSearchNeedNoNativeLibrary() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..solver.problem",
            "..solver.schedule",
            "..solver.presolve",
            "..solver.makespan..",
            "..solver.timed.search",
            "..solver.timed.lanes",
            "..solver.timed.tied",
            "..solver.timed.flow",
            "..solver.timed.stages",
            "..solver.timed.bound")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google.ortools..", "..solver.natives")
        .check(PRODUCT);
  }

  /** Generated code is left out: an EMF package and its implementation always know each other. */
  @Test
  void packagesHaveNoCycles() {
    JavaClasses written =
        PRODUCT.that(
            JavaClass.Predicates.resideOutsideOfPackages(
                "..model.shop..",
                "..dsl.rms..",
                "..dsl.parser..",
                "..dsl.services",
                "..dsl.serializer"));
    SlicesRuleDefinition.slices()
        .matching("org.rmsched.(**)")
        .should()
        .beFreeOfCycles()
        .check(written);
  }

  /** By their imports, as the workbench's classes are not on this class path. */
  @Test
  void theWorkbenchsPackagesUseOnlyThoseBelowThem() throws IOException {
    List<String> layers = List.of("support", "files", "editor", "wizard", "launch", "views", "ui");
    Pattern imported =
        Pattern.compile(
            "import org\\.rmsched\\.dsl\\.(?:ui\\.)?(" + String.join("|", layers) + ")\\.[A-Z]");
    int imports = 0;
    try (Stream<Path> files = Files.walk(Path.of("org.rmsched.dsl.ui/src"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        int own = layers.indexOf(file.getParent().getFileName().toString());
        String source = Files.readString(file);
        assertFalse(
            source.matches("(?s).*import org\\.rmsched\\.solver\\.(Solver|compile\\.Problems);.*"),
            file.toString());
        for (MatchResult use : imported.matcher(source).results().toList()) {
          assertTrue(layers.indexOf(use.group(1)) <= own, file + " uses " + use.group(1));
          imports++;
        }
      }
    }
    assertTrue(imports > 20, imports + " imports");
  }
}
