package org.hornbench.batch.internal.commands;

import java.io.File;
import java.util.Arrays;
import java.util.Map;
import java.util.Stack;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Quantities;
import org.hornbench.core.units.Wavelengths;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Puts together an option's value that the shell has cut at its spaces, as in {@code --freq 3.8 GHz} or {@code --probes
 * 30mm 47mm 65mm}. A word that names a file is never taken.
 *
 * @param numbers whether a further number may be taken, as against a unit alone. It may not where the command has a
 *     positional argument that could be one
 */
record SpacedValues(boolean numbers) implements IParameterPreprocessor {
    private static final String NUMBER = "[-+±]?[.,]?\\d[-+\\d.,/: ]*+([eE][-+]?\\d+)?";

    @Override
    @NonNullByDefault({})
    public boolean preprocess(Stack<String> words, CommandSpec command, ArgSpec option, Map<String, Object> info) {
        if (!words.isEmpty()) {
            String value = words.pop();
            while (!words.isEmpty() && continues(value, words.peek())) {
                value += " " + words.pop();
            }
            words.push(value);
        }
        return false; // picocli goes on to read the value
    }

    private boolean continues(String value, String word) {
        String before = Quantities.plain(value);
        String next = Quantities.plain(word).replaceFirst("[,;]$|:\\d+$", "");
        if (!before.matches(".*\\d.*") || new File(word).exists()) {
            return false;
        }
        if (next.matches("-|to")) { // between the ends of a band
            return numbers;
        }
        String unit = next.replaceFirst("^" + NUMBER, "");
        return unit.equals(next)
                ? isUnit(next) && before.matches(".*\\d")
                : numbers && (unit.isEmpty() || isUnit(unit));
    }

    private static boolean isUnit(String word) {
        return !word.isEmpty()
                && (word.equalsIgnoreCase("dBi")
                        || Wavelengths.count(word).isPresent()
                        || Arrays.stream(Dimension.values())
                                .anyMatch(each -> each.unit(word).isPresent()));
    }
}
