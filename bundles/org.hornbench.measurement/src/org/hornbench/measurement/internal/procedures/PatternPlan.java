package org.hornbench.measurement.internal.procedures;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.processing.Operations;
import org.hornbench.efficiency.processing.Step;
import org.hornbench.horn.Flare;
import org.hornbench.horn.field.Range;

/** The values of a pattern procedure. Angles are in degrees, in which their steps are exact. */
record PatternPlan(
        List<Double> frequenciesHz,
        List<Double> azimuths,
        List<Double> rolls,
        String polarisation,
        double mainDb,
        double secondDb,
        double calibrationDb,
        int averages,
        Optional<Range> range,
        Optional<List<Step>> steps) {
    static final QuantityParameter START =
            angle("start", -360, 360, -180, "The first azimuth. The antenna faces the source near 0.");
    private static final QuantityParameter STOP = angle("stop", -360, 720, 180, "The last azimuth.");
    private static final QuantityParameter STEP = angle("step", 0.01, 30, 1, "From one azimuth to the next.");
    static final CountParameter CUTS = CountParameter.of("cuts", 1, 360, "How many planes; the first is the E-plane.")
            .withDefault(8);
    private static final QuantityParameter ROLL_STEP =
            angle("roll_step", 0.5, 180, 22.5, "From one plane to the next.");
    static final ChoiceParameter POLARISATION = new ChoiceParameter(
            "polarisation",
            "Both linear components; the co-polar one; or a rotating source, for an antenna of the hand named.",
            List.of("co-and-cross", "co", "rotating-right", "rotating-left"));
    private static final QuantityParameter SECOND = QuantityParameter.of(
                    "second_attenuation",
                    Dimension.LEVEL,
                    0,
                    200,
                    "For the weak parts of the pattern. If it is less than the first attenuation, there "
                            + "are two passes.")
            .withDefault(0);
    private static final QuantityParameter CALIBRATION = QuantityParameter.of(
                    "calibration",
                    Dimension.LEVEL,
                    0,
                    100,
                    "How far apart the two calibration points are; 0 dB trusts the receiver's scale.")
            .withDefault(20);
    private static final CountParameter AVERAGES = CountParameter.of(
                    "boresight_readings", 1, 1000, "The readings that make each calibration point and check of drift.")
            .withDefault(8);
    private static final QuantityParameter RANGE = QuantityParameter.of(
                    "range", Dimension.LENGTH, 1e-4, 1e6, "From the pivot to the source, for a near-field cut.")
            .optional();
    private static final TextParameter PIVOT = TextParameter.of(
                    "pivot", "For a near-field cut: aperture, apex, or a distance behind the aperture.")
            .withDefault("aperture");
    private static final TextParameter STEPS = TextParameter.of(
                    "steps", "Processing, parted by semicolons, or none. Unless given, cuts without phase are centred.")
            .optional();
    private static final double MOST_SAMPLES = 1e6;

    static final List<Parameter<?>> PARAMETERS = List.of(
            CommonParameters.FREQUENCY,
            START,
            STOP,
            STEP,
            CUTS,
            ROLL_STEP,
            POLARISATION,
            CommonParameters.ATTENUATION,
            SECOND,
            CALIBRATION,
            AVERAGES,
            RANGE,
            PIVOT,
            STEPS);

    private static QuantityParameter angle(String key, double min, double max, double usual, String help) {
        return QuantityParameter.of(key, Dimension.ANGLE, Math.toRadians(min), Math.toRadians(max), help)
                .withDefault(Math.toRadians(usual));
    }

    static PatternPlan of(Values values, Operations operations) {
        Flare.requireLarger(values, STOP, START);
        ToDoubleFunction<QuantityParameter> degrees = angle -> Math.rint(1e6 * Math.toDegrees(values.get(angle))) / 1e6;
        double step = degrees.applyAsDouble(STEP);
        double span = Math.min(
                degrees.applyAsDouble(STOP) - degrees.applyAsDouble(START),
                360 - step / 2); // a full turn ends where it began
        var plan = new PatternPlan(
                CommonParameters.frequencies(values),
                IntStream.rangeClosed(0, (int) (span / step + 1e-6))
                        .mapToObj(i -> degrees.applyAsDouble(START) + i * step)
                        .toList(),
                IntStream.range(0, values.get(CUTS))
                        .mapToObj(i -> i * degrees.applyAsDouble(ROLL_STEP))
                        .toList(),
                values.get(POLARISATION),
                values.get(CommonParameters.ATTENUATION),
                values.get(SECOND),
                values.get(CALIBRATION),
                values.get(AVERAGES),
                values.find(RANGE)
                        .map(metres -> CommonParameters.read(values, PIVOT, pivot -> Range.of(metres, pivot))),
                values.find(STEPS)
                        .map(given -> CommonParameters.read(
                                values,
                                STEPS,
                                text -> text.equalsIgnoreCase("none")
                                        ? List.<Step>of()
                                        : Arrays.stream(text.split(";"))
                                                .map(operations::parse)
                                                .toList())));
        if (plan.secondDb > plan.mainDb) {
            throw new InputException("The second pass has more attenuation than the first.", "Exchange the two.")
                    .about(SECOND.key());
        } else if ((double) plan.azimuths.size()
                        * plan.rolls.size()
                        * plan.frequenciesHz.size()
                        * (plan.rotating() ? PatternRun.TURNS : 3)
                > MOST_SAMPLES) {
            throw new InputException("The plan may take over a million samples.", "Split it, or take coarser steps.")
                    .about(STEP.key());
        }
        return plan;
    }

    boolean rotating() {
        return polarisation.startsWith("rotating");
    }
}
