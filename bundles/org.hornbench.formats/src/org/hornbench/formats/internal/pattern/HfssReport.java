package org.hornbench.formats.internal.pattern;

import org.hornbench.formats.Dataset;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.internal.patterntable.PatternTable;
import org.hornbench.formats.internal.table.Table;
import org.osgi.service.component.annotations.Component;

/** The CSV of an HFSS report or 3-D plot. Its headings are among those that any table may have. */
@Component
public final class HfssReport implements FileFormat {
    @Override
    public String id() {
        return "hfss-csv";
    }

    @Override
    public Match recognise(InputFile file) {
        return PatternReaders.hasLine(
                                file, ".*(theta|phi) ?\\[(deg|rad)].*(gain|dir|re)(total|theta|phi|[lr]hcp|l3[xy]).*")
                        && file.options().wanted() != ReadOptions.Content.REFLECTION
                ? Match.LIKELY
                : Match.NO;
    }

    @Override
    public Dataset read(InputFile file) {
        return Dataset.ofPatterns(PatternTable.read(Table.read(file).withPlainCells()));
    }
}
