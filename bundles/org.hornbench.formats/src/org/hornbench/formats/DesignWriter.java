package org.hornbench.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.hornbench.core.parameter.TableParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Design;
import org.hornbench.horn.Requirement;
import org.tomlj.Toml;

/** Writes a design whose values are all single, as a {@code *.horn.toml} file. */
public final class DesignWriter {
    private DesignWriter() {}

    public static void write(Writer out, Design design) throws IOException {
        if (design.dimensions().parameters().stream().anyMatch(TableParameter.class::isInstance)) {
            throw new IllegalArgumentException("The type " + design.type().id() + " has a table of values");
        }
        out.write("format = 1\nname = " + quote(design.name()) + "\nnotes = " + quote(design.notes()) + "\ntype = "
                + quote(design.type().id()) + "\n");
        out.write(design.frequenciesHz().stream()
                .map(hertz -> quote(Dimension.FREQUENCY.format(hertz)))
                .collect(Collectors.joining(", ", "frequency = [", "]\n")));
        out.write("metal = " + quote(design.metal().name()) + "\n");
        table(out, "horn", design.dimensions().describe());
        Map<String, String> solver =
                new LinkedHashMap<>(Map.of("name", design.solver().id()));
        solver.putAll(design.settings().describe());
        table(out, "solver", solver);
        Map<String, String> limits = new LinkedHashMap<>();
        for (Requirement requirement : Requirement.values()) {
            limits.put(
                    requirement.parameter().key(),
                    design.requirements().limit(requirement).stream()
                            .mapToObj(requirement.parameter()::format)
                            .findFirst()
                            .orElse("none"));
        }
        table(out, "requirements", limits);
    }

    private static void table(Writer out, String name, Map<String, String> values) throws IOException {
        out.write("\n[" + name + "]\n");
        for (Map.Entry<String, String> entry : values.entrySet()) {
            out.write(entry.getKey() + " = " + quote(entry.getValue()) + "\n");
        }
    }

    private static String quote(String text) {
        return "\"" + Toml.tomlEscape(text) + "\"";
    }
}
