package org.hornbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** Builds a few made-up bundles, on which the checks of the API and of the layers show that they can fail. */
record SampleInstallation(Path folder) {
    /**
     * Compiles a bundle against those added before it and the product's libraries.
     *
     * @param types the source of each public type, in the package that has the bundle's name
     */
    SampleInstallation add(String name, String headers, String... types) throws IOException {
        String symbolicName = BuiltBundle.PREFIX + name;
        Path bundle = folder.resolve("plugins").resolve(symbolicName);
        Files.writeString(
                Files.createDirectories(bundle.resolve("META-INF")).resolve("MANIFEST.MF"),
                "Bundle-SymbolicName: " + symbolicName + "\n" + headers + "\n");
        Path sources = Files.createDirectories(
                folder.resolve("bundles").resolve(symbolicName).resolve("src"));
        List<Path> files = new ArrayList<>();
        for (String type : types) {
            String simpleName = type.replaceFirst("(?s).*?(?:class|interface|record) (\\w+).*", "$1");
            files.add(
                    Files.writeString(sources.resolve(simpleName + ".java"), "package " + symbolicName + "; " + type));
        }
        List<Path> classPath = new ArrayList<>(BuiltBundle.librariesIn(Product.HOME));
        BuiltBundle.allIn(folder).forEach(each -> classPath.add(each.path()));
        compile(files, classPath, bundle);
        return this;
    }

    List<BuiltBundle> bundles() {
        return BuiltBundle.allIn(folder);
    }

    /** Fails with the compiler's messages unless the files compile. */
    static void compile(List<Path> files, List<Path> classPath, Path classes) {
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "--release", "21", "-encoding", "UTF-8", "-d", classes.toString(), "-cp"));
        arguments.add(classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        files.forEach(file -> arguments.add(file.toString()));
        var messages = new ByteArrayOutputStream();
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new)),
                messages::toString);
    }
}
