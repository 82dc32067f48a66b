package org.hornbench.radiometer;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.hornbench.core.InputException;
import org.hornbench.core.LineRemarks;
import org.hornbench.core.Physics;
import org.hornbench.numerics.LinearFit;

/**
 * A window measured with more and more film on it, as in section VI of NASA CR-2133.
 *
 * @param slopeDbPerM the fitted loss for each metre of film, from the short-backed readings
 */
public record FilmSeries(List<Point> points, OptionalDouble slopeDbPerM, List<String> warnings) {
    /** The factor of four is a limit for thin films; past this error it is called out. */
    private static final double THIN = 0.05;

    /** One VSWR, read with a short a quarter of a guide wavelength behind the film, or with a matched load. */
    public record Reading(int line, double thicknessM, boolean shortBacked, double vswr) {}

    /**
     * One reading reduced.
     *
     * @param absorptionDb the film's one-way loss: a quarter of the added return loss before a short, and inferred from
     *     the VSWR before a matched load
     * @param predictedDb the model's loss for the same film
     * @param predictedVswr the model's VSWR before a matched load
     */
    public record Point(Reading reading, OptionalDouble absorptionDb, double predictedDb, double predictedVswr) {}

    /** Reduces readings. The short-backed ones with no film give the loss of the bench, which is taken off. */
    public static FilmSeries of(List<Reading> readings, Window dry, Water water, double frequencyHz) {
        var remarks = new LineRemarks();
        List<Reading> shorted = readings.stream().filter(Reading::shortBacked).toList();
        OptionalDouble slope = fittedSlope(shorted);
        OptionalDouble bench = shorted.stream()
                .filter(reading -> reading.thicknessM == 0)
                .mapToDouble(FilmSeries::quarterLossDb)
                .average();
        if (bench.isEmpty() && !shorted.isEmpty()) {
            remarks.add(
                    shorted.getFirst().line,
                    "There is no dry short-backed reading, so the bench's own loss stays in these. The slope"
                            + " is free of it.");
        }
        double dryDb = dry.matched(frequencyHz).absorptionDb();
        List<Point> points = new ArrayList<>();
        for (Reading reading : readings) {
            Window wet = dry.with(Layer.of(water, reading.thicknessM));
            Window.Response model = wet.matched(frequencyHz);
            double predicted = model.absorptionDb() - dryDb;
            OptionalDouble measured = OptionalDouble.empty();
            if (reading.shortBacked) {
                measured = OptionalDouble.of(quarterLossDb(reading) - bench.orElse(0));
                double quartered = (wet.shortBacked(frequencyHz).returnLossDb()
                                - dry.shortBacked(frequencyHz).returnLossDb())
                        / 4;
                if (Math.abs(quartered - predicted) > THIN * predicted + 1e-9) {
                    remarks.add(
                            reading.line,
                            "The film is too thick for the factor of four, which is then out by more than 5 %.");
                }
            } else {
                try {
                    measured = OptionalDouble.of(FilmInference.of(dry, water, frequencyHz, reading.vswr)
                                    .absorptionDb()
                            - dryDb);
                } catch (InputException e) {
                    remarks.add(reading.line, e.problem());
                }
            }
            points.add(new Point(
                    reading, measured, predicted, model.reflection().vswr().orElse(Double.POSITIVE_INFINITY)));
        }
        return new FilmSeries(List.copyOf(points), slope, remarks.texts());
    }

    /** Fits a straight line to the loss against the film's thickness, which takes two different films. */
    private static OptionalDouble fittedSlope(List<Reading> shorted) {
        if (shorted.stream().map(Reading::thicknessM).distinct().count() < 2) {
            return OptionalDouble.empty();
        }
        double[][] rows = shorted.stream()
                .map(reading -> new double[] {1, reading.thicknessM})
                .toArray(double[][]::new);
        double[] lossesDb =
                shorted.stream().mapToDouble(FilmSeries::quarterLossDb).toArray();
        return OptionalDouble.of(LinearFit.of(rows, lossesDb).values()[1]);
    }

    // The film lies where the field is doubled, so it takes four times the power that it would from a travelling wave.
    private static double quarterLossDb(Reading reading) {
        return 2 * Physics.decibels((reading.vswr + 1) / (reading.vswr - 1)) / 4;
    }
}
