package org.hornbench.horn.paraboloid.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.field.PrincipalPlanes;
import org.hornbench.numerics.Quadrature;

/** A feed's spherical wave of unit power, against the angle from its own axis. */
record Feed(PrincipalPlanes shape, double scale, List<String> warnings) implements PrincipalPlanes {
    private static final Quadrature RULE = new Quadrature(4);
    private static final int PANELS = 180;

    static Feed of(Values values, double frequencyHz) {
        List<String> warnings = new ArrayList<>();
        PrincipalPlanes shape = values.find(PrimeFocus.FEED_PATTERN)
                .map(source -> TabulatedFeed.of(source, frequencyHz, warnings))
                .orElseGet(() -> psi -> builtIn(values, psi));
        double power = new Feed(shape, 1, warnings).powerBetween(0, Math.PI);
        if (!(power > 0)) {
            throw new InputException("The feed's pattern holds no power.", "Check its file.")
                    .about(PrimeFocus.FEED_PATTERN.key());
        }
        return new Feed(shape, 1 / Math.sqrt(power), warnings);
    }

    private static Complex[] builtIn(Values values, double psi) {
        double cos = Math.cos(psi);
        double dipole = Math.abs(cos) < 1e-7 ? 0 : Math.cos(Math.PI / 2 * Math.sin(psi)) / cos;
        String kind = values.get(PrimeFocus.FEED);
        double both = switch (kind) {
            case "dipole" -> 1;
            case "dipole-plate" -> Math.sin(Math.PI / 2 * Math.max(0, cos));
            default -> cos > 0 ? Math.pow(cos, values.get(PrimeFocus.EXPONENT)) : 0;
        };
        return new Complex[] {new Complex(kind.equals("cosine") ? both : both * dipole), new Complex(both)};
    }

    @Override
    public Complex[] at(double psiRad) {
        Complex[] field = shape.at(psiRad);
        return new Complex[] {field[0].multiply(scale), field[1].multiply(scale)};
    }

    /** Returns the share of the power between two cones: ∫ (|A|² + |B|²) sin ψ dψ / 4. */
    double powerBetween(double fromRad, double toRad) {
        double width = (toRad - fromRad) / PANELS;
        DoubleUnaryOperator density = psi -> {
            Complex[] field = at(psi);
            return (Math.pow(field[0].abs(), 2) + Math.pow(field[1].abs(), 2)) * Math.sin(psi) / 4;
        };
        return IntStream.range(0, PANELS)
                .mapToDouble(i -> RULE.integrate(density, fromRad + i * width, fromRad + (i + 1) * width))
                .sum();
    }
}
