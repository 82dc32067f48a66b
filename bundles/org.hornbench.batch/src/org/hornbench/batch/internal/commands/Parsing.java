package org.hornbench.batch.internal.commands;

import java.nio.file.Path;
import java.util.Set;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.units.Quantities;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** How every command line is parsed, and how its faults are told. */
final class Parsing {
    private Parsing() {}

    /** Returns the parser of a command and its subcommands. File names are taken from a folder. */
    static CommandLine configured(CommandLine line, Path folder) {
        return line.registerConverter(Path.class, folder::resolve)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(26);
    }

    static InputException explain(ParameterException error) {
        CommandSpec spec = error.getCommandLine().getCommandSpec();
        String help = "See hornbench " + (spec.name().equals("hornbench") ? "" : spec.name() + " ") + "--help.";
        if (error instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String typed = unmatched.getUnmatched().getFirst();
            String plain = Quantities.plain(typed); // a word processor turns two hyphens into a dash
            Set<String> known = plain.startsWith("-")
                    ? spec.optionsMap().keySet()
                    : spec.subcommands().keySet();
            String nearest = known.isEmpty() ? "" : Text.suggest(plain, known) + " ";
            return new InputException(Text.quote(typed) + " is not understood here.", nearest + help);
        }
        return new InputException(error.getMessage() + ".", help);
    }
}
