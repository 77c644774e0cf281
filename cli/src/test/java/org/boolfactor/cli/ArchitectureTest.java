package org.boolfactor.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.boolfactor.Factorizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The dependency rules between the modules, and between the packages. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(
              location -> !location.contains("/test-classes/") && !location.contains("-tests.jar"))
          .importPackages("org.boolfactor");

  @ParameterizedTest
  @CsvSource({
    "core, core",
    "backend-exact, core|backend-heuristic",
    "backend-heuristic, core",
    "backend-ortools, core",
    "backend-gurobi, core",
    "formats, core",
    "options, core|formats",
    "cli, core|formats|options"
  })
  void aModuleUsesOnlyThoseBelowIt(String module, String below) {
    noClasses()
        .that(in(module))
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.boolfactor..")
                .and(DescribedPredicate.not(in(module + "|" + below))))
        .check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "com.google.ortools.., backend-ortools",
    "com.gurobi.., backend-gurobi",
    "picocli.., cli|options"
  })
  void aLibraryStaysInItsModule(String library, String module) {
    noClasses()
        .that(DescribedPredicate.not(in(module)))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  @Test
  void theInternalsOfCoreStayInCore() {
    classes()
        .that()
        .resideInAPackage("org.boolfactor.internal..")
        .should()
        .onlyHaveDependentClassesThat(in("core"))
        .check(PRODUCT);
  }

  @Test
  void theCoverageKernelsServeOnlyThePureJavaBackends() {
    classes()
        .that()
        .resideInAPackage("org.boolfactor.backend.heuristic.internal")
        .should()
        .onlyHaveDependentClassesThat(in("backend-exact|backend-heuristic"))
        .check(PRODUCT);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void coreNamesNoBackend() throws IOException {
    List<String> names =
        Factorizer.create().backends().names().stream().map(name -> '"' + name + '"').toList();
    try (Stream<Path> files = Files.walk(Invocation.ROOT.resolve("core/src/main/java"))) {
      assertThat(files.filter(Files::isRegularFile))
          .isNotEmpty()
          .allSatisfy(file -> assertThat(Files.readString(file)).doesNotContain(names));
    }
  }

  /** Tells a class's module by its jar or its build folder. */
  private static DescribedPredicate<JavaClass> in(String modules) {
    String place = ".*/(" + modules + ")/target/.*|.*/boolfactor-(" + modules + ")-[\\d.]+jar!.*";
    return DescribedPredicate.describe(
        "are in " + modules,
        type ->
            type.getBaseComponentType()
                .getSource()
                .map(source -> source.getUri().toString().matches(place))
                .orElse(false));
  }
}
