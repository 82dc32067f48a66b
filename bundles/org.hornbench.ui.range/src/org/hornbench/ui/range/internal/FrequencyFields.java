package org.hornbench.ui.range.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Frequencies;
import org.hornbench.ui.kit.BoundForm;
import org.hornbench.ui.kit.BoundForm.Entry;

/** A plan's frequencies as a list or as a sweep, in place of a text such as {@code 3.7 GHz:4 GHz:31}. */
final class FrequencyFields {
    static final String KEY = "frequency";

    private FrequencyFields() {}

    static List<Entry> of(String stored, Consumer<String> edit) {
        String[] parts = stored.split(":", -1);
        boolean sweep = parts.length == 3 && !stored.contains(", ");
        List<Entry> fields = new ArrayList<>();
        fields.add(Entry.choice(
                "frequency_form",
                "Frequencies",
                "One or a few frequencies, or an even sweep.",
                BoundForm.names("list", "One, or a list", "sweep", "Sweep"),
                sweep ? "sweep" : "list",
                form -> edit.accept(sweep ? parts[0] : asSweep(stored))));
        if (sweep) {
            List<Parameter<?>> declared = List.of(
                    frequency("frequency_from"),
                    frequency("frequency_to"),
                    CountParameter.of("frequency_points", 2, Frequencies.MOST, "Both ends are among them."));
            List<String> labels = List.of("From", "To", "Points");
            IntStream.range(0, 3)
                    .forEach(i -> fields.add(new Entry(declared.get(i), labels.get(i), parts[i].strip(), typed -> {
                        String[] changed = parts.clone();
                        changed[i] = typed.replace(":", "");
                        edit.accept(String.join(":", changed));
                    })));
        } else {
            fields.add(new Entry(
                    TextParameter.of(KEY, "With its unit. Separate several by commas."), "Frequency", stored, edit));
        }
        return fields.stream().map(field -> field.partOf(KEY)).toList();
    }

    private static QuantityParameter frequency(String key) {
        return QuantityParameter.of(key, Dimension.FREQUENCY, 1, 1e13, "With its unit, as in 3.7 GHz.");
    }

    private static String asSweep(String list) {
        try {
            DoubleSummaryStatistics band =
                    Frequencies.parse(list).stream().mapToDouble(hertz -> hertz).summaryStatistics();
            return Dimension.FREQUENCY.format(band.getMin()) + ":"
                    + (band.getMax() > band.getMin() ? Dimension.FREQUENCY.format(band.getMax()) : "") + ":11";
        } catch (InputException unreadable) {
            return "::11";
        }
    }

    /** Returns what to say of frequencies that cannot be read, without the form in which they are stored. */
    static Optional<String> explain(InputException error) {
        return Optional.of("Set Frequencies to Sweep for an even sweep, and give From, a higher To, each with"
                        + " its unit, and the number of points.")
                .filter(text -> error.key().equals(KEY)
                        && (error.remedy().matches(".*(START|GHz:).*")
                                || error.problem().contains("\"\"")));
    }
}
