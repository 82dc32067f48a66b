package org.hornbench.solver.gtd.internal;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Physics;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.pattern.Symmetry;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.field.PrincipalPlanes;
import org.hornbench.horn.field.Ray;
import org.hornbench.horn.field.RimDiffraction;
import org.hornbench.horn.field.Ring;
import org.hornbench.numerics.Interpolation;
import org.hornbench.numerics.Quadrature;

/** The aperture that the two planes' rays light, without the rim's own, and what it radiates. */
final class RayAperture {
    private static final Quadrature RULE = new Quadrature(4);

    private final Geometry geometry;
    private final double frequencyHz;
    private final double k;
    private final Line up;
    private final Line across;
    private final double scale;

    /** The field from the axis to the rim, at the nodes of a rule, against its mean near the axis. */
    private record Line(double[] places, double[] weights, Complex[] fields, NavigableMap<Double, Complex> known) {
        Complex at(double positionM) {
            return Interpolation.linear(known, positionM);
        }

        double integral(IntToDoubleFunction part) {
            return IntStream.range(0, places.length)
                    .mapToDouble(i -> weights[i] * part.applyAsDouble(i))
                    .sum();
        }

        Complex transform(double wavenumber) {
            return new Complex(
                    2 * integral(i -> fields[i].getReal() * Math.cos(wavenumber * places[i])),
                    2 * integral(i -> fields[i].getImaginary() * Math.cos(wavenumber * places[i])));
        }
    }

    RayAperture(Geometry geometry, PlaneProblems planes, double frequencyHz, double power) {
        this.geometry = geometry;
        this.frequencyHz = frequencyHz;
        k = Physics.wavenumber(frequencyHz);
        up = line(planes, true, geometry.rimM(0));
        across = line(planes, false, geometry.rimM(Math.PI / 2));
        ToDoubleFunction<Line> flow = line -> line.integral(
                i -> Math.pow(line.fields[i].abs(), 2) * (geometry.round() ? Math.PI * line.places[i] : 2));
        scale = Math.sqrt(power
                / (geometry.round()
                        ? flow.applyAsDouble(up) + flow.applyAsDouble(across)
                        : flow.applyAsDouble(up) * flow.applyAsDouble(across)));
    }

    private Line line(PlaneProblems planes, boolean ePlane, double rimM) {
        int panels = 4 + (int) (k * rimM / 2);
        double[] places = IntStream.range(0, panels * RULE.size())
                .mapToDouble(i -> rimM * (Math.floorDiv(i, RULE.size()) + RULE.node(i % RULE.size())) / panels)
                .toArray();
        Complex[] raw = Arrays.stream(places)
                .mapToObj(at -> Ray.sum(planes.rays(ePlane, at).stream()
                        .filter(ray -> !ray.family().equals("rim"))
                        .toList()))
                .toArray(Complex[]::new);
        Complex[] fields = Arrays.stream(raw).map(field -> field.divide(raw[0])).toArray(Complex[]::new);
        NavigableMap<Double, Complex> known = new TreeMap<>();
        IntStream.range(0, places.length).forEach(i -> known.put(places[i], fields[i]));
        return new Line(
                places,
                IntStream.range(0, places.length)
                        .mapToDouble(i -> RULE.weight(i % RULE.size()) * rimM / panels)
                        .toArray(),
                fields,
                known);
    }

    private Complex[] field(double x, double y) {
        if (!geometry.round()) {
            return new Complex[] {up.at(x).multiply(across.at(y)).multiply(scale), Complex.ZERO};
        }
        double r = Math.hypot(x, y);
        Complex radial = up.at(r).multiply(scale / (r * r));
        Complex around = across.at(r).multiply(scale / (r * r));
        return new Complex[] {
            radial.multiply(x * x).add(around.multiply(y * y)),
            radial.subtract(around).multiply(x * y)
        };
    }

    Pattern pattern() {
        Pattern whole =
                new RimDiffraction(geometry, k, this::field).applyTo(geometry.round() ? ofDisc() : ofRectangle());
        if (geometry.round()) {
            return whole;
        }
        var coPolar = new PatternBuilder(whole.info()
                .withComponents(Components.CO_ONLY, Phase.ABSOLUTE)); // two planes say nothing of the other part
        whole.cuts()
                .forEach(cut -> IntStream.range(0, cut.size())
                        .forEach(i -> coPolar.add(cut.thetaRad(i), cut.phiRad(), cut.field(i, 0), Complex.ZERO)));
        return coPolar.build();
    }

    private Pattern ofDisc() {
        List<Ring> rings = IntStream.range(0, up.places.length)
                .mapToObj(i -> {
                    double weight = scale * up.weights[i] * up.places[i];
                    Complex radial = up.fields[i].multiply(weight);
                    Complex around = across.fields[i].multiply(-weight);
                    return Ring.ofField(0, up.places[i], radial, around, radial, around);
                })
                .toList();
        return Ring.farField(rings, k)
                .sample(PrincipalPlanes.predicted(frequencyHz, Symmetry.QUARTER_TURN), k * geometry.rimM(0));
    }

    private Pattern ofRectangle() {
        var pattern = new PatternBuilder(
                PrincipalPlanes.predicted(frequencyHz, Symmetry.MIRROR).withComponents(Components.X_Y, Phase.ABSOLUTE));
        int fineness = (int) Math.ceil(k * geometry.farthestRimM() / 16);
        for (int plane = 0; plane <= 10 * fineness; plane++) {
            double phi = Math.PI / 20 * plane / fineness;
            for (int step = 0; step <= 360 * fineness; step++) {
                double theta = Math.PI / 360 * step / fineness;
                pattern.add(
                        theta,
                        phi,
                        up.transform(k * Math.sin(theta) * Math.cos(phi))
                                .multiply(across.transform(k * Math.sin(theta) * Math.sin(phi)))
                                .multiply(new Complex(0, scale * k * (1 + Math.cos(theta)) / Math.sqrt(4 * Math.PI))),
                        Complex.ZERO);
            }
        }
        return pattern.build();
    }
}
