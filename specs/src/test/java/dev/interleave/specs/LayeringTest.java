package dev.interleave.specs;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Data flows one way through the packages. */
class LayeringTest {
    private static final String API = "dev.interleave";
    private static final String CLI = API + ".cli..";

    /** Each may use those before it. The map is their only list, so it cannot go stale. */
    private static final List<String> LAYERS = packagesIn(Path.of("../docs/architecture.md"));

    /** The part of the API that drives the layers. The rest of it is values, which any layer may use. */
    private static final DescribedPredicate<JavaClass> FACADE = inApi(
            "Checker",
            "Replayer",
            "Model",
            "ModelNames",
            "CompiledModel",
            "PragmaOptions",
            "Catalogue",
            "Spec",
            "SpecCheck",
            "StateDiagram");

    private static final DescribedPredicate<JavaClass> REPORTS =
            inApi("Report", "OutcomeReport", "SpecResult", "ReplayResult", "RunResult");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages(API);

    @Test
    void everyPackageHasAPlaceInTheOrder() {
        classes()
                .should()
                .resideInAnyPackage(packages(LAYERS))
                .orShould()
                .resideInAnyPackage(API, CLI)
                .check(PRODUCT);
    }

    @Test
    void aLayerUsesOnlyThoseBeforeIt() {
        for (int boundary = 1; boundary < LAYERS.size(); boundary++) {
            noClasses()
                    .that(inLayers(LAYERS.subList(0, boundary)))
                    .should()
                    .dependOnClassesThat(inLayers(LAYERS.subList(boundary, LAYERS.size())))
                    .check(PRODUCT);
        }
    }

    @Test
    void layersUseOnlyTheValuesOfTheApi() {
        noClasses()
                .that(inLayers(LAYERS))
                .should()
                .dependOnClassesThat(FACADE.or(resideInAPackage(CLI)))
                .check(PRODUCT);
    }

    @Test
    void valuesDoNotUseTheLayers() {
        noClasses()
                .that(resideInAPackage(API).and(not(FACADE)).and(not(REPORTS).and(not(inApi("InputException")))))
                .should()
                .dependOnClassesThat(inLayers(LAYERS).or(FACADE))
                .check(PRODUCT);
    }

    @Test
    void reportsUseTheLayersOnlyToPrintAndErrorsOnlyToSuggestNames() {
        noClasses()
                .that(REPORTS)
                .should()
                .dependOnClassesThat(inLayers(LAYERS).and(not(inLayers(List.of("report")))))
                .check(PRODUCT);
        noClasses()
                .that(inApi("InputException"))
                .should()
                .dependOnClassesThat(inLayers(LAYERS).and(not(inLayers(List.of("source")))))
                .check(PRODUCT);
    }

    @Test
    void theCommandLineUsesOnlyTheApi() {
        noClasses()
                .that(resideInAPackage(CLI))
                .should()
                .dependOnClassesThat(inLayers(LAYERS))
                .check(PRODUCT);
    }

    @Test
    void theLibraryPrintsNothing() {
        noClasses()
                .that(not(resideInAPackage(CLI)))
                .should(ACCESS_STANDARD_STREAMS)
                .check(PRODUCT);
    }

    private static List<String> packagesIn(Path map) {
        try {
            return Pattern.compile("(?m)^\\| `([a-z]+)` \\|")
                    .matcher(Files.readString(map))
                    .results()
                    .map(row -> row.group(1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static DescribedPredicate<JavaClass> inLayers(List<String> layers) {
        return resideInAnyPackage(packages(layers));
    }

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> API + "." + layer + "..").toArray(String[]::new);
    }

    /** These classes of the API, with their nested classes. */
    private static DescribedPredicate<JavaClass> inApi(String... names) {
        String pattern = API + "\\.(" + String.join("|", names) + ")(\\$.*)?";
        return describe("are " + List.of(names), type -> type.getName().matches(pattern));
    }
}
