package org.hornbench.formats.internal.pattern;

import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hornbench.core.pattern.Symmetry;
import org.hornbench.formats.Dataset;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.PatternCsvWriter;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.ReflectionCsvWriter;
import org.hornbench.formats.internal.network.ReflectionTable;
import org.hornbench.formats.internal.patterntable.Matrices;
import org.hornbench.formats.internal.patterntable.PatternTable;
import org.hornbench.formats.internal.table.LoggedRows;
import org.hornbench.formats.internal.table.Rows;
import org.hornbench.formats.internal.table.Table;
import org.osgi.service.component.annotations.Component;

/** Any table of a pattern or of reflections: delimited text, or a workbook. */
@Component
public final class GeneralTable implements FileFormat {
    @Override
    public String id() {
        return "table";
    }

    @Override
    public Match recognise(InputFile file) {
        return Match.FALLBACK;
    }

    @Override
    public Dataset read(InputFile file) {
        Optional<Table> logged = LoggedRows.read(file);
        if (logged.isPresent()) {
            return read(logged.get());
        }
        Supplier<Rows> rows = Table.rows(file);
        Optional<Table> unrolled = file.options().wanted() == ReadOptions.Content.REFLECTION
                ? Optional.empty()
                : Matrices.unroll(file, rows);
        return unrolled.isPresent()
                ? Dataset.ofPatterns(PatternTable.read(unrolled.get()))
                : read(Table.read(file, rows).withPlainCells());
    }

    private static Dataset read(Table table) {
        return ReflectionTable.holds(table)
                ? new Dataset(List.of(), ReflectionTable.read(table.withoutBrokenEnd()))
                : Dataset.ofPatterns(PatternTable.read(table));
    }

    @Override
    public List<String> writtenEndings() {
        return List.of(".csv");
    }

    @Override
    public void write(Dataset data, Writer out, Consumer<String> warnings) {
        if (data.patterns().isEmpty()) {
            ReflectionCsvWriter.write(out, data.sweeps());
        } else {
            PatternCsvWriter.write(out, data.patterns());
            if (data.patterns().stream().anyMatch(pattern -> pattern.info().symmetry() == Symmetry.ROTATIONAL)) {
                warnings.accept("A table does not record rotational symmetry. State it again when you read the file.");
            }
        }
    }
}
