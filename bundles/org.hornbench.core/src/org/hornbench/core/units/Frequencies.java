package org.hornbench.core.units;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;

/** Reads frequencies: {@code 3.8GHz}, {@code 3.7GHz,3.9GHz}, {@code 3.7-4GHz} or {@code 3.7GHz:4GHz:31}. */
public final class Frequencies {
    /** The most frequencies in one run. */
    public static final int MOST = 100_001;

    /** The points of a band that is given by its ends alone. Their number is odd, so that its middle is among them. */
    private static final int BAND_POINTS = 11;

    private static final String SWEEP_REMEDY =
            "Write START:STOP:POINTS, with a unit after STOP and a whole number of points.";

    private Frequencies() {}

    /**
     * Returns the frequencies in Hz, in the order given. A sweep includes both ends.
     *
     * @throws InputException if the text has none of these forms
     */
    public static List<Double> parse(String text) {
        List<Double> frequencies = new ArrayList<>();
        for (String item : Quantities.list(text)) {
            frequencies.addAll(item(item));
            if (frequencies.size() > MOST) {
                throw new InputException("There are more than " + MOST + " frequencies.", "Split the run.");
            }
        }
        return List.copyOf(frequencies);
    }

    private static List<Double> item(String text) {
        String[] about = text.split("±|\\+/?-", 2);
        if (about.length == 2 && Quantities.range(about[0]).size() == 1) {
            double half = one(about[1]);
            double middle = one(Quantities.range(about[0] + ":" + about[1]).getFirst());
            return sweep(text, middle - half, middle + half, BAND_POINTS);
        }
        List<String> parts = Quantities.range(text);
        if (parts.size() == 1) {
            return List.of(one(text));
        } else if (about.length == 2
                || parts.size() > 3
                || parts.size() == 3 && !(parts.get(2).matches("\\d{1,9}") && text.contains(":"))) {
            throw new InputException(Text.quote(text) + " is not a sweep.", SWEEP_REMEDY);
        }
        return sweep(
                text,
                one(parts.get(0)),
                one(parts.get(1)),
                parts.size() == 2 ? BAND_POINTS : Integer.parseInt(parts.get(2)));
    }

    private static List<Double> sweep(String text, double start, double stop, int points) {
        if (start <= 0 || stop <= start || points < 2 || points > MOST) {
            throw new InputException(
                    "The sweep " + Text.quote(text) + " must rise from above zero, in 2 to " + MOST + " points.",
                    SWEEP_REMEDY);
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
