package org.hornbench.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An installed Hornbench, run as a user runs it, but with none of that user's plug-ins or Java options. */
record Product(Path home, String javaOptions) {
    /** Returns the product of this checkout. */
    static Product current() {
        return in(Path.of(System.getProperty("hornbench.home")));
    }

    /** Returns the product in a folder, after the first run, which fills its caches. */
    static Product in(Path home) {
        var product = new Product(home.toAbsolutePath(), "");
        product.run("--version");
        return product;
    }

    Product withHeap(String size) {
        return new Product(home, "-Xmx" + size);
    }

    Run run(String... arguments) {
        List<String> command = Stream.concat(Stream.of(home.resolve("hornbench").toString()), Stream.of(arguments))
                .toList();
        return Run.of(
                command,
                Map.of(
                        "HORNBENCH_JAVA_OPTIONS",
                        javaOptions,
                        "HORNBENCH_STATE",
                        Benchmarks.scratch().resolve("state").toString()));
    }
}
