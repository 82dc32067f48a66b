package org.hornbench.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The repository's files and the installed services. */
public final class Fixtures {
    private Fixtures() {}

    /** Returns a path below the top of the checkout. */
    public static Path path(String relative) {
        return Path.of(System.getProperty("hornbench.root", "."), relative);
    }

    /** Returns a service of the running framework, or on a plain class path the given stand-in. */
    public static <T> T service(Class<T> type, Supplier<T> plain) {
        Bundle bundle = FrameworkUtil.getBundle(type);
        if (bundle == null) {
            return plain.get();
        }
        BundleContext context = bundle.getBundleContext();
        return context.getService(context.getServiceReference(type));
    }

    public static Catalog catalog() {
        return service(Catalog.class, Catalog::fromClassPath);
    }

    public static Design design(String relative) {
        return DesignFile.read(path(relative), ReadOptions.DEFAULTS, catalog()).design();
    }

    /** Returns the text of a shipped example with a table that names a solver, followed by any settings. */
    public static String exampleBy(String example, String solver, String... settings) throws IOException {
        String table = "[solver]\nname = \"" + solver + "\"\n" + String.join("\n", settings) + "\n";
        return Files.readString(path("examples/" + example + ".horn.toml"))
                .replace("\n[horn]\n", "\n" + table + "[horn]\n");
    }

    /** Reads a plain CSV file as one map for each row, with none of the product's code. */
    public static List<Map<String, String>> rows(Path file) {
        try {
            List<String[]> lines = Files.readAllLines(file).stream()
                    .map(line -> line.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1))
                    .toList();
            String[] names = lines.getFirst();
            return lines.stream()
                    .skip(1)
                    .map(cells -> IntStream.range(0, names.length)
                            .boxed()
                            .collect(Collectors.toMap(i -> names[i], i -> i < cells.length ? cells[i] : "")))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a text file and returns its path. */
    public static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
