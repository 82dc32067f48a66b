package org.hornbench.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.formats.internal.TomlSection;
import org.hornbench.formats.sources.AntennaFile;
import org.hornbench.horn.Catalog;
import org.hornbench.instrument.Driver;
import org.hornbench.instrument.Drivers;
import org.hornbench.instrument.Lab;
import org.hornbench.instrument.Operator;
import org.hornbench.instrument.Role;
import org.hornbench.measurement.Plan;
import org.hornbench.measurement.Procedure;
import org.hornbench.measurement.Procedures;
import org.hornbench.study.antenna.SolvedAntenna;

/**
 * A {@code *.range.toml} file: instruments and a procedure.
 *
 * @param text the whole file, of which a recording keeps a copy
 * @param lines of the procedure's keys and the stations'; the empty key gives the line for any other
 */
public record RangeFile(Path path, String text, Plan plan, Map<String, Integer> lines, List<String> warnings) {
    /**
     * Reads a file, and checks all that can be checked without an instrument.
     *
     * @throws InputException that names the file and the line
     */
    public static RangeFile read(Path path, ReadOptions options, Drivers drivers, Procedures procedures) {
        return read(InputFile.open(path, options), drivers, procedures);
    }

    /**
     * Reads a file whose procedure ships or is on the class path.
     *
     * @deprecated Use {@link #read(Path, ReadOptions, Drivers, Procedures)}.
     */
    @Deprecated
    public static RangeFile read(Path path, ReadOptions options, Drivers drivers) {
        return read(path, options, drivers, Procedures.fromClassPath());
    }

    /**
     * Reads a file that has been opened, and whose procedure ships or is on the class path.
     *
     * @deprecated Use {@link #read(InputFile, Drivers, Procedures)}.
     */
    @Deprecated
    public static RangeFile read(InputFile file, Drivers drivers) {
        return read(file, drivers, Procedures.fromClassPath());
    }

    /** Reads a file that has been opened. */
    public static RangeFile read(InputFile file, Drivers drivers, Procedures procedures) {
        Path path = file.path();
        TomlSection top = TomlSection.parse(file);
        Map<String, Integer> lines =
                new HashMap<>(Map.of("", top.line("procedure"), Plan.ROLES_KEY, top.line("instruments")));
        Plan bare = procedure(file, top, lines, procedures);
        TomlSection instruments = top.section("instruments");
        List<Plan.Station> stations = instruments.keys().stream()
                .sorted(Comparator.comparingInt(instruments::line))
                .map(name -> station(file, name, instruments.section(name), drivers, lines))
                .toList();
        var read = new RangeFile(
                path,
                file.text(),
                new Plan(bare.name(), bare.procedure(), bare.values(), stations),
                Map.copyOf(lines),
                file.warnings());
        return read.placing(() -> {
            read.plan.check();
            return read;
        });
    }

    /** Reads a file's plan without its instruments, whose drivers need not be installed. */
    static Plan procedure(InputFile file, TomlSection top, Map<String, Integer> lines, Procedures procedures) {
        top.allowOnly(List.of("format", "name", "notes", "procedure", "instruments"));
        TomlSection section = top.section("procedure");
        String kind = section.text("kind")
                .orElseThrow(() -> file.error(
                        top.line("procedure"),
                        "The procedure has no kind.",
                        "Under [procedure], add kind = \"NAME\", with one of: "
                                + String.join(
                                        ", ",
                                        procedures.all().stream()
                                                .map(Procedure::id)
                                                .toList()) + "."));
        Procedure procedure = section.at("kind", () -> procedures.procedure(kind));
        Values values = section.values(Values.of(procedure.parameters()), section.keysBut("kind"), lines);
        return new Plan(
                top.text("name").orElse(String.valueOf(file.path().getFileName())), procedure, values, List.of());
    }

    private static Plan.Station station(
            InputFile file, String name, TomlSection section, Drivers drivers, Map<String, Integer> allLines) {
        String id = section.text("driver")
                .orElseThrow(() -> file.error(
                        section.line("driver"),
                        "The instrument has no driver.",
                        "Add driver = \"NAME\"; hornbench plugins lists them."));
        Driver driver = section.at("driver", () -> drivers.driver(id));
        Map<String, Integer> lines = new HashMap<>();
        Values settings = section.values(Values.of(driver.parameters()), section.keysBut("driver", "roles"), lines);
        List<String> offered = driver.roles().stream().map(Role::id).toList();
        List<Role<?>> roles = new ArrayList<>();
        for (String role : section.texts("roles")) {
            int index = offered.indexOf(role.strip().toLowerCase(Locale.ROOT).replace("zer", "ser"));
            if (index < 0) {
                throw file.error(
                        section.line("roles"),
                        driver.id() + " has no role " + Text.quote(role) + ".",
                        Text.suggest(role, offered));
            }
            roles.add(driver.roles().get(index));
        }
        try {
            driver.parameters().stream().filter(Parameter::required).forEach(parameter -> settings.get(parameter));
            driver.check(settings);
        } catch (InputException e) {
            throw e.at(file.path().toString(), lines.getOrDefault(e.key(), section.line("driver")));
        }
        var station = new Plan.Station(Text.oneLine(name), driver, settings, roles);
        driver.parameters().forEach(setting -> allLines.put(station.key(setting.key()), section.line(setting.key())));
        return station;
    }

    /** Does some work on the plan, and places its error in this file. */
    public <T> T placing(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.at(path.toString(), lines.getOrDefault(e.key(), lines.get("")));
        }
    }

    /**
     * Returns what drivers may use. A simulation finds its antenna beside this file.
     *
     * @deprecated Run the task {@code record} of {@code org.hornbench.app}.
     */
    @Deprecated
    public Lab lab(Operator operator, Progress progress, Consumer<String> log, Catalog catalog, Formats formats) {
        return new Lab(
                operator,
                progress,
                log,
                name -> AntennaFile.read(this, name, catalog, formats, design -> new SolvedAntenna(design, progress)));
    }
}
