package org.hornbench.instrument.beam;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.pattern.Symmetry;
import org.hornbench.numerics.Interpolation;

/** A pattern in any direction, against its peak, with its co-polar field along x. */
public final class SampledBeam {
    /** For each φ, the x and y fields against θ. */
    private final NavigableMap<Double, List<NavigableMap<Double, Complex>>> planes = new TreeMap<>();

    private final boolean circular;
    private final double peak;

    public SampledBeam(Pattern pattern, boolean circular) {
        this.circular = circular;
        PatternInfo info = pattern.info();
        if (info.components() == Components.THETA_PHI || info.components() == Components.RIGHT_LEFT) {
            throw new InputException(
                    "Without phase, this pattern does not say what a linear source would see.",
                    "Give one with phase, or as co and cross.");
        } else if (circular && (info.symmetry() != Symmetry.QUARTER_TURN || info.phase() != Phase.ABSOLUTE)) {
            throw new InputException("Only a round or square design can be fed circularly.", "Choose a linear feed.");
        }
        Cut first = pattern.cuts().getFirst();
        boolean alongY = info.components() == Components.X_Y && first.power(0, 1) > 2 * first.power(0, 0);
        boolean mirrored =
                info.symmetry() != Symmetry.NONE || pattern.cuts().getLast().phiRad() < Math.PI / 2 + 1e-6;
        double highest = 0;
        for (Cut cut : pattern.cuts()) {
            double phi = cut.phiRad() - (alongY ? Math.PI / 2 : 0);
            for (int image = mirrored ? 3 : 0; image >= 0; image--) {
                List<NavigableMap<Double, Complex>> fields = List.of(new TreeMap<>(), new TreeMap<>());
                Complex turn = (info.phase() == Phase.NONE ? Complex.I : Complex.ONE)
                        .multiply(image % 2 == 0 == alongY ? -1 : 1);
                for (int i = 0; i < cut.size(); i++) {
                    fields.get(0).put(cut.thetaRad(i), cut.field(i, alongY ? 1 : 0));
                    fields.get(1)
                            .put(cut.thetaRad(i), cut.field(i, alongY ? 0 : 1).multiply(turn));
                    highest = Math.max(highest, cut.totalPower(i));
                }
                double at = Math.IEEEremainder((image % 2 == 0 ? phi : -phi) + (image < 2 ? 0 : Math.PI), 2 * Math.PI);
                Stream.of(-1, 0, 1).forEach(turns -> planes.put(at + 2 * Math.PI * turns, fields));
            }
        }
        peak = Math.sqrt(highest);
    }

    /** Returns the field at a signed θ in the plane φ, along a line at an angle from x toward y. */
    public Complex along(double thetaRad, double phiRad, double lineRad) {
        double signed = Math.IEEEremainder(thetaRad, 2 * Math.PI);
        double theta = Math.abs(signed);
        double phi = signed < 0 ? phiRad + Math.PI : phiRad;
        Complex x = field(theta, phi, 0);
        Complex y = field(theta, phi, 1);
        if (circular) { // the crossed feed's field is this one mirrored in the diagonal
            x = x.subtract(field(theta, Math.PI / 2 - phi, 1).multiply(Complex.I));
            y = y.subtract(field(theta, Math.PI / 2 - phi, 0).multiply(Complex.I));
        }
        return x.multiply(Math.cos(lineRad)).add(y.multiply(Math.sin(lineRad))).divide(peak);
    }

    private Complex field(double theta, double phiRad, int component) {
        double phi = Math.IEEEremainder(phiRad, 2 * Math.PI);
        NavigableMap<Double, Complex> between = new TreeMap<>();
        for (double plane : List.of(planes.floorKey(phi), planes.ceilingKey(phi))) {
            NavigableMap<Double, Complex> cut = planes.get(plane).get(component);
            between.put(
                    plane, theta > cut.lastKey() + Math.toRadians(5) ? Complex.ZERO : Interpolation.linear(cut, theta));
        }
        return Interpolation.linear(between, phi);
    }
}
