package org.hornbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.spi.ToolProvider;

/** Makes a plug-in's jar from source text, with the JDK's own tools. */
final class SourcePlugin {
    private static final String IMPORTS = """
            import java.nio.file.*;
            import java.util.*;
            import org.apache.commons.math3.complex.Complex;
            import org.eclipse.swt.SWT;
            import org.eclipse.swt.custom.*;
            import org.eclipse.swt.graphics.GC;
            import org.eclipse.swt.graphics.Image;
            import org.eclipse.swt.graphics.ImageData;
            import org.eclipse.swt.graphics.ImageLoader;
            import org.eclipse.swt.graphics.Point;
            import org.eclipse.swt.graphics.Rectangle;
            import org.eclipse.swt.widgets.Button;
            import org.eclipse.swt.widgets.Composite;
            import org.eclipse.swt.widgets.Display;
            import org.eclipse.swt.widgets.Event;
            import org.eclipse.swt.widgets.Link;
            import org.eclipse.swt.widgets.Menu;
            import org.eclipse.swt.widgets.MenuItem;
            import org.eclipse.swt.widgets.Shell;
            import org.eclipse.swt.widgets.ToolBar;
            import org.eclipse.swt.widgets.Control;
            import org.eclipse.swt.widgets.Label;
            import org.hornbench.core.*;
            import org.hornbench.core.guide.*;
            import org.hornbench.core.network.*;
            import org.hornbench.core.parameter.*;
            import org.hornbench.core.pattern.*;
            import org.hornbench.core.units.*;
            import org.hornbench.horn.*;
            import org.hornbench.ui.*;
            """;

    private SourcePlugin() {}

    /**
     * Writes plugins/NAME.jar below a folder.
     *
     * @param members the body of a class, whose nested classes are the components
     * @param services the interface of each of those, by its simple name
     */
    static void write(Path folder, String name, String members, Map<String, String> services) throws IOException {
        Path classes = Files.createDirectories(folder.resolve("classes/" + name));
        Path source = Files.writeString(
                classes.resolve("Parts.java"),
                "package " + name + ";\n" + IMPORTS + "public class Parts {\n" + members + "}");
        for (Map.Entry<String, String> service : services.entrySet()) {
            Files.writeString(
                    classes.resolve(service.getKey() + ".xml"),
                    "<scr:component xmlns:scr='http://www.osgi.org/xmlns/scr/v1.3.0' name='" + service.getKey()
                            + "'><implementation class='" + name + ".Parts$" + service.getKey()
                            + "'/><service><provide interface='" + service.getValue()
                            + "'/></service></scr:component>");
        }
        Path manifest = Files.writeString(
                folder.resolve(name + ".mf"),
                "Bundle-ManifestVersion: 2\nBundle-SymbolicName: " + name
                        + "\nDynamicImport-Package: *\nService-Component: *.xml\n");
        Path jar = Files.createDirectories(folder.resolve("plugins")).resolve(name + ".jar");
        run(
                "javac",
                "-proc:none",
                "-cp",
                Product.HOME + "/hornbench-ui.jar",
                "-d",
                classes.toString(),
                source.toString());
        run("jar", "cfm", jar.toString(), manifest.toString(), "-C", classes.toString(), ".");
    }

    private static void run(String tool, String... arguments) {
        assertEquals(0, ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments));
    }
}
