package org.flowproof;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the arrows between packages that docs/architecture.md draws. */
class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.flowproof");

    @ParameterizedTest
    @CsvSource({
        "instances, timefold study report reproduce cli web",
        "heuristic, exact timefold study report reproduce cli web",
        "exact, timefold study report reproduce cli web",
        "timefold, study report reproduce cli web",
        "study, report reproduce cli web",
        "report, reproduce cli web",
        "reproduce, cli",
        "cli, cli",
        "web, web"
    })
    void aPackageIsUsedOnlyFromAbove(String used, String users) {
        String[] allowed = Arrays.stream((used + " " + users).split(" "))
                .map(name -> "org.flowproof." + name + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideOutsideOfPackages(allowed)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.flowproof." + used + "..")
                .check(SOURCE);
    }

    @Test
    void theSolversNeedOnlyTheJdk() {
        classes()
                .that()
                .resideInAnyPackage("org.flowproof.shop..", "org.flowproof.heuristic..", "org.flowproof.exact..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("java..", "jdk.incubator.vector..", "org.jspecify..", "org.flowproof..")
                .check(SOURCE);
    }

    @Test
    void onlyTheEntryPointsUseQuarkus() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.flowproof.cli..", "org.flowproof.web..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta.enterprise..", "jakarta.ws..")
                .check(SOURCE);
    }

    @Test
    void packagesAreFreeOfCycles() {
        slices().matching("org.flowproof.(*)..").should().beFreeOfCycles().check(SOURCE);
    }
}
