package org.hornbench.batch.internal;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.hornbench.formats.ReadOptions;
import picocli.CommandLine.Option;

/** The options that settle what a text file leaves open. */
final class TextOptions {
    enum Mark {
        POINT,
        COMMA
    }

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark of a table, where it is ambiguous.")
    private Optional<Mark> decimal = Optional.empty();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of a file that is not UTF-8, UTF-16 or Windows-1252.")
    private Optional<Charset> encoding = Optional.empty();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook. Default: the first.")
    private Optional<String> sheet = Optional.empty();

    ReadOptions get() {
        return new ReadOptions(
                encoding, decimal.map(mark -> mark == Mark.POINT ? '.' : ','), Optional.empty(), List.of(), sheet, 1);
    }
}
