package org.hornbench.formats.internal.pattern;

import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.pattern.Polarisation;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.efficiency.processing.StandardSteps;
import org.hornbench.efficiency.processing.Step;
import org.hornbench.numerics.Curve;

/**
 * Writes polar cuts. What the format cannot say goes into each cut's text line, from which our reader takes it back.
 */
final class GraspCutWriter {

    private GraspCutWriter() {}

    static void write(Pattern given, Writer out, Consumer<String> warnings) throws IOException {
        Pattern pattern = scaled(even(given, warnings), warnings);
        PatternInfo info = pattern.info();
        if (info.phase() == Phase.NONE) {
            warnings.accept(
                    "The pattern has no phase, so the file has zeros for it. Other programs will take those as real.");
        } else if (info.phase() == Phase.RELATIVE) {
            warnings.accept(
                    "The phase from one direction to the next is not known. Other programs will take it as real.");
        }
        // As GRASP does, a circularly polarised beam is given by its hands.
        boolean hands = info.components() == Components.X_Y
                && info.phase() != Phase.NONE
                && info.polarisation().filter(Polarisation::isCircular).isPresent();
        int icomp = switch (info.components()) {
            case THETA_PHI -> 1;
            case RIGHT_LEFT -> 2;
            case TOTAL -> 9;
            default -> hands ? 2 : 3;
        };
        String frequency = info.frequencyHz().isPresent()
                ? " at " + Text.number(info.frequencyHz().getAsDouble() / 1e9, 13) + " GHz"
                : "";
        String text = "Field data" + frequency + ", " + OwnMark.of(info);
        for (Cut cut : pattern.cuts()) {
            double step = cut.size() > 1 ? (cut.thetaRad(cut.size() - 1) - cut.thetaRad(0)) / (cut.size() - 1) : 0;
            out.write(Text.format(
                    "%s\n% .10E % .10E %d % .10E %d 1 2\n",
                    text,
                    Math.toDegrees(cut.thetaRad(0)),
                    Math.toDegrees(step),
                    cut.size(),
                    Math.toDegrees(cut.phiRad()),
                    icomp));
            for (int i = 0; i < cut.size(); i++) {
                Complex x = cut.field(i, 0);
                Complex y = cut.field(i, 1);
                Complex first = hands ? x.add(y.multiply(Complex.I)).divide(Math.sqrt(2)) : x;
                Complex second = hands ? x.subtract(y.multiply(Complex.I)).divide(Math.sqrt(2)) : y;
                out.write(Text.format(
                        "% .10E % .10E % .10E % .10E\n",
                        first.getReal(), first.getImaginary(), second.getReal(), second.getImaginary()));
            }
        }
    }

    private static Pattern even(Pattern pattern, Consumer<String> warnings) {
        if (pattern.cuts().stream().allMatch(GraspCutWriter::isEven)) {
            return pattern;
        }
        Pattern distinct = firstOfEach(pattern);
        if (distinct.cuts().stream().allMatch(GraspCutWriter::isEven)) {
            warnings.accept(
                    "Directions that occur more than once were averaged in power, with the phase of the first.");
            return distinct;
        }
        Cut fullest = Collections.max(distinct.cuts(), Comparator.comparingInt(Cut::size));
        double step = Math.toDegrees(fullest.thetaRad(fullest.size() - 1) - fullest.thetaRad(0)) / (fullest.size() - 1);
        double round = DoubleStream.of(5, 2, 1, 0.5, 0.25, 0.1, 0.05, 0.02, 0.01)
                .filter(each -> each <= step * 1.001)
                .findFirst()
                .orElse(0.005);
        warnings.accept("The format needs even steps, so the cuts were interpolated to " + round + "°.");
        if (distinct.info().phase() == Phase.ABSOLUTE
                && distinct.cuts().stream().allMatch(GraspCutWriter::turnsSlowly)) {
            return withPhase(distinct, Math.toRadians(round));
        }
        return Step.applyAll(List.of(StandardSteps.resample(Math.toRadians(round))), List.of(pattern))
                .getFirst();
    }

    // A complex field can be interpolated where its phase moves by under 45° a step, nulls apart.
    private static boolean turnsSlowly(Cut cut) {
        double along = 0;
        double size = 0;
        for (int i = 1; i < cut.size(); i++) {
            for (int c = 0; c < 2; c++) {
                along += cut.re(i, c) * cut.re(i - 1, c) + cut.im(i, c) * cut.im(i - 1, c);
            }
            size += Math.sqrt(cut.totalPower(i) * cut.totalPower(i - 1));
        }
        return cut.size() > 1 && along >= Math.cos(Math.PI / 4) * size;
    }

    private static Pattern withPhase(Pattern pattern, double stepRad) {
        var builder = new PatternBuilder(pattern.info());
        for (Cut cut : pattern.cuts()) {
            double[] thetas =
                    IntStream.range(0, cut.size()).mapToDouble(cut::thetaRad).toArray();
            List<Curve> parts = IntStream.range(0, 4)
                    .mapToObj(part -> new Curve(
                            thetas,
                            IntStream.range(0, cut.size())
                                    .mapToDouble(i -> part % 2 == 0 ? cut.re(i, part / 2) : cut.im(i, part / 2))
                                    .toArray()))
                    .toList();
            for (int i = (int) Math.ceil(thetas[0] / stepRad - 1e-6);
                    i <= thetas[cut.size() - 1] / stepRad + 1e-6;
                    i++) {
                double theta = i * stepRad;
                double[] field = parts.stream()
                        .mapToDouble(part -> part.applyAsDouble(theta))
                        .toArray();
                builder.add(theta, cut.phiRad(), field[0], field[1], field[2], field[3]);
            }
        }
        return builder.build();
    }

    private static boolean isEven(Cut cut) {
        int last = cut.size() - 1;
        double step = (cut.thetaRad(last) - cut.thetaRad(0)) / Math.max(1, last);
        return IntStream.rangeClosed(0, last)
                .allMatch(i -> Math.abs(cut.thetaRad(i) - cut.thetaRad(0) - i * step) <= 1e-3 * step);
    }

    private static Pattern firstOfEach(Pattern pattern) {
        var builder = new PatternBuilder(pattern.info());
        for (Cut cut : pattern.cuts()) {
            for (int first = 0, end = 1; first < cut.size(); first = end++) {
                while (end < cut.size() && cut.thetaRad(end) == cut.thetaRad(first)) {
                    end++;
                }
                builder.add(cut.thetaRad(first), cut.phiRad(), mean(cut, first, end, 0), mean(cut, first, end, 1));
            }
        }
        return builder.build();
    }

    private static Complex mean(Cut cut, int from, int to, int component) {
        double power = IntStream.range(from, to)
                .mapToDouble(i -> cut.power(i, component))
                .average()
                .orElseThrow();
        return ComplexUtils.polar2Complex(
                Math.sqrt(power), cut.field(from, component).getArgument());
    }

    // Other readers take the squared field for a gain, so a pattern of the whole sphere is scaled to its directivity.
    private static Pattern scaled(Pattern pattern, Consumer<String> warnings) {
        if (pattern.info().gainScale()) {
            return pattern;
        }
        Pattern asGain = pattern.withInfo(pattern.info().withGainScale(true));
        BeamAnalysis analysis = BeamAnalysis.of(asGain, BeamOptions.DEFAULTS);
        if (analysis.curve().filter(curve -> curve.reachRad() == Math.PI).isEmpty()) {
            warnings.accept("The pattern does not cover the sphere, so its scale stays arbitrary, though the format"
                    + " implies a gain.");
            return pattern;
        }
        Map<BeamFigure, Double> figures = analysis.beam().figures();
        warnings.accept("The levels are relative, so they were scaled to the directivity. Other programs will show that"
                + " as a gain.");
        return pattern.scaled(
                Physics.powerRatio((figures.get(BeamFigure.DIRECTIVITY) - figures.get(BeamFigure.PEAK_GAIN)) / 2));
    }
}
