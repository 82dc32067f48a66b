package org.hornbench.formats.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.guide.Metal;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Frequencies;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.studies.SavedStudies;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Requirements;
import org.hornbench.horn.Solver;
import org.hornbench.horn.SolverChoice;
import org.hornbench.study.Solvers;

/** Reads a {@code *.horn.toml} file. */
public final class TomlDesignReader {
    private static final String DESIGN_FREQUENCY = "design_frequency";
    private static final List<String> KEYS = List.of(
            "format",
            "name",
            "notes",
            "type",
            "plugin",
            "frequency",
            DESIGN_FREQUENCY,
            "metal",
            "horn",
            "solver",
            "requirements");

    private TomlDesignReader() {}

    /** Returns whether a file is TOML, as against a table of sections. */
    public static boolean recognises(InputFile file) {
        return file.lowerCaseName().endsWith(".toml")
                || file.head().lines().anyMatch(line -> line.matches("(?i)\\s*(\\[horn]|format\\s*=\\s*\\d).*"));
    }

    public static DesignFile read(InputFile file, Catalog catalog) {
        TomlSection top = TomlSection.parse(file, SavedStudies.FORMAT);
        top.allowOnly(Stream.concat(KEYS.stream(), SetupReader.KEYS.stream()).toList());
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
        List<String> frequencyTexts = top.texts("frequency");
        List<Double> frequencies = frequencyTexts.isEmpty()
                ? List.of()
                : top.at("frequency", () -> Frequencies.parse(String.join(", ", frequencyTexts)));
        Optional<Double> designHz = designFrequency(top, frequencies);
        Values settings = solving.values(blank(solver.parameters(), designHz), solving.keysBut("name"), lines);
        TomlSection horn = top.section("horn");
        Values dimensions = horn.values(blank(type.parameters(), designHz), horn.keys(), lines);
        SetupReader.requireKnownKeys(SetupReader.read(file, top), dimensions);
        if (dimensions.usesWavelengths()
                && frequencies.size() > 1
                && top.text(DESIGN_FREQUENCY).isEmpty()) {
            String middle = Dimension.FREQUENCY.format(designHz.orElseThrow());
            file.warn("Lengths in wavelengths are taken at " + middle
                    + ", the middle of the frequencies, so the horn changes with them. To hold it, add "
                    + DESIGN_FREQUENCY + " = \"" + middle + "\".");
        }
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
                blank(solver.parameters(), designHz),
                requirements(top.section("requirements"), catalog),
                solving.text("name").isPresent() ? SolverChoice.NAMED : SolverChoice.among(catalog));
        return new DesignFile(file.path(), design.withSettings(settings), lines, file.warnings());
    }

    /** Returns the frequency at which lengths in wavelengths are taken: the one stated, else the middle of the band. */
    private static Optional<Double> designFrequency(TomlSection top, List<Double> frequencies) {
        var stated = QuantityParameter.of(DESIGN_FREQUENCY, Dimension.FREQUENCY, 1, 1e15, "");
        return top.at(DESIGN_FREQUENCY, () -> top.text(DESIGN_FREQUENCY).map(text -> stated.check(stated.parse(text))))
                .or(() -> frequencies.stream()
                        .min(Double::compare)
                        .map(lowest -> (lowest + Collections.max(frequencies)) / 2));
    }

    private static Values blank(List<Parameter<?>> parameters, Optional<Double> designHz) {
        Values values = Values.of(parameters);
        return designHz.map(hertz -> values.withWavelength(Physics.LIGHT_SPEED / hertz))
                .orElse(values);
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
