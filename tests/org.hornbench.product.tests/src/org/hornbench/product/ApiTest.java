package org.hornbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the exported API against the released one in tests/api, and shows that each kind of break is found. */
class ApiTest {
    private static final Path RECORDS = Product.ROOT.resolve("tests/api");

    private static final String EXPORT = "Export-Package: org.hornbench.a;version=\"1.0.0\"";
    private static final String SAMPLE = """
            public interface Api {
                int size();
                java.util.Date plain();
                java.util.List<java.util.Date> listed();
                java.util.Optional<java.util.List<java.awt.List>> nested();
                void take(java.util.Set<java.util.Date> dates);
                sealed interface Shape {}
                record Round() implements Shape {}
                interface Open {}
                abstract class Base { protected void hook() {} }
            }""";

    @TempDir
    Path folder;

    private List<String> breaks(Path released, List<BuiltBundle> bundles) throws IOException {
        Path current = folder.resolve("current.jar");
        ApiBaseline.write(bundles, current);
        List<Path> classPath = new ArrayList<>(BuiltBundle.librariesIn(Product.HOME));
        bundles.forEach(bundle -> classPath.add(bundle.path()));
        return ApiComparison.breaks(released, current, classPath);
    }

    private List<String> breaksOfSample(String export, String source) throws IOException {
        Path released = folder.resolve("released.jar");
        ApiBaseline.write(
                new SampleInstallation(folder.resolve("before"))
                        .add("a", EXPORT, SAMPLE)
                        .bundles(),
                released);
        return breaks(
                released,
                new SampleInstallation(folder.resolve("after"))
                        .add("a", export, source)
                        .bundles());
    }

    @Test
    void nothingThatWasReleasedIsBroken() throws IOException {
        assertEquals("", String.join("\n", breaks(RECORDS.resolve("released.jar"), BuiltBundle.allIn(Product.HOME))));
    }

    @Test
    void everyExportIsListedAndHasAVersion() throws IOException {
        Set<String> exported = new TreeSet<>();
        for (BuiltBundle bundle : BuiltBundle.allIn(Product.HOME)) {
            for (BuiltBundle.Clause export : bundle.api()) {
                assertFalse(export.attribute("version").isEmpty(), export.name() + " is exported without a version");
                assertFalse(export.name().contains(".internal"), export.name() + " is internal, but exported");
                exported.add(export.name());
            }
        }
        assertEquals(
                Files.readAllLines(RECORDS.resolve("exports.txt")),
                List.copyOf(exported),
                "An export is frozen at the next release. If it is meant, list it in tests/api/exports.txt");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int size();          | ''                               | .size: METHOD_REMOVED
            int size();          | int size(); int count();         | .count: METHOD_ADDED_TO_INTERFACE
            int size();          | int size() throws Exception;     | .size: METHOD_NOW_THROWS_CHECKED_EXCEPTION
            util.Date plain      | time.Instant plain               | .plain: METHOD_RETURN_TYPE_CHANGED
            util.Date plain      | sql.Date plain                   | .plain: METHOD_RETURN_TYPE_CHANGED
            util.Date> listed    | sql.Date> listed                 | .listed: METHOD_RETURN_TYPE_GENERICS_CHANGED
            awt.List>>           | util.List>>                      | .nested: TYPE_ARGUMENTS_CHANGED
            util.Date> dates     | sql.Date> dates                  | .take: METHOD_PARAMETER_GENERICS_CHANGED
            void hook() {}       | abstract void hook();            | $Base.hook: METHOD_NOW_ABSTRACT
            record Round()       | record Round(int n)              | $Round.new: CONSTRUCTOR_REMOVED
            interface Open {}    | non-sealed interface Open extends Shape {} | $Shape: SEALED_SUBTYPES_CHANGED
            sealed interface     | interface                        | $Shape: SEALED_SUBTYPES_CHANGED
            interface Open {}    | sealed interface Open {} record One() implements Open {} | $Open: TYPE_NOW_SEALED
            """)
    void aChangedTypeIsFound(String before, String after, String expected) throws IOException {
        List<String> found = breaksOfSample(EXPORT, SAMPLE.replace(before, after));
        assertTrue(found.contains("org.hornbench.a.Api" + expected), found::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Bundle-Name: a                                                 | EXPORT_REMOVED
            Export-Package: org.hornbench.a;version="1.0.0";x-friends:="b" | EXPORT_REMOVED
            Export-Package: org.hornbench.a;version="2.0.0"                | EXPORT_VERSION_OUT_OF_RANGE
            Export-Package: org.hornbench.a                                | EXPORT_VERSION_OUT_OF_RANGE
            """)
    void aChangedExportIsFound(String export, String expected) throws IOException {
        List<String> found = breaksOfSample(export, SAMPLE);
        assertTrue(found.contains("org.hornbench.a: " + expected), found::toString);
    }

    @Test
    void additionsThatLeaveProgramsWorkingPass() throws IOException {
        String grown = SAMPLE.replace("int size();", """
                @Deprecated default int size() { return count(); }
                default int count() { return 0; }
                static void help() {}
                interface Added { void run(); }""");
        assertEquals(List.of(), breaksOfSample(EXPORT.replace("1.0.0", "1.1.0"), grown));
    }
}
