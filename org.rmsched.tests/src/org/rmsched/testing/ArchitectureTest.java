package org.rmsched.testing;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import org.junit.jupiter.api.Test;

/** The arrows of docs/architecture.md. The bundles' manifests enforce those between bundles. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .importPackages("org.rmsched");

  @Test
  void onlyTheSolversInputKnowsTheLanguage() {
    noClasses()
        .that()
        .resideInAPackage("org.rmsched.solver..")
        .and()
        .resideOutsideOfPackage("..solver.input")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.rmsched.dsl..")
        .check(PRODUCT);
  }

  @Test
  void theSolverAndTheCommandsKnowNeitherEmfNorEclipse() {
    noClasses()
        .that()
        .resideInAnyPackage("org.rmsched.solver..", "org.rmsched.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.eclipse.emf..", "org.eclipse.xtext..", "org.eclipse.core..", "org.eclipse.swt..")
        .check(PRODUCT);
  }

  @Test
  void theProblemAndTheSearchNeedNoNativeLibrary() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..solver.problem",
"..solver.schedule",
            "..solver.makespan..",
            "..solver.presolve",
            "..solver.timed..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google.ortools..", "..solver.natives")
        .check(PRODUCT);
  }

  @Test
  void theSolversPackagesHaveNoCycles() {
    SlicesRuleDefinition.slices()
        .matching("org.rmsched.solver.(**)")
        .should()
        .beFreeOfCycles()
        .check(PRODUCT);
  }
}
