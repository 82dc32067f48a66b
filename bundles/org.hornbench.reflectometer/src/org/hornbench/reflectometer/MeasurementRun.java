package org.hornbench.reflectometer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.LineRemarks;
import org.hornbench.core.OnDemand;
import org.hornbench.core.Progress;

/** The measurements of many readings. Each is worked out again when asked for, so a million take little memory. */
public final class MeasurementRun {
    private final List<Observation> observations;
    private final Function<Reading, Measurement> reduction;
    private final int[] usable;
    private final List<String> warnings;
    private final int inconsistent;

    /** One reading and what it gives. */
    public record Entry(Observation observation, Measurement measurement) {}

    /**
     * Reduces every reading once, to find those that are unusable and to gather the warnings.
     *
     * @throws InputException at its line, if not one reading is usable
     */
    public MeasurementRun(List<Observation> observations, Function<Reading, Measurement> reduction, Progress progress) {
        this.observations = observations;
        this.reduction = reduction;
        var remarks = new LineRemarks();
        IntStream.Builder good = IntStream.builder();
        int disagreeing = 0;
        for (int i = 0; i < observations.size(); i++) {
            if (i % 1000 == 0) {
                progress.checkCancelled();
                progress.report("Readings", i, observations.size());
            }
            Observation observation = observations.get(i);
            try {
                Measurement measurement = reduction.apply(observation.reading());
                measurement.warnings().forEach(warning -> remarks.add(observation.line(), warning));
                disagreeing += measurement.check().consistent().orElse(true) ? 0 : 1;
                good.add(i);
            } catch (InputException e) {
                remarks.leaveOut(observation.line(), e);
            }
        }
        progress.report("Readings", observations.size(), observations.size());
        usable = good.build().toArray();
        remarks.requireSome(usable.length);
        warnings = remarks.texts();
        inconsistent = disagreeing;
    }

    /** Returns the usable readings with their measurements, as a view that computes each on demand. */
    public List<Entry> entries() {
        return OnDemand.list(usable.length, index -> {
            Observation observation = observations.get(usable[index]);
            return new Entry(observation, reduction.apply(observation.reading()));
        });
    }

    /** Returns each warning once, with its lines. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns the number of readings that fail the self-check. */
    public int inconsistent() {
        return inconsistent;
    }

    /** Returns the residual at each frequency of a series of spacers; nothing if the readings name no spacer. */
    public List<Residual> residuals() {
        Map<Double, List<Complex>> series = new TreeMap<>();
        if (observations.get(usable[0]).spacerM().isPresent()) {
            entries()
                    .forEach(entry -> entry.measurement
                            .reflection()
                            .ifPresent(point -> series.computeIfAbsent(point.frequencyHz(), key -> new ArrayList<>())
                                    .add(point.s11())));
        }
        return series.entrySet().stream()
                .map(points -> Residual.fit(points.getKey(), points.getValue()))
                .toList();
    }
}
