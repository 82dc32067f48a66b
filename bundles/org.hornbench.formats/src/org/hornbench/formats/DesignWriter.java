package org.hornbench.formats;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.PatternParameter;
import org.hornbench.core.parameter.TableParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Design;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.SolverChoice;
import org.hornbench.horn.StandardFigures;
import org.tomlj.Toml;

/** Writes a design as a {@code *.horn.toml} file. */
public final class DesignWriter {
    private static final int DIGITS = 10;

    private DesignWriter() {}

    /** Writes a design that will lie in a given folder, from which any files that it names are found. */
    public static void write(Writer out, Design design, Path folder) throws IOException {
        out.write("format = 1\nname = " + quote(design.name()) + "\n");
        out.write(design.notes().isEmpty() ? "" : "notes = " + quote(design.notes()) + "\n");
        out.write("type = " + quote(design.type().id()) + "\n");
        out.write(
                design.type().plugin().isEmpty()
                        ? ""
                        : "plugin = " + quote(design.type().plugin()) + "\n");
        out.write(design.frequenciesHz().stream()
                .map(hertz -> quote(Dimension.FREQUENCY.format(hertz)))
                .collect(Collectors.joining(", ", "frequency = [", "]\n")));
        OptionalDouble wavelengthM = Stream.of(design.dimensions(), design.settings())
                .filter(Values::usesWavelengths)
                .flatMapToDouble(each -> each.wavelengthM().stream())
                .findFirst();
        Values settings = design.settings();
        if (wavelengthM.isPresent()) { // stated, so that the horn stays as it is if the frequencies are changed
            out.write("design_frequency = "
                    + quote(Dimension.FREQUENCY.format(Physics.LIGHT_SPEED / wavelengthM.getAsDouble(), 14)) + "\n");
            settings = settings.withWavelength(wavelengthM.getAsDouble());
        }
        out.write("metal = " + quote(design.metal().name()) + "\n\n[horn]\n");
        values(out, design.dimensions(), folder);
        if (!design.choice().isAutomatic()) {
            boolean named = design.choice().basis() == SolverChoice.Basis.NAME;
            out.write(
                    "\n[solver]\n" + (named ? "name = " + quote(design.solver().id()) + "\n" : ""));
            values(out, settings, folder);
        }
        out.write("\n[requirements]\n");
        Set<FigureOfMerit> figures = new LinkedHashSet<>(StandardFigures.all());
        figures.addAll(design.requirements().furtherFigures());
        for (FigureOfMerit figure : figures) {
            // Whoever lacks the plug-in is sent to this line, and finds its name there.
            String origin = figure.plugin().isEmpty() ? "" : " # from the plug-in " + Text.oneLine(figure.plugin());
            for (Map.Entry<String, String> limit :
                    design.requirements().describe(figure).entrySet()) {
                String line = limit.getKey() + " = " + literal(limit.getValue());
                boolean defaulted = limit.getKey().equals(figure.id())
                        && design.requirements().defaulted().contains(figure);
                out.write(
                        defaulted
                                ? "# " + line + "  # the report's target, which holds until this key is set\n"
                                : line + origin + "\n");
            }
        }
    }

    private static void values(Writer out, Values values, Path folder) throws IOException {
        for (Map.Entry<String, String> entry : values.written(DIGITS).entrySet()) {
            Parameter<?> parameter = values.parameter(entry.getKey());
            String text = parameter instanceof PatternParameter ? seenFrom(folder, entry.getValue()) : entry.getValue();
            out.write(entry.getKey() + " = "
                    + (parameter instanceof TableParameter table ? rows(table, text) : literal(text)) + "\n");
        }
    }

    private static String seenFrom(Path folder, String file) {
        Path target = Path.of(file).toAbsolutePath().normalize();
        Path base = folder.toAbsolutePath().normalize();
        return (Objects.equals(base.getRoot(), target.getRoot()) ? base.relativize(target) : target)
                .toString()
                .replace(File.separatorChar, '/');
    }

    /** Returns a table's text as a TOML array, with a line for each row. */
    static String rows(TableParameter table, String text) {
        return table.cells(text).stream()
                .map(row -> row.stream().map(cell -> literal(cell.strip())).toList())
                .map(cells ->
                        "  " + (cells.size() == 1 ? cells.getFirst() : "[" + String.join(", ", cells) + "]") + ",\n")
                .collect(Collectors.joining("", "[\n", "]"));
    }

    /** Returns a value as TOML: a plain number as it is, and anything else in quotation marks. */
    static String literal(String text) {
        return text.matches("-?(0|[1-9]\\d{0,9})(\\.\\d+)?") ? text : quote(text);
    }

    static String quote(String text) {
        // The library would write λ, and names in any other script, as escapes that nobody can read.
        return text.codePoints()
                .mapToObj(c -> c >= 0xA1
                                        && Character.isDefined(c)
                                        && Character.toString(c).matches("[\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}]")
                                || c == '\''
                        ? Character.toString(c)
                        : Toml.tomlEscape(Character.toString(c)).toString())
                .collect(Collectors.joining("", "\"", "\""));
    }
}
