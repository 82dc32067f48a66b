package org.hornbench.app.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.BuiltInTask;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.formats.Output;
import org.hornbench.plugins.PluginFolders;
import org.hornbench.report.TableReport;
import org.osgi.service.component.annotations.Component;

/** Writes the project of a plug-in. */
@Component(service = Task.class)
public final class NewPluginTask extends BuiltInTask<TableReport> {
    /**
     * One kind of plug-in, whose templates are named for it.
     *
     * @param jar the class path in the installation that it builds against
     * @param trial the arguments of a command that tries it
     */
    private record Kind(String name, String jar, String trial) {}

    private static final String ENGINES = "hornbench.jar";
    private static final String WINDOW = "hornbench-ui.jar";
    private static final List<Kind> KINDS = List.of(
            new Kind("horn", ENGINES, "simulate @DIR@/example.horn.toml"),
            new Kind("solver", ENGINES, "plugins @ID@"),
            new Kind("figure", ENGINES, "plugins @ID@"),
            new Kind("step", ENGINES, "plugins @ID@"),
            new Kind("procedure", ENGINES, "plugins @ID@"),
            new Kind("driver", ENGINES, "plugins @ID@"),
            new Kind("format", ENGINES, "plugins"),
            new Kind("editor", WINDOW, "workbench"),
            new Kind("view", WINDOW, "workbench"),
            new Kind("perspective", WINDOW, "workbench"),
            new Kind("task", ENGINES, "@ID@ --help"));
    private static final List<String> NAMES = KINDS.stream().map(Kind::name).toList();

    private static final TaskParameter<Kind> KIND = TaskParameter.of(
                    new ChoiceParameter("kind", "What the plug-in adds: " + String.join(", ", NAMES) + ".", NAMES))
            .map(name -> KINDS.get(NAMES.indexOf(name)))
            .positional()
            .required()
            .withPlaceholder("KIND");
    private static final TaskParameter<Path> FOLDER = TaskParameter.folder(
                    "folder", "A new or empty folder. Its name becomes the plug-in's id.")
            .positional()
            .required();
    private static final java.util.regex.Pattern FIELD = java.util.regex.Pattern.compile("@(ID|DIR|HOME|JDK|JAR)@");

    public NewPluginTask() {
        super(
                "new-plugin",
                PLUGINS,
                "Start a new plug-in",
                "Write a small Maven project of a plug-in, with a test, that builds against this installation.",
                "horn my-horn");
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return List.of(KIND, FOLDER);
    }

    @Override
    public TableReport run(Request<TableReport> request, TaskMonitor monitor) {
        Kind kind = request.get(KIND);
        Path folder = request.get(FOLDER);
        if (Files.exists(folder)
                && Optional.ofNullable(folder.toFile().list())
                        .filter(names -> names.length == 0)
                        .isEmpty()) {
            throw new InputException("It exists, and is no empty folder.", "Name a new one.").at(folder.toString(), 0);
        }
        String home = Path.of(System.getProperty("hornbench.home", ""))
                .toAbsolutePath()
                .toString();
        Map<String, String> fields = Map.of(
                "ID",
                id(folder, kind),
                "DIR",
                folder.toString(),
                "HOME",
                xml(home),
                "JDK",
                xml(jdk()),
                "JAR",
                kind.jar);
        String type = "My" + kind.name.substring(0, 1).toUpperCase(Locale.ROOT) + kind.name.substring(1);
        Map<String, String> templates = new LinkedHashMap<>();
        templates.put("pom.xml", "pom");
        templates.put("src/main/java/org/example/plugin/" + type + ".java", type);
        templates.put("src/test/java/org/example/plugin/" + type + "Test.java", type + "Test");
        if (kind.name.equals("horn")) {
            templates.put("example.horn.toml", "example");
        }
        List<Map<String, Object>> written = new ArrayList<>();
        templates.forEach((name, template) -> {
            write(folder.resolve(name), fill(template(template), fields));
            written.add(Map.of("file", folder.resolve(name).toString()));
        });
        List<String> advice = List.of(
                "Build it with: mvn -f " + folder + " package",
                "Then try: hornbench " + fill(kind.trial, fields) + " --plugin-dir " + folder.resolve("target"),
                "To keep it, copy its jar to " + PluginFolders.own());
        return new TableReport(id(), "A new plug-in", written, advice, List.of());
    }

    private static String id(Path folder, Kind kind) {
        String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName())
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^[-0-9]+|-$", "");
        return name.isEmpty() ? "my-" + kind.name : name;
    }

    /** Returns the first of the launch script's JDK and the running Java that has a compiler, or else Maven's own. */
    private static String jdk() {
        for (String home : List.of(System.getProperty("hornbench.jdk", ""), System.getProperty("java.home"))) {
            if (!home.isEmpty()
                    && Stream.of("bin/javac", "bin/javac.exe").anyMatch(tool -> new File(home, tool).isFile())) {
                return home;
            }
        }
        return "${java.home}";
    }

    private static String xml(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }

    private static String fill(String text, Map<String, String> fields) {
        return FIELD.matcher(text).replaceAll(field -> Matcher.quoteReplacement(fields.get(field.group(1))));
    }

    private static String template(String name) {
        try (InputStream in =
                Objects.requireNonNull(NewPluginTask.class.getResourceAsStream("templates/" + name + ".txt"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(Path file, String text) {
        try (Output output = Output.into(file.toAbsolutePath().getParent(), List.of())) {
            output.text(String.valueOf(file.getFileName()), out -> out.write(text));
            output.commit();
        }
    }
}
