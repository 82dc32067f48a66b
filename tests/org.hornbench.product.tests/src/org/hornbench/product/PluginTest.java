package org.hornbench.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/**
 * Builds the example plug-ins and the three templates with Maven, outside the reactor, and loads them into the product.
 */
@ResourceLock("the display and the log")
class PluginTest {
    private static final List<String> KINDS = List.of(
            "horn",
            "solver",
            "figure",
            "step",
            "procedure",
            "driver",
            "format",
            "editor",
            "view",
            "perspective",
            "task");

    @TempDir
    static Path folder;

    private static Product product() {
        return new Product(
                folder,
                Map.of(
                        "HORNBENCH_STATE",
                        folder.resolve("state").toString(),
                        "HORNBENCH_JAVA_OPTIONS",
                        "-Dhornbench.plugin.patience=4"));
    }

    @BeforeAll
    static void build() throws Exception {
        for (String kind : KINDS) {
            assertEquals(0, product().run("new-plugin", kind, "own-" + kind).status());
        }
        assertEquals(
                0,
                new ProcessBuilder(
                                "cp",
                                "-R",
                                Product.HOME.resolve("examples/plugins").toString(),
                                "examples")
                        .directory(folder.toFile())
                        .start()
                        .waitFor());
        Files.writeString(
                folder.resolve("pom.xml"),
                """
                <project><modelVersion>4.0.0</modelVersion>
                <groupId>a</groupId><artifactId>a</artifactId><version>1</version>
                <packaging>pom</packaging><modules><module>examples</module>"""
                        + KINDS.stream()
                                .map(kind -> "<module>own-" + kind + "</module>")
                                .collect(Collectors.joining()) + "</modules></project>");
        Path logFile = folder.resolve("maven.log");
        Process maven = new ProcessBuilder(
                        Path.of(System.getProperty("maven.home"), "bin/mvn").toString(),
                        "-B",
                        "-ntp",
                        "package",
                        "-Dmaven.compiler.fork=false", // this Maven runs on a JDK that will do
                        "-Dhornbench.home=" + Product.HOME)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(logFile.toFile())
                .start();
        Product.Result built = new Product.Running(maven, logFile, logFile).finish();
        String log = built.out();
        assertEquals(0, built.status(), log);
        assertEquals(
                KINDS.size() + 3, // and the three examples
                log.lines()
                        .filter(line -> line.matches(".*Tests run: [1-9], Failures: 0, Errors: 0, Skipped: 0"))
                        .count(),
                log);
        Path jars = Files.createDirectories(folder.resolve("jars"));
        try (Stream<Path> found =
                Files.find(folder, 4, (file, about) -> file.toString().matches(".*/target/[^/]*\\.jar"))) {
            for (Path jar : found.toList()) {
                Files.copy(jar, jars.resolve(jar.getFileName()));
            }
        }
    }

    private static void brokenJar(String name, String headers, String source) throws IOException {
        Path classes = Files.createDirectories(folder.resolve("classes/" + name));
        Path file = Files.writeString(
                classes.resolve("A.java"),
                "package " + name
                        + "; import java.util.*; import org.hornbench.horn.*; import org.hornbench.core.parameter.*; "
                        + source);
        Files.writeString(
                classes.resolve("a.xml"),
                "<scr:component xmlns:scr='http://www.osgi.org/xmlns/scr/v1.3.0' name='" + name
                        + "'><implementation class='" + name
                        + ".A'/><service><provide interface='org.hornbench.horn.HornType'/></service></scr:component>");
        Path manifest = Files.writeString(
                folder.resolve("manifest"),
                "Bundle-ManifestVersion: 2\nBundle-SymbolicName: " + name + "\nDynamicImport-Package: *\n" + headers
                        + "\n");
        assertEquals(
                0,
                ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "-proc:none",
                                "-cp",
                                Product.HOME + "/hornbench.jar",
                                "-d",
                                classes.toString(),
                                file.toString()));
        assertEquals(
                0,
                ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "cfm",
                                folder + "/state/plugins/" + name + ".jar",
                                manifest.toString(),
                                "-C",
                                classes.toString(),
                                "."));
    }

    private static void brokenHorn(String name, String id, String constructor) throws IOException {
        brokenJar(
                name,
                "Service-Component: a.xml",
                "public class A implements HornType { public A() throws Exception {" + constructor
                        + "} public String id() { return " + id
                        + "; } public String label() { return \"A\"; } public List<Parameter<?>> parameters()"
                        + " { return List.of(); } public Geometry build(Values v) { throw new"
                        + " IllegalStateException(\"oops\"); } }");
    }

    @Test
    void aThirdPartysHornIsSimulatedAndOptimisedAndNamedWhenItIsMissing() throws Exception {
        String design = "examples/diagonal/diagonal.horn.toml";
        assertEquals(
                0,
                product()
                        .run("optimize", design, "--plugin-dir", "jars", "--trials", "4", "-o", "best.horn.toml")
                        .status());
        Product.Result result = product().run("--plugin-dir=jars", "simulate", "best.horn.toml", "--json");
        assertEquals(-16, result.number(0, "beam.cross_polar_db"), 1.5); // the lobes of a diagonal horn's ideal field
        product().run("run", Product.example("survey.job.toml"), "--slurm=2", "--out=cluster", "--plugin-dir=jars");
        assertTrue(Files.readString(folder.resolve("cluster/slurm.sh"))
                .contains("'--plugin-dir=" + folder.toRealPath().resolve("jars") + "'"));
        Files.copy(folder.resolve("jars/diagonal-1.0.0.jar"), folder.resolve("beside-the-design.jar"));
        Product.Result missing = product().run("simulate", "best.horn.toml");
        assertEquals(2, missing.status());
        assertTrue(missing.err().contains("needs the plug-in \"org.example.diagonal\""), missing.err());
    }

    private static String coneForOwnSolver() throws IOException {
        Files.writeString(folder.resolve("cone.horn.toml"), """
                format = 1
                type = "conical-smooth"
                frequency = "3.8 GHz"
                [horn]
                feed_radius = "28 mm"
                aperture_radius = "120 mm"
                flare_length = "500 mm"
                [solver]
                name = "own-solver"
                """);
        return "cone.horn.toml";
    }

    @Test
    void aThirdPartysSolverTakesItsSettingsAndServesASearch() throws Exception {
        Product.Result search = product()
                .run(
                        "optimize",
                        coneForOwnSolver(),
                        "--plugin-dir",
                        "jars",
                        "--trials",
                        "8",
                        "--set",
                        "rings=40",
                        "-o",
                        "rings.horn.toml");
        assertEquals(0, search.status(), search.err());
        assertTrue(Files.readString(folder.resolve("rings.horn.toml")).contains("rings = 40"));
        Product.Result result = product().run("simulate", "rings.horn.toml", "--plugin-dir", "jars", "--json");
        assertEquals(1, result.number(0, "vswr"), 1e-12); // it takes the horn as matched, as none of ours does
    }

    @Test
    void aNewProjectsExampleRuns() throws Exception {
        assertEquals(
                1,
                product()
                        .run("simulate", "own-horn/example.horn.toml", "--plugin-dir", "own-horn/target", "--json")
                        .number(0, "power_balance"),
                1e-5);
    }

    @Test
    void everyKindOfNewProjectLoadsWithNoWarning() throws Exception {
        Product.Result result = new Product(Files.createDirectories(folder.resolve("kinds")))
                .run("plugins", "--json", "--plugin-dir", "../jars");
        assertEquals("", result.err());
        Map.of("solvers", "solver", "figures", "figure", "steps", "step", "procedures", "procedure", "tasks", "task")
                .forEach((key, kind) ->
                        assertTrue(result.json().get(key).toString().contains("\"own-" + kind + "\""), key));
    }

    /** The task's own test holds its numbers. The window's tests show that any task is a form. */
    @Test
    void aPlugInsTaskIsACommandAndAStepOfAJob() throws Exception {
        Path place = Files.createDirectories(folder.resolve("task"));
        Files.copy(Path.of(Product.example("conical-smooth.horn.toml")), place.resolve("a.horn.toml"));
        Path jar = Files.copy(
                folder.resolve("jars/own-task-1.0.0.jar"),
                Files.createDirectories(place.resolve("state/plugins")).resolve("a.jar"));
        var product = new Product(place);
        assertTrue(product.run("own-task", "--help")
                .out()
                .matches("(?s).*--length=LENGTH +The length of the range. Default: 5000 mm.*"));
        Product.Result command = product.run("own-task", "a.horn.toml", "--length", "1m", "--json", "--out", "out");
        assertEquals(2 * 0.24 * 0.24 * 3.8e9 / 299_792_458, command.number(0, "far_field_m"), 1e-9);
        assertTrue(product.list("out").containsAll(List.of("report.html", "results.csv", "results.json")));

        Files.writeString(place.resolve("a.job.toml"), """
                format = 1
                [steps.range]
                command = "own-task"
                each = ["*.horn.toml"]
                arguments = ["--length", "1m", "--check"]
                """);
        assertEquals(1, product.run("run", "a.job.toml").status());
        assertEquals(command.out(), Files.readString(place.resolve("a-results/range/a/output.json")));
        try (var zip = FileSystems.newFileSystem(jar)) {
            Files.writeString(zip.getPath("changed.txt"), "A new build may give other results.");
        }
        assertEquals(
                "Item 1 of 1: range/a", product.run("run", "a.job.toml").err().strip());
    }

    @Test
    void brokenPlugInsAreNamedWithTheirReasonsAndTakeNothingDown() throws Exception {
        Path own = Files.createDirectories(folder.resolve("state/plugins"));
        Files.writeString(own.resolve("text.jar"), "no jar");
        brokenJar("needy", "Import-Package: org.nowhere", "public class A {}");
        brokenJar(
                "starter",
                "Bundle-Activator: starter.A",
                "import org.osgi.framework.*; public class A implements BundleActivator { public void"
                        + " stop(BundleContext c) {} public void start(BundleContext c) { throw new"
                        + " Error(\"no start\"); } }");
        brokenHorn("hangs", "\"hangs\"", "while (true) try { Thread.sleep(999); } catch (Exception e) {}");
        brokenHorn("thrower", "\"thrower\"", "throw new Exception();");
        brokenHorn("nameless", "null", "");
        brokenHorn("twin", "\"conical-smooth\"", "");
        brokenHorn("late", "\"late\"", "");
        try {
            JsonObject listed =
                    product().run("plugins", "--json", "--plugin-dir", "jars").json();
            Map.of(
                            "text",
                            "cannot be installed",
                            "needy",
                            "org.nowhere",
                            "starter",
                            "no start",
                            "hangs",
                            "It hangs",
                            "thrower",
                            "fails as it is made",
                            "nameless",
                            "gives null",
                            "twin",
                            "is taken")
                    .forEach((name, reason) -> assertTrue(
                            listed.getAsJsonArray("warnings").asList().stream()
                                    .anyMatch(warning ->
                                            warning.getAsString().matches(".*" + name + "\\.jar: .*" + reason + ".*")),
                            name + listed.get("jars")));
            Map.of("horn_types", "own-horn", "formats", "own-format", "drivers", "gs232")
                    .forEach((kind, id) -> assertTrue(
                            listed.get(kind)
                                    .toString()
                                    .contains("{\"id\":\"" + id + "\",\"bundle\":\"org.example." + id + "\""),
                            id));
            Files.delete(own.resolve("hangs.jar"));
            Files.writeString(folder.resolve("late.horn.toml"), "format = 1\ntype = \"late\"\n");
            assertTrue(product()
                    .run("simulate", "late.horn.toml")
                    .err()
                    .contains("The plug-in late does not work. It fails in build:"
                            + " java.lang.IllegalStateException: oops."));
        } finally {
            Files.move(own, own.resolveSibling("removed"));
        }
    }

    @Test
    void aRunningWindowFindsAJarThatIsDroppedIn() throws Exception {
        assumeTrue(System.getenv("DISPLAY") != null, "There is no display");
        Path dropped = Files.createDirectories(folder.resolve("dropped"));
        Path temporary = Files.createDirectories(folder.resolve("temporary"));
        Product.Running window = new Product(
                        folder,
                        Map.of(
                                "HORNBENCH_STATE",
                                folder.resolve("window").toString(),
                                "TMPDIR",
                                temporary.toString(),
                                "HORNBENCH_JAVA_OPTIONS",
                                "-Xlog:class+load:file=loaded"))
                .start("workbench", "--plugin-dir", "dropped", coneForOwnSolver());
        try {
            window.waitUntil(() -> new ProcessBuilder("xdotool", "search", "--name", "^cone.horn.toml - Design")
                            .start()
                            .waitFor()
                    == 0);
            Files.copy(folder.resolve("jars/own-solver-1.0.0.jar"), dropped.resolve("solver.jar"));
            window.waitUntil(() -> Files.readString(folder.resolve("loaded"))
                    .contains("MySolver$Aperture ")); // so the open editor has simulated it
            assertEquals(
                    1,
                    product().list("temporary").stream()
                            .filter(name -> name.startsWith("hornbench-run"))
                            .count());
        } finally {
            window.process().destroyForcibly().waitFor();
        }
        assertTimeoutPreemptively(
                Duration.ofSeconds(60),
                () -> {
                    while (product().list("temporary").stream().anyMatch(name -> name.startsWith("hornbench-run"))) {
                        Thread.sleep(100);
                    }
                },
                "A killed run leaves its configuration behind");
    }

    @Test
    void aFileOnTheCommandLineOpensInItsPlugInsEditorAndPerspective() throws Exception {
        assumeTrue(System.getenv("DISPLAY") != null, "There is no display");
        Product.Running window = new Product(
                        folder, Map.of("HORNBENCH_STATE", folder.resolve("feed").toString()))
                .start("workbench", "--plugin-dir", "examples/feedline/target", "examples/feedline/receiver.feedline");
        try {
            window.waitUntil(() -> new ProcessBuilder("xdotool", "search", "--name", "^receiver.feedline - Feed line")
                            .start()
                            .waitFor()
                    == 0);
        } finally {
            window.process().destroyForcibly().waitFor();
        }
    }

    @Test
    void theEnginesWorkAsPlainJars() throws Exception {
        String design = Product.example("conical-smooth.horn.toml");
        Process java = new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/java",
                        "-cp",
                        Product.HOME + "/hornbench.jar",
                        Product.example("PlainJars.java"),
                        design)
                .start();
        String out = new String(java.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, java.waitFor(), new String(java.getErrorStream().readAllBytes(), UTF_8));
        assertEquals(
                new Product(folder).run("simulate", design, "--json").number(0, "beam.directivity_dbi"),
                Double.parseDouble(out.split(" ")[2]),
                1e-9);
    }
}
