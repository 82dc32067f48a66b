package org.hornbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the layering of the bundles, and their exported API against tests/api. */
class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "core|numerics",
            "efficiency|reflectometer|radiometer|horn|instrument",
            "(horn|solver|instrument)\\..*",
            "study|measurement",
            "formats|report|plugins",
            "batch|ui.*");
    private static final int SHIPPED = 2;

    private static Map<String, Path> bundles() throws IOException {
        try (Stream<Path> all = Files.list(Product.HOME.resolve("plugins"))) {
            return all.filter(path -> path.getFileName().toString().startsWith("org.hornbench."))
                    .collect(Collectors.toMap(
                            path -> path.getFileName().toString().replaceAll("^org.hornbench.|_.*", ""),
                            path -> path,
                            (a, b) -> a,
                            TreeMap::new));
        }
    }

    private static Path source(String bundle) {
        return Product.ROOT.resolve("bundles/org.hornbench." + bundle);
    }

    private static List<String> header(String bundle, String name) throws IOException {
        try (InputStream in = Files.newInputStream(source(bundle).resolve("META-INF/MANIFEST.MF"))) {
            return Stream.ofNullable(new Manifest(in).getMainAttributes().getValue(name))
                    .flatMap(value -> Stream.of(value.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)")))
                    .toList();
        }
    }

    private static String tool(String name, Stream<String> arguments) {
        var out = new StringWriter();
        assertEquals(
                0,
                ToolProvider.findFirst(name)
                        .orElseThrow()
                        .run(new PrintWriter(out), new PrintWriter(out), arguments.toArray(String[]::new)),
                out::toString);
        return out.toString();
    }

    private static int layer(String bundle) {
        return IntStream.range(0, LAYERS.size())
                .filter(i -> bundle.matches(LAYERS.get(i)))
                .findFirst()
                .orElseThrow();
    }

    private static List<Path> classes(String bundle) throws IOException {
        try (Stream<Path> all = Files.walk(source(bundle).resolve("target/classes"))) {
            return all.filter(file -> file.toString().endsWith(".class"))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void dependenciesPointDownAndOnlyTheirOwnLayersSeeWindowsFilesAndTheCommandLine() throws IOException {
        Map<String, Set<String>> needs = new TreeMap<>();
        Set<String> names = bundles().keySet();
        for (String bundle : names) {
            needs.put(
                    bundle,
                    header(bundle, "Import-Package").stream()
                            .filter(each -> each.startsWith("org.hornbench."))
                            .map(each -> names.stream()
                                    .filter(name -> each.matches("org.hornbench." + name + "[.;].*"))
                                    .max(Comparator.comparingInt(String::length))
                                    .orElseThrow())
                            .collect(Collectors.toSet()));
            needs.get(bundle)
                    .forEach(other -> assertTrue(
                            layer(other) <= layer(bundle) && layer(other) != SHIPPED, bundle + " needs " + other));
            for (Path file : classes(bundle)) {
                String constants = Files.readString(file, StandardCharsets.ISO_8859_1);
                assertFalse(constants.contains("org/eclipse/swt") && !bundle.startsWith("ui"), file::toString);
                assertFalse(constants.contains("picocli/") && layer(bundle) < 5, file::toString);
                assertFalse(
                        constants.matches("(?s).*java/(nio/file/|io/File).*")
                                && layer(bundle) < 4
                                && !file.endsWith("SerialTransport.class"),
                        file::toString); // a port is a device file
            }
        }
        while (!needs.isEmpty()) {
            assertTrue(
                    needs.values().removeIf(own -> Collections.disjoint(own, needs.keySet())),
                    "These lie on a circle: " + needs);
        }
    }

    // One line for each public or protected type and member of the exported packages.
    private static Set<String> api(String bundle) throws IOException {
        List<String> exported = header(bundle, "Export-Package").stream()
                .filter(each -> !each.contains(";x-friends:="))
                .toList();
        exported.forEach(each -> assertTrue(each.contains(";version=") && !each.contains(".internal"), each));
        List<String> files = classes(bundle).stream()
                .map(Path::toString)
                .filter(file -> !file.matches(".*(\\$\\d+|-info)\\.class"))
                .filter(file ->
                        exported.stream().anyMatch(each -> file.matches(".*/classes/" + each.split(";")[0] + "/[^/]*")))
                .toList();
        Set<String> lines = new TreeSet<>();
        Set<String> open = new HashSet<>();
        String type = "";
        for (String line : files.isEmpty()
                ? List.<String>of()
                : tool("javap", Stream.concat(Stream.of("-protected"), files.stream()))
                        .lines()
                        .toList()) {
            String brief =
                    line.strip().replaceAll("\\b([a-z0-9]+\\.)+(?=[A-Z])", "").replaceAll("^public | \\{$|;$", "");
            if (line.endsWith("{")) {
                type = line.replaceFirst(".*?(class|interface) org.hornbench.([\\w.$]+).*", "$2");
                open.addAll(line.startsWith("public") ? List.of(type) : List.of());
            }
            if (open.contains(type)
                    && !line.matches(
                            "Compiled.*|}|.* (toString|hashCode|equals|values|valueOf)\\((java.lang.\\w+)?\\);")) {
                lines.add(type + ": " + brief);
            }
        }
        lines.removeIf(line -> !open.contains(line.replaceFirst("[$:].*", "")));
        return lines;
    }

    @Test
    void theExportedApiIsTheBaseline() throws IOException {
        for (String bundle : bundles().keySet()) {
            Path file = Product.ROOT.resolve("tests/api/" + bundle + ".txt");
            Set<String> now = api(bundle);
            List<String> kept = Files.exists(file) ? Files.readAllLines(file) : List.of();
            assertEquals(
                    List.of(), kept.stream().filter(line -> !now.contains(line)).toList(), "Programs rely on these");
            List<String> added =
                    now.stream().filter(line -> !kept.contains(line)).toList();
            assertEquals(
                    List.of(),
                    added.stream()
                            .filter(line -> line.matches(".*: abstract .*\\(.*")
                                    && kept.stream().anyMatch(old -> old.startsWith(line.split(" ")[0])))
                            .toList(),
                    "Plug-ins lack these, so give them defaults");
            if (!added.isEmpty() && System.getenv("HORNBENCH_ADD_API") != null) {
                Files.write(file, now);
            } else {
                assertEquals(List.of(), added, "If these are to stay for good, run once with HORNBENCH_ADD_API=1");
            }
        }
    }
}
