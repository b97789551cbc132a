package org.massinertia.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.massinertia");

  @Test
  void dataMovesOneWay() {
    var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String module :
        List.of("model", "geometry", "importer", "ontology", "engine", "db", "reports", "app")) {
      layers = layers.layer(module).definedBy("org.massinertia." + module + "..");
    }
    for (String module : List.of("geometry", "ontology", "engine", "db", "reports")) {
      layers = layers.whereLayer(module).mayOnlyAccessLayers("model");
    }
    layers
        .whereLayer("model")
        .mayNotAccessAnyLayer()
        .whereLayer("importer")
        .mayOnlyAccessLayers("model", "geometry")
        .check(PRODUCT);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.massinertia.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theReasonerUnderTheAgplStaysInOnePackage() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.massinertia.ontology.reasoner")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("openllet..")
        .check(PRODUCT);
  }
}
