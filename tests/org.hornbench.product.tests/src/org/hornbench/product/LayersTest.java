package org.hornbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the product to the layers of docs/development.md. Each rule must also find its fault in made-up bundles. */
class LayersTest {
    @TempDir
    static Path folder;

    private static LayerRules product;
    private static LayerRules faulty;

    @BeforeAll
    static void readBundles() throws IOException {
        product = new LayerRules(BuiltBundle.allIn(Product.HOME));
        faulty = new LayerRules(new SampleInstallation(folder)
                .add(
                        "horn",
                        "Import-Package: org.hornbench.study",
                        "public interface Solver { void solve(); }",
                        "public class Stored { java.nio.file.Path path; }")
                .add("solver.a", "", "public class Shipped { org.hornbench.horn.Solver hidden; }")
                .add(
                        "study",
                        "",
                        "public class Search { public static void by(org.hornbench.horn.Solver s) { s.solve(); } }",
                        "public class Biased { org.hornbench.solver.a.Shipped shipped; String id = \"full-wave\"; }")
                .add(
                        "report",
                        "",
                        "public class Eager { Runnable later = () -> org.hornbench.study.Search.by(null); }",
                        "public class Kept { @Deprecated void of() { org.hornbench.study.Search.by(null); } }",
                        "public class Drawn { org.eclipse.swt.graphics.RGB colour; }")
                .add(
                        "batch",
                        "",
                        "public class Deciding { org.hornbench.study.Search search; }",
                        "public class Saving { void save() throws Exception { java.nio.file.Files.delete(null); } }")
                .add("ui", "", "public class Parsing { picocli.CommandLine line; org.hornbench.batch.Saving saving; }")
                .bundles());
    }

    private static Arguments rule(String name, Function<LayerRules, List<String>> rule, String fault) {
        return argumentSet(name, rule, fault);
    }

    static List<Arguments> rules() {
        return List.of(
                rule("dependencies point down", LayerRules::dependenciesPointDown, "horn has Import-Package"),
                rule("dependencies form no circle", LayerRules::dependenciesFormNoCircle, "horn needs [study]"),
                rule("the front ends are apart", LayerRules::frontEndsDoNotDependOnEachOther, "Parsing.saving"),
                rule("only batch sees picocli", LayerRules::onlyBatchSeesPicocli, "Parsing.line"),
                rule("only the window sees SWT", LayerRules::onlyTheWindowSeesSwt, "Drawn.colour"),
                rule("engines touch no files", LayerRules::enginesTouchNoFiles, "Stored.path"),
                rule("shipped plug-ins use only the API", LayerRules::shippedPluginsUseOnlyTheApi, "Shipped.hidden"),
                rule("nothing depends on them", LayerRules::nothingDependsOnAShippedPlugin, "Biased.shipped"),
                rule("output runs nothing", LayerRules::outputRunsNoSolverOrMeasurement, "Eager"),
                rule("batch uses no engine", LayerRules::batchUsesNoEngineOrWorkFlow, "Deciding.search"),
                rule("batch touches no files", LayerRules::batchReadsAndWritesNoFile, "Saving.save"));
    }

    @ParameterizedTest
    @MethodSource("rules")
    void theProductKeepsTheRule(Function<LayerRules, List<String>> rule, String fault) {
        assertTrue(rule.apply(faulty).toString().contains(fault), "The rule misses " + fault);
        assertEquals("", String.join("\n", rule.apply(product)));
    }

    @Test
    void aDeprecatedMemberMayRunASolver() {
        assertFalse(faulty.outputRunsNoSolverOrMeasurement().toString().contains("Kept"));
    }

    @Test
    void generalCodeNamesNoShippedPlugin() throws Exception {
        JsonObject installed = new Product(folder).run("plugins", "--json").json();
        Set<String> ids = new TreeSet<>();
        for (String kind : List.of("horn_types", "solvers", "drivers")) {
            for (JsonElement each : installed.getAsJsonArray(kind)) {
                if (isShipped(each.getAsJsonObject().get("bundle").getAsString())) {
                    ids.add(each.getAsJsonObject().get("id").getAsString());
                }
            }
        }
        assertEquals(List.of("Biased.java:1 names full-wave"), literals(folder, ids));
        assertEquals("", String.join("\n", literals(Product.ROOT, ids)));
    }

    private static boolean isShipped(String symbolicName) {
        return symbolicName.startsWith(BuiltBundle.PREFIX)
                && Layer.of(symbolicName.substring(BuiltBundle.PREFIX.length())) == Layer.SHIPPED_PLUGINS;
    }

    /** Reads the sources, since a class file cannot tell a literal from a use of the released DEFAULT_SOLVER. */
    private static List<String> literals(Path checkout, Set<String> ids) throws IOException {
        Path bundles = checkout.resolve("bundles");
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(bundles)) {
            for (Path file : files.filter(each -> each.toString().endsWith(".java"))
                    .sorted()
                    .toList()) {
                List<String> lines =
                        isShipped(bundles.relativize(file).getName(0).toString())
                                ? List.of()
                                : Files.readAllLines(file);
                for (int i = 0; i < lines.size(); i++) {
                    String line = lines.get(i).strip();
                    boolean exempt = line.matches("(/?\\*|//).*")
                            || file.endsWith("Catalog.java") && line.startsWith("String DEFAULT_SOLVER =")
                            // a horn type, which names its default solver as any type may
                            || file.endsWith("ContourList.java") && line.equals("return \"full-wave\";");
                    for (String id : ids) {
                        if (!exempt && line.contains('"' + id + '"')) {
                            found.add(file.getFileName() + ":" + (i + 1) + " names " + id);
                        }
                    }
                }
            }
        }
        return found;
    }
}
