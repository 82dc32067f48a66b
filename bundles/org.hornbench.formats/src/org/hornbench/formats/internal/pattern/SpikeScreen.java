package org.hornbench.formats.internal.pattern;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.screening.LoneSamples;
import org.hornbench.formats.Dataset;

/** Names the lone spikes and dropouts of patterns that have been read, and fills them in unless they are to be kept. */
public final class SpikeScreen {
    private static final int MOST_NAMED = 10;

    private SpikeScreen() {}

    /** Returns the data to work with. Each pattern that has such samples gets a note, which becomes a warning. */
    public static Dataset apply(Dataset data, boolean keep) {
        return new Dataset(
                data.patterns().stream()
                        .map(pattern -> apply(pattern, keep, note -> {}))
                        .toList(),
                data.sweeps());
    }

    /** Returns one pattern to work with, and also tells its note to a caller whose notes do not become warnings. */
    public static Pattern apply(Pattern pattern, boolean keep, Consumer<String> warnings) {
        var search = new LoneSamples(pattern);
        // A sample at a pole stands in several cuts, and both of its components may be at fault.
        Map<String, Double> places = new LinkedHashMap<>();
        search.faults().stream()
                .sorted(Comparator.comparingInt(fault -> fault.cut().line(fault.index())))
                .forEach(fault -> places.putIfAbsent(place(fault), fault.departureDb()));
        if (places.isEmpty()) {
            return pattern;
        }
        String listed = places.entrySet().stream()
                        .limit(MOST_NAMED)
                        .map(place -> place.getKey() + " (" + departure(place.getValue()) + ")")
                        .collect(Collectors.joining(", "))
                + (places.size() > MOST_NAMED ? " and " + (places.size() - MOST_NAMED) + " more" : "");
        boolean one = places.size() == 1;
        String note = (one
                        ? "A lone sample disagrees with its neighbours, at "
                        : "Lone samples disagree with their neighbours, at ")
                + listed
                + (keep
                        ? (one ? ". It is" : ". They are") + " kept, and figures may rest on " + (one ? "it." : "them.")
                        : (one ? ". It is" : ". They are") + " replaced by interpolation, and no figure rests on "
                                + (one ? "it." : "them."));
        warnings.accept(note);
        Pattern result = keep ? pattern : search.mended();
        return result.withInfo(result.info().withNote(note));
    }

    private static String place(LoneSamples.Fault fault) {
        Cut cut = fault.cut();
        int line = cut.line(fault.index());
        double theta = cut.thetaRad(fault.index());
        return line > 0
                ? "line " + line
                : "θ = " + Text.number(Math.toDegrees(theta), 6) + "°"
                        + (theta == 0 || theta == Math.PI
                                ? ""
                                : ", φ = " + Text.number(Math.toDegrees(cut.phiRad()), 6) + "°");
    }

    private static String departure(double db) {
        String size = Math.abs(db) < 200 ? Text.format(" of %.1f dB", Math.abs(db)) : "";
        return (db > 0 ? "a spike" : "a dropout") + size;
    }
}
