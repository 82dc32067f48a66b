package org.hornbench.formats.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Text;
import org.hornbench.formats.Dataset;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Lines;
import org.hornbench.formats.internal.Numbers;
import org.hornbench.formats.internal.table.TableBuilder;
import org.osgi.service.component.annotations.Component;

/** The dataset of a Qucs simulation: a block of values for each variable. Those over frequency are read as a table. */
@Component
public final class QucsDataset implements FileFormat {
    private static final Pattern OPENING = Pattern.compile("<(indep|dep) (\\S+) (\\S+).*>");
    private static final Pattern COMPLEX = Pattern.compile("(.+)([+-])j(.+)");

    private record Block(String name, String over, int line, List<Complex> values) {}

    @Override
    public String id() {
        return "qucs";
    }

    @Override
    public Match recognise(InputFile file) {
        return file.head().stripLeading().startsWith("<Qucs" + " Dataset") ? Match.SURE : Match.NO;
    }

    @Override
    public Dataset read(InputFile file) {
        List<Block> blocks = blocks(file);
        List<Complex> hertz = blocks.stream()
                .filter(block -> block.name.equals("frequency") && !block.values.isEmpty())
                .findFirst()
                .orElseThrow(() ->
                        file.error("The" + " dataset has no sweep over frequency.", "Run an S-parameter simulation."))
                .values;
        List<Block> swept =
                blocks.stream().filter(block -> block.over.equals("frequency")).toList();
        List<String> headings = new ArrayList<>(List.of("frequency_hz"));
        List<IntToDoubleFunction> cells =
                new ArrayList<>(List.of(row -> hertz.get(row % hertz.size()).getReal()));
        int size = swept.stream().mapToInt(block -> block.values.size()).max().orElse(0);
        for (Block block : swept) {
            if (block.values.size() != size || size % hertz.size() != 0) {
                throw file.error(
                        block.line,
                        Text.quote(block.name) + " has" + " no value for some frequencies.",
                        "Copy the dataset again, whole.");
            }
            boolean complex = block.values.stream().anyMatch(value -> value.getImaginary() != 0);
            headings.addAll(complex ? List.of(block.name + " re", block.name + " im") : List.of(block.name));
            cells.add(row -> block.values.get(row).getReal());
            if (complex) {
                cells.add(row -> block.values.get(row).getImaginary());
            }
        }
        var table = new TableBuilder(file, 0);
        table.columns(headings, place -> "");
        IntStream.range(0, size)
                .forEach(row -> table.row(
                        swept.getFirst().line + row + 1,
                        cells.stream()
                                .mapToDouble(cell -> cell.applyAsDouble(row))
                                .toArray()));
        file.describe("its variables are taken as columns, in order, with two for a complex one");
        return new Dataset(List.of(), ReflectionTable.read(table.build(List.of())));
    }

    private static List<Block> blocks(InputFile file) {
        List<Block> blocks = new ArrayList<>();
        try (Lines lines = file.lines()) {
            while (lines.nextFilled()) {
                String text = lines.text().strip();
                Matcher opening = OPENING.matcher(text);
                Matcher parts = COMPLEX.matcher(text);
                if (opening.matches()) {
                    blocks.add(new Block(
                            opening.group(2),
                            opening.group(1).equals("dep") ? opening.group(3) : "",
                            lines.number(),
                            new ArrayList<>()));
                } else if (!text.startsWith("<")) {
                    Complex value = parts.matches()
                            ? new Complex(Numbers.parse(parts.group(1)), Numbers.parse(parts.group(2) + parts.group(3)))
                            : new Complex(Numbers.parse(text));
                    if (value.isNaN() || blocks.isEmpty()) {
                        throw lines.error(
                                Text.quote(text) + " is no value of a variable.",
                                "Correct" + " it, or run the simulation again.");
                    }
                    blocks.getLast().values.add(value);
                }
            }
        }
        return blocks;
    }
}
