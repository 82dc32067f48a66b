package org.hornbench.core.units;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;

/** Reads the frequencies of a run: {@code 3.8GHz}, {@code 3.7GHz,3.9GHz} or {@code 3.7GHz:4GHz:31}. */
public final class Frequencies {
    /** The most frequencies in one run. */
    public static final int MOST = 100_001;

    private static final String SWEEP_REMEDY = "Write START:STOP:POINTS, such as 3.7GHz:4GHz:31.";

    private Frequencies() {}

    /**
     * Returns the frequencies in Hz, in the order given. A sweep includes both ends.
     *
     * @throws InputException if the text has none of the three forms
     */
    public static List<Double> parse(String text) {
        if (text.matches("(?s)(.*[^\\d.])?\\d+,\\d.*")) {
            throw new InputException(
                    Text.quote(text) + " has a comma between digits.",
                    "Write a decimal point, and give each frequency its unit, as in 3.7GHz,3.9GHz.");
        }
        List<Double> frequencies = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            frequencies.addAll(item.contains(":") ? sweep(item) : List.of(one(item)));
            if (frequencies.size() > MOST) {
                throw new InputException("There are more than " + MOST + " frequencies.", "Split the run.");
            }
        }
        return List.copyOf(frequencies);
    }

    private static List<Double> sweep(String text) {
        String[] parts = text.split(":", -1);
        if (parts.length != 3 || !parts[2].strip().matches("\\d{1,9}")) {
            throw new InputException(Text.quote(text) + " is not a sweep.", SWEEP_REMEDY);
        }
        double start = one(parts[0]);
        double stop = one(parts[1]);
        int points = Integer.parseInt(parts[2].strip());
        if (stop <= start || points < 2 || points > MOST) {
            throw new InputException(
                    "The sweep " + Text.quote(text) + " must rise, in 2 to " + MOST + " points.", SWEEP_REMEDY);
        }
        return IntStream.range(0, points)
                .mapToObj(i -> i == points - 1 ? stop : start + (stop - start) * i / (points - 1))
                .toList();
    }

    private static double one(String text) {
        double frequencyHz = Dimension.FREQUENCY.parse(text);
        if (frequencyHz <= 0) {
            throw new InputException("The frequency " + Text.quote(text) + " is not positive.", "Give one above zero.");
        }
        return frequencyHz;
    }
}
