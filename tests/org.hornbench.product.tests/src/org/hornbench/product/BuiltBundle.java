package org.hornbench.product;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One of Hornbench's own bundles in an installation, as a jar or a folder.
 *
 * @param name the symbolic name without {@code org.hornbench.}
 * @param classes the class files by their internal names, such as {@code org/hornbench/core/Text}
 */
record BuiltBundle(String name, Path path, Manifest manifest, Map<String, byte[]> classes) {
    static final String PREFIX = "org.hornbench.";

    /** One entry of a manifest header, such as a package with its attributes. */
    record Clause(String name, String text) {
        /** Returns the clauses of a header. A comma within quotes separates nothing. */
        static List<Clause> of(Manifest manifest, String header) {
            String value = manifest.getMainAttributes().getValue(header);
            return value == null
                    ? List.of()
                    : Stream.of(value.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)"))
                            .map(text -> new Clause(text.split(";")[0].strip(), text.strip()))
                            .toList();
        }

        /** Returns the value of an attribute, which is empty if there is none. */
        String attribute(String key) {
            Matcher found = Pattern.compile(";\\s*" + key + "=\"?([^\";]*)").matcher(text);
            return found.find() ? found.group(1) : "";
        }
    }

    /** Reads the bundles of an installation, in order of name. */
    static List<BuiltBundle> allIn(Path installation) {
        try (Stream<Path> files = Files.list(installation.resolve("plugins"))) {
            List<BuiltBundle> bundles = new ArrayList<>();
            for (Path path : files.filter(each -> each.getFileName().toString().startsWith(PREFIX))
                    .toList()) {
                if (Files.isDirectory(path)) {
                    bundles.add(read(path, path));
                } else {
                    try (FileSystem jar = FileSystems.newFileSystem(path)) {
                        bundles.add(read(path, jar.getPath("/")));
                    }
                }
            }
            bundles.sort(Comparator.comparing(BuiltBundle::name));
            return bundles;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the other bundles of an installation. */
    static List<Path> librariesIn(Path installation) throws IOException {
        try (Stream<Path> files = Files.list(installation.resolve("plugins"))) {
            return files.filter(each -> !each.getFileName().toString().startsWith(PREFIX))
                    .sorted()
                    .toList();
        }
    }

    private static BuiltBundle read(Path path, Path top) throws IOException {
        Map<String, byte[]> classes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(top);
                InputStream in = Files.newInputStream(top.resolve("META-INF/MANIFEST.MF"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                classes.put(top.relativize(file).toString().replaceFirst("\\.class$", ""), Files.readAllBytes(file));
            }
            var manifest = new Manifest(in);
            String symbolicName =
                    Clause.of(manifest, "Bundle-SymbolicName").getFirst().name();
            return new BuiltBundle(symbolicName.substring(PREFIX.length()), path, manifest, classes);
        }
    }

    static String packageOf(String internalName) {
        return internalName
                .substring(0, Math.max(0, internalName.lastIndexOf('/')))
                .replace('/', '.');
    }

    List<Clause> header(String header) {
        return Clause.of(manifest, header);
    }

    /** Returns the packages that any plug-in may use, which leaves out those for friends only. */
    List<Clause> api() {
        return header("Export-Package").stream()
                .filter(export -> !export.text().contains("x-friends:="))
                .toList();
    }
}
