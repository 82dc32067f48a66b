package org.hornbench.app.measure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Frequencies;
import org.hornbench.horn.field.Range;
import org.hornbench.instrument.Antenna;
import org.hornbench.instrument.beam.SampledBeam;
import org.hornbench.measurement.Plan;
import org.hornbench.measurement.Session;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.BenchFigures;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Series;

/**
 * The cut in hand, at the plan's first frequency. Its passes are put on one scale, against the first reading on
 * boresight, by the attenuator's settings and the receiver's calibration. Drift and pointing stay in it.
 */
final class CutPlot implements LivePlot {
    private static final double FLOOR_DB = -70;
    private static final double HEADROOM_DB = 5;
    private static final int PREDICTED_POINTS = 720;
    private static final List<String> PASSES = List.of("co", "cross", "co-weak", "rotating");
    private static final List<String> NAMES = List.of("Co-polar", "Cross-polar", "Second pass", "Rotating source");
    /** By pass. They are not the colours of the E- and H-planes, since the roll changes under them. */
    private static final List<Integer> COLOURS = List.of(5, 4, 3, 5);

    private final List<String> columns;
    private final Map<String, String> settings;
    private final double frequencyHz;
    private final Axis azimuth;
    /** For each pass, its runs of readings between those that saturated the receiver. */
    private final Map<String, List<List<double[]>>> passes = new LinkedHashMap<>();

    private double boresightDb = Double.NaN;
    private double mainDb;
    private double scale = 1;
    private double rollDeg;
    private double ceilingDb = HEADROOM_DB;

    CutPlot(Plan plan) {
        columns = plan.procedure().keyColumns();
        settings = plan.values().describe();
        frequencyHz = Math.rint(Frequencies.parse(settings.get("frequency")).getFirst());
        azimuth = new Axis("Azimuth (deg)", degrees("start"), Math.min(degrees("stop"), degrees("start") + 360));
    }

    private double degrees(String key) {
        return Math.rint(1e6 * Math.toDegrees(Dimension.ANGLE.parse(settings.get(key)))) / 1e6;
    }

    private double number(List<String> key, String column) {
        return Double.parseDouble(key.get(columns.indexOf(column)));
    }

    @Override
    public synchronized void add(int number, int expected, List<String> key, double[] values) {
        if (!key.get(columns.indexOf("frequency_hz"))
                .equals(Session.key(frequencyHz).getFirst())) {
            return;
        }
        String pass = key.get(columns.indexOf("pass"));
        double attenuationDb = number(key, "attenuation_db");
        if (pass.equals("calibration") && Double.isNaN(boresightDb)) {
            boresightDb = values[0];
            mainDb = attenuationDb;
        } else if (pass.equals("calibration")) {
            scale = (attenuationDb - mainDb) / (boresightDb - values[0]);
        } else if (PASSES.contains(pass)) {
            if (number(key, "roll_deg") != rollDeg) {
                rollDeg = number(key, "roll_deg");
                passes.clear();
            }
            plot(pass, number(key, "azimuth_deg"), values[0], attenuationDb);
        }
    }

    private void plot(String pass, double azimuthDeg, double readDb, double attenuationDb) {
        List<List<double[]>> runs = passes.computeIfAbsent(pass, name -> new ArrayList<>(List.of(new ArrayList<>())));
        double levelDb = scale * (readDb - boresightDb) + attenuationDb - mainDb;
        boolean saturated = attenuationDb < mainDb && readDb > boresightDb;
        if (!saturated && Double.isFinite(levelDb)) {
            runs.getLast().add(new double[] {azimuthDeg, levelDb});
            ceilingDb = levelDb > ceilingDb ? 10 * Math.ceil(levelDb / 10) : ceilingDb;
        } else if (pass.equals("co-weak") && !runs.getLast().isEmpty()) { // the other passes read it again
            runs.add(new ArrayList<>());
        }
    }

    @Override
    public synchronized Figure figure(Prediction prediction) {
        List<Series> series = new ArrayList<>(prediction.curves(rollDeg));
        passes.forEach((pass, runs) -> {
            int index = PASSES.indexOf(pass);
            for (int i = 0; i < runs.size(); i++) {
                if (!runs.get(i).isEmpty()) {
                    series.add(BenchFigures.series(
                            i == 0 ? NAMES.get(index) : "",
                            Series.Style.LINE,
                            COLOURS.get(index),
                            runs.get(i),
                            point -> point[0],
                            point -> point[1]));
                }
            }
        });
        return new Figure(
                "Cut at a roll of " + Text.number(rollDeg, 6) + "°, " + Dimension.FREQUENCY.format(frequencyHz, 6),
                Figure.Frame.CARTESIAN,
                azimuth,
                new Axis("Level from boresight (dB)", FLOOR_DB, ceilingDb),
                series,
                List.of());
    }

    // A rotating source is for a circular feed, of which a design says nothing.
    @Override
    public List<String> predictionInputs() {
        return settings.get("polarisation").startsWith("rotating")
                ? List.of()
                : Stream.of("frequency", "start", "stop", "polarisation", "range", "pivot")
                        .map(key -> settings.getOrDefault(key, ""))
                        .toList();
    }

    @Override
    public Prediction predict(Antenna antenna) {
        Optional<Range> range = Optional.ofNullable(settings.get("range"))
                .map(distance -> Range.of(Dimension.LENGTH.parse(distance), settings.get("pivot")));
        var beam = new SampledBeam(antenna.pattern(frequencyHz, range), false);
        if (!(beam.along(0, 0, 0).abs() > 1e-3)) {
            throw new InputException(
                    "It has a null on boresight, against which the cut is drawn.", "Choose another design.");
        }
        return roll -> settings.get("polarisation").equals("co")
                ? List.of(predicted("Prediction, co-polar", Series.NEUTRAL, beam, roll, 0))
                : List.of(
                        predicted("Prediction, co-polar", Series.NEUTRAL, beam, roll, 0),
                        predicted("Prediction, cross-polar", COLOURS.get(1), beam, roll, Math.PI / 2));
    }

    private Series predicted(String name, int colour, SampledBeam beam, double roll, double lineRad) {
        double boresight = beam.along(0, 0, 0).abs();
        List<Double> angles = IntStream.rangeClosed(0, PREDICTED_POINTS)
                .mapToObj(i -> azimuth.min() + azimuth.span() * i / PREDICTED_POINTS)
                .toList();
        return BenchFigures.series(
                name,
                Series.Style.DASHED,
                colour,
                angles,
                angle -> angle,
                angle -> Math.max(
                        2 * FLOOR_DB,
                        2
                                * Physics.decibels(beam.along(Math.toRadians(angle), Math.toRadians(roll), lineRad)
                                                .abs()
                                        / boresight)));
    }
}
