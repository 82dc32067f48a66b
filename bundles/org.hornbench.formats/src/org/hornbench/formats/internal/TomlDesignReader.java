package org.hornbench.formats.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.guide.Metal;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Frequencies;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.InputFile;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Requirements;
import org.hornbench.horn.Solver;
import org.hornbench.study.Solvers;

/** Reads a {@code *.horn.toml} file. */
public final class TomlDesignReader {
    private static final List<String> KEYS = List.of(
            "format", "name", "notes", "type", "plugin", "frequency", "metal", "horn", "solver", "requirements");

    private TomlDesignReader() {}

    public static DesignFile read(InputFile file, Catalog catalog) {
        TomlSection top = TomlSection.parse(file);
        top.allowOnly(KEYS);
        Map<String, Integer> lines = new HashMap<>();

        String typeId = top.text("type")
                .orElseThrow(() -> file.error(
                        top.line("format"),
                        "The design has no type.",
                        "Add type = \"NAME\", with one of: "
                                + String.join(
                                        ", ",
                                        catalog.hornTypes().stream()
                                                .map(HornType::id)
                                                .toList()) + "."));
        HornType type = top.at("type", () -> type(typeId, top.text("plugin"), catalog));
        TomlSection solving = top.section("solver");
        Solver solver = solving.at(
                "name", () -> solving.text("name").map(catalog::solver).orElseGet(() -> Solvers.usual(type, catalog)));
        solving.allowOnly(
                Stream.concat(Stream.of("name"), solver.parameters().stream().map(Parameter::key))
                        .toList());
        Values settings = solving.values(Values.of(solver.parameters()), solving.keysBut("name"), lines);
        TomlSection horn = top.section("horn");
        Values dimensions = horn.values(Values.of(type.parameters()), horn.keys(), lines);

        List<String> frequencyTexts = top.texts("frequency");
        List<Double> frequencies = frequencyTexts.isEmpty()
                ? List.of()
                : top.at("frequency", () -> Frequencies.parse(String.join(", ", frequencyTexts)));
        Metal metal = top.at("metal", () -> top.text("metal").map(Metal::parse).orElse(Metal.ALUMINIUM));
        lines.put("", top.line("horn"));
        if (!frequencies.isEmpty()) {
            lines.put(Problem.FREQUENCY_KEY, top.line("frequency"));
        }
        var design = new Design(
                top.text("name").orElse(String.valueOf(file.path().getFileName())),
                top.text("notes").orElse("").strip(),
                type,
                dimensions,
                metal,
                frequencies,
                solver,
                settings,
                requirements(top.section("requirements"), catalog));
        return new DesignFile(file.path(), design, lines, file.warnings());
    }

    private static HornType type(String id, Optional<String> plugin, Catalog catalog) {
        try {
            return catalog.hornType(id);
        } catch (InputException e) {
            String where = "its jar in the plug-in folder, or name its folder with --plugin-dir.";
            throw new InputException(
                    e.problem(),
                    plugin.map(name -> "It needs the plug-in " + Text.quote(name) + ". Put " + where)
                            .orElse(e.remedy() + " If a plug-in adds it, put " + where));
        }
    }

    private static Requirements requirements(TomlSection section, Catalog catalog) {
        Requirements requirements = Requirements.DEFAULTS;
        List<String> keys = section.keys().stream()
                .sorted(Comparator.comparingInt(section::line))
                .toList();
        for (String key : keys) {
            Requirements before = requirements;
            requirements =
                    section.at(key, () -> before.withText(key, section.text(key).orElseThrow(), catalog));
        }
        return requirements;
    }
}
