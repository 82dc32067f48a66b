package org.hornbench.batch.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Terminal;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.formats.Output;
import org.hornbench.plugins.PluginFolders;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Writes the project of a plug-in. */
@Component
public final class NewPluginCommand implements BatchCommand {
    @Override
    public Callable<Integer> create(Terminal terminal) {
        return new Call(terminal);
    }

    @Command(
            name = "new-plugin",
            description =
                    "Write a small Maven project of a plug-in, with a test, that builds against this installation.",
            footer = "%nExample:%n  hornbench new-plugin horn my-horn")
    private static final class Call implements Callable<Integer> {
        private static final ChoiceParameter KIND =
                new ChoiceParameter("The kind", "", List.of("horn", "driver", "format"));

        private final Terminal terminal;

        @Parameters(index = "0", paramLabel = "KIND", description = "horn, driver or format.")
        private String typed = "";

        @Parameters(
                index = "1",
                paramLabel = "DIR",
                description = "A new or empty folder. Its name becomes the plug-in's id.")
        private Path folder = Path.of("");

        Call(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            String kind = KIND.check(KIND.parse(typed));
            if (Files.exists(folder)
                    && Optional.ofNullable(folder.toFile().list())
                            .filter(names -> names.length == 0)
                            .isEmpty()) {
                throw new InputException("It exists, and is no empty folder.", "Name a new one.")
                        .at(folder.toString(), 0);
            }
            String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName())
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^a-z0-9]+", "-")
                    .replaceAll("^[-0-9]+|-$", "");
            String id = name.isEmpty() ? "my-" + kind : name;
            String type = "My" + kind.substring(0, 1).toUpperCase(Locale.ROOT) + kind.substring(1);
            String jdk = Stream.of(System.getProperty("hornbench.jdk", ""), System.getProperty("java.home"))
                    .filter(home -> !home.isEmpty()
                            && Stream.of("bin/javac", "bin/javac.exe").anyMatch(tool -> new File(home, tool).isFile()))
                    .findFirst()
                    .orElse("${java.home}");
            Map<String, String> fields = Map.of(
                    "@ID@",
                    id,
                    "@HOME@",
                    xml(Path.of(System.getProperty("hornbench.home", ""))
                            .toAbsolutePath()
                            .toString()),
                    "@JDK@",
                    xml(jdk));
            write(folder, "pom.xml", "pom", fields);
            write(folder.resolve("src/main/java/org/example/plugin"), type + ".java", type, fields);
            write(folder.resolve("src/test/java/org/example/plugin"), type + "Test.java", type + "Test", fields);
            String trial = "plugins" + (kind.equals("driver") ? " " + id : "");
            if (kind.equals("horn")) {
                write(folder, "example.horn.toml", "example", fields);
                trial = "simulate " + folder.resolve("example.horn.toml");
            }
            terminal.out()
                    .println("Build it with: mvn -f " + folder + " package\nThen try: hornbench " + trial
                            + " --plugin-dir " + folder.resolve("target") + "\nTo keep it, copy its jar to "
                            + PluginFolders.own());
            return 0;
        }

        private static String xml(String text) {
            return text.replace("&", "&amp;").replace("<", "&lt;");
        }

        private static void write(Path place, String name, String template, Map<String, String> fields)
                throws IOException {
            try (InputStream in = Objects.requireNonNull(
                            NewPluginCommand.class.getResourceAsStream("templates/" + template + ".txt"));
                    Output output = Output.into(place, List.of())) {
                String text = java.util.regex.Pattern.compile("@(ID|HOME|JDK)@")
                        .matcher(new String(in.readAllBytes(), UTF_8))
                        .replaceAll(field -> Matcher.quoteReplacement(fields.get(field.group())));
                output.text(name, out -> out.write(text));
                output.commit();
            }
        }
    }
}
