package org.hornbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plug-ins that add steps and procedures, import from other jars, or add to the window, in the built product. */
class ServicePluginTest {
    private static final String STEP = "org.hornbench.efficiency.processing.Operation";
    private static final String CORE =
            "org.hornbench.core,org.hornbench.core.parameter,org.hornbench.core.pattern,org.hornbench.core.units,";
    private static final String STEP_IMPORTS = "Import-Package: " + CORE + "org.hornbench.efficiency.processing";
    private static final String COMPONENT = """
            <scr:component xmlns:scr='http://www.osgi.org/xmlns/scr/v1.3.0' name='CLASS'>
            <implementation class='CLASS'/><service><provide interface='SERVICE'/></service></scr:component>""";
    private static final String VIEW = """
            public class View implements org.hornbench.ui.ViewKind {
                public String id() { return "view"; }
                public String label() { return "View"; }
                public void create(org.eclipse.swt.widgets.Composite parent, org.hornbench.ui.Workbench workbench) {}
            }""";

    @TempDir
    private Path folder = Path.of("");

    private Product.Result run(String... arguments) throws Exception {
        return new Product(folder).run(arguments);
    }

    /** Writes a jar. Each source is a public class in the package of the jar's name, and some are components. */
    private void jar(String file, String name, String headers, Map<String, String> services, String... sources)
            throws IOException {
        Path classes = Files.createDirectories(folder.resolve("classes/" + file));
        List<String> javac = new ArrayList<>(List.of("-proc:none", "-d", classes.toString(), "-cp"));
        javac.add(String.join(
                File.pathSeparator,
                Product.HOME + "/hornbench.jar",
                String.join(File.pathSeparator, windowJars()),
                folder + "/classes/plugins/library.jar"));
        for (String source : sources) {
            String type = source.replaceFirst("(?s).*?public (?:final )?class (\\w+).*", "$1");
            javac.add(Files.writeString(classes.resolve(type + ".java"), "package " + name + ";\n" + source)
                    .toString());
        }
        for (Map.Entry<String, String> service : services.entrySet()) {
            String description = COMPONENT.replace("CLASS", name + "." + service.getKey());
            Files.writeString(
                    classes.resolve(service.getKey() + ".xml"), description.replace("SERVICE", service.getValue()));
        }
        Path manifest = Files.writeString(
                folder.resolve("manifest"),
                "Bundle-ManifestVersion: 2\nBundle-SymbolicName: " + name + "\n" + headers.replace(",", ",\n ") + "\n"
                        + (services.isEmpty() ? "" : "Service-Component: *.xml\n"));
        Files.createDirectories(folder.resolve(file).getParent());
        tool("javac", javac.toArray(String[]::new));
        tool("jar", "cfm", folder.resolve(file).toString(), manifest.toString(), "-C", classes.toString(), ".");
    }

    private static List<String> windowJars() throws IOException {
        try (Stream<Path> files = Files.list(Product.HOME.resolve("plugins"))) {
            return files.filter(
                            file -> file.getFileName().toString().matches("org\\.(hornbench\\.ui_|eclipse\\.swt).*"))
                    .map(Path::toString)
                    .toList();
        }
    }

    private static void tool(String name, String... arguments) {
        assertEquals(0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments));
    }

    /** Returns a template of new-plugin, without the annotation that only its Maven build has. */
    private static String template(String type, String id) throws IOException {
        return Files.readString(Product.ROOT.resolve(
                        "bundles/org.hornbench.app/src/org/hornbench/app/plugins/templates/" + type + ".txt"))
                .replaceAll("(?m)^(package |import org.osgi|@Component).*", "")
                .replace("@ID@", id);
    }

    private static String step(String type, String help, String apply) {
        return """
                import java.nio.file.*;
                import java.util.*;
                import org.hornbench.core.parameter.*;
                import org.hornbench.core.pattern.*;
                import org.hornbench.efficiency.processing.*;
                public class TYPE implements Operation {
                    public String id() { return "TYPE".toLowerCase(Locale.ROOT); }
                    public String help() { return HELP; }
                    public List<Parameter<?>> parameters() { return List.of(); }
                    public List<Pattern> apply(List<Pattern> patterns, Values values) { APPLY return patterns; }
                }""".replace("TYPE", type).replace("HELP", help).replace("APPLY", apply);
    }

    private void labJar() throws IOException {
        jar(
                "plugins/lab.jar",
                "lab",
                STEP_IMPORTS + ",org.hornbench.instrument,org.hornbench.measurement",
                Map.of("MyStep", STEP, "MyProcedure", "org.hornbench.measurement.Routine"),
                template("MyStep", "crop"),
                template("MyProcedure", "averaged-cut"));
    }

    private void range(String procedure) throws IOException {
        String rows = IntStream.rangeClosed(-180, 180)
                .mapToObj(degrees -> degrees + "," + Math.max(-60, -degrees * degrees / 50.0) + "\n")
                .collect(Collectors.joining());
        Files.writeString(folder.resolve("beam.csv"), "angle_deg,level_db\n" + rows);
        Files.writeString(
                folder.resolve("a.range.toml"),
                "format = 1\n[procedure]\nfrequency = '3.8 GHz'\nattenuation = '25 dB'\n" + procedure
                        + "\n[instruments.range]\ndriver = 'simulated'\nantenna = 'beam.csv'\n");
    }

    @Test
    void aPlugInsProcedureRecordsResumesAndIsReadLaterThroughItsStep() throws Exception {
        labJar();
        range("kind = 'averaged-cut'");
        assertEquals(
                91,
                run("record", "a.range.toml", "--dry-run", "--json", "--plugin-dir=plugins")
                        .number(0, "samples"));
        assertEquals(
                0,
                run("record", "a.range.toml", "--out=out", "--plugin-dir=plugins")
                        .status());
        Path samples = folder.resolve("out/samples.csv");
        List<String> first = Files.readAllLines(samples).subList(0, 40);
        Files.write(samples, first);
        double width = run("record", "a.range.toml", "--out=out", "--resume", "--json", "--plugin-dir=plugins")
                .number(0, "beam.hpbw_deg");
        assertEquals(2 * Math.sqrt(50 * 3.0103), width, 0.2);
        assertEquals(first, Files.readAllLines(samples).subList(0, 40));
        assertEquals(92, Files.readAllLines(samples).size());

        Product.Result read = run("efficiency", "out", "--step", "crop limit=40deg", "--json", "--plugin-dir=plugins");
        assertEquals(width, read.number(0, "beam.hpbw_deg"), 0.05);
        assertTrue(read.out().contains("Cropped at 40 deg."), read.out());
        Product.Result missing = run("efficiency", "out");
        assertEquals(2, missing.status());
        assertTrue(
                missing.err().matches("(?s).*range.toml:5: .* \"averaged-cut\" is not installed.*plug-in.*"),
                missing.err());
    }

    @Test
    void aShippedProcedureTakesAPlugInsStep() throws Exception {
        labJar();
        range("kind = 'pattern'\ncuts = 1\npolarisation = 'co'\nstep = '4 deg'\nsteps = 'crop limit=60deg'");
        Product.Result result = run("record", "a.range.toml", "--out=out", "--json", "--plugin-dir=plugins");
        assertTrue(result.json().toString().contains("Cropped at 60 deg."), result.out());
    }

    @Test
    void withoutAWindowItsJarsRestAndOthersGiveWhatTheyCan() throws Exception {
        String optional = "org.hornbench.ui;resolution:=optional,org.eclipse.swt.widgets;resolution:=optional";
        String view = "org.hornbench.ui.ViewKind";
        labJar();
        jar(
                "plugins/view.jar",
                "view",
                "Import-Package: org.hornbench.ui,org.eclipse.swt.widgets\nExport-Package: view",
                Map.of("View", view),
                VIEW);
        jar("plugins/upon.jar", "upon", "Import-Package: view", Map.of(), "public class A {}");
        jar("plugins/swt.jar", "swt", "Require-Bundle: org.eclipse.swt", Map.of(), "public class A {}");
        jar(
                "plugins/mixed.jar",
                "mixed",
                STEP_IMPORTS + "," + optional,
                Map.of("View", view, "Mixed", STEP),
                VIEW,
                step("Mixed", "\"\"", ""));
        Product.Result result = run("plugins", "--json", "--plugin-dir=plugins");
        JsonObject listed = result.json();
        assertEquals("", result.err());
        assertEquals("[]", listed.get("warnings").toString());
        List<String> resting = listed.getAsJsonArray("jars").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(jar -> jar.get("window_only").getAsBoolean())
                .map(jar -> jar.get("bundle").getAsString())
                .toList();
        assertEquals(List.of("swt", "upon", "view"), resting);
        assertTrue(listed.get("steps").toString().contains("{\"id\":\"mixed\",\"bundle\":\"mixed\""));
        assertTrue(listed.get("procedures").toString().contains("{\"id\":\"averaged-cut\",\"bundle\":\"lab\""));
        assertTrue(run("plugins", "--plugin-dir=plugins").out().contains("view.jar: Used only by the window.\n"));
    }

    // A third plug-in changes the folder and scans it, as the window's polling would, and says what the steps then are.
    @Test
    void aPlugInFollowsItsLibraryAsThatIsReplacedRemovedAndPutBack() throws Exception {
        String library = "public class Library { public static String edition() { return \"EDITION\"; } }";
        jar("plugins/library.jar", "library", "Export-Package: library", Map.of(), library.replace("EDITION", "old"));
        jar("spare/library.jar", "library", "Export-Package: library", Map.of(), library.replace("EDITION", "newer"));
        jar(
                "plugins/user.jar",
                "user",
                STEP_IMPORTS + ",library",
                Map.of("User", STEP),
                step("User", "library.Library.edition()", ""));
        String either = """
                ((java.util.function.Supplier<String>) () -> {
                    try { return library.Library.edition(); } catch (LinkageError e) { return "none"; }
                }).get()""";
        jar(
                "plugins/casual.jar",
                "casual",
                STEP_IMPORTS + ",library;resolution:=optional",
                Map.of("Casual", STEP),
                step("Casual", either, ""));
        jar(
                "plugins/probe.jar",
                "probe",
                STEP_IMPORTS + ",org.hornbench.plugins,org.osgi.framework",
                Map.of("Probe", STEP),
                step("Probe", "\"\"", """
                var context = org.osgi.framework.FrameworkUtil.getBundle(getClass()).getBundleContext();
                var folders = context.getService(
                        context.getServiceReference(org.hornbench.plugins.PluginFolders.class));
                var steps = context.getService(context.getServiceReference(Operations.class));
                Path jar = Path.of("plugins/library.jar");
                for (String change : List.of("keep", "replace", "remove", "replace")) {
                    try {
                        if (!change.equals("keep")) Files.deleteIfExists(jar);
                        if (change.equals("replace")) Files.copy(Path.of("spare/library.jar"), jar);
                    } catch (java.io.IOException e) { throw new IllegalStateException(e); }
                    folders.scan(List.of(Path.of("plugins")));
                    System.err.println(change + steps.all().stream().filter(each -> each.id().matches("user|casual"))
                            .map(each -> each.id() + " " + each.help()).toList()
                            + folders.jars().stream().filter(each -> !each.problem().isEmpty())
                            .map(each -> each.bundle()).toList());
                }"""));
        Product.Result result =
                run("convert", Product.example("simulated-cuts.csv"), "a.csv", "--step=probe", "--plugin-dir=plugins");
        assertEquals(
                List.of(
                        "keep[casual old, user old][]",
                        "replace[casual newer, user newer][]",
                        "remove[casual none][user]",
                        "replace[casual newer, user newer][]"),
                result.err().lines().filter(line -> line.contains("[")).toList(),
                result.err());
    }
}
