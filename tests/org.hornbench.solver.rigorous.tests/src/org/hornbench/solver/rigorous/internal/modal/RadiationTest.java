package org.hornbench.solver.rigorous.internal.modal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hornbench.core.Physics;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.RectangularProfile;
import org.hornbench.horn.Solution;
import org.hornbench.numerics.Bessel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RadiationTest {
    // Chu's pattern of a matched open guide, in the normalisation of a gain.
    @ParameterizedTest
    @ValueSource(doubles = {28, 45, 150, 1090}) // the last has a grid on which π n / n rounds past π
    void anOpenGuideHasItsClosedForm(double radiusMm) {
        double ka = Physics.wavenumber(3.8e9) * radiusMm / 1e3;
        double chi = 1.8411837813406593;
        double ratio = Math.sqrt(1 - chi * chi / (ka * ka));
        double scale = 2 * ka * ka / (ratio * (chi * chi - 1));
        Pattern pattern = Horns.solve(Horns.sections(10, radiusMm), 3.8e9, "back", "aperture")
                .farField()
                .orElseThrow();
        Cut ePlane = pattern.cutAt(0).orElseThrow();
        Cut hPlane = pattern.cutAt(Math.PI / 2).orElseThrow();
        for (int i = 1; i < ePlane.size() - 1; i++) {
            double cos = Math.cos(ePlane.thetaRad(i));
            double u = ka * Math.sin(ePlane.thetaRad(i));
            double e = (1 + ratio * cos) * Bessel.j(1, u) / u;
            double h = (ratio + cos) * Bessel.slope(1, u) / (1 - u * u / (chi * chi));
            assertEquals(scale * e * e, ePlane.power(i, 0), 1e-7 * scale);
            assertEquals(scale * h * h, hPlane.power(i, 0), 1e-7 * scale);
        }
    }

    @Test
    void theRimsBackHemisphereKeepsThePowerAndJoinsSmoothly() {
        for (Geometry horn : List.of(
                CircularProfile.from(0.028).cone(0.3, 0.12).build(),
                RectangularProfile.from(0.058, 0.029).taper(0.3, 0.2, 0.15).build())) {
            Pattern rim = Horns.solve(horn, 3.8e9, "modes", "40").farField().orElseThrow();
            Pattern plain = Horns.solve(horn, 3.8e9, "modes", "40", "back", "aperture")
                    .farField()
                    .orElseThrow();
            ToDoubleFunction<Pattern> radiated = pattern -> {
                Beam beam = BeamAnalysis.of(pattern, BeamOptions.DEFAULTS).beam();
                return beam.get(BeamFigure.PEAK_GAIN).orElseThrow()
                        - beam.get(BeamFigure.DIRECTIVITY).orElseThrow();
            };
            assertEquals(radiated.applyAsDouble(plain), radiated.applyAsDouble(rim), 1e-3);
            for (Cut cut : rim.cuts()) {
                for (int i = cut.size() / 2; i < cut.size(); i++) {
                    assertEquals(
                            0,
                            cut.field(i, 0).subtract(cut.field(i - 1, 0)).abs()
                                    / cut.field(0, 0).abs(),
                            0.005);
                }
            }
            ToDoubleFunction<Pattern> behind = pattern ->
                    pattern.cuts().getFirst().power(pattern.cuts().getFirst().size() - 1, 0);
            assertTrue(behind.applyAsDouble(rim) > 10 * behind.applyAsDouble(plain));
        }
    }

    @Test
    void aWideApertureRadiatesWhatItIsGivenFromAPointNearItsApex() {
        Solution solution =
                Horns.solve(CircularProfile.from(0.028).cone(0.4, 0.33).build(), 3.8e9, "modes", "30");
        Beam beam = BeamAnalysis.of(solution.farField().orElseThrow(), BeamOptions.DEFAULTS)
                .beam();
        double radiated = Physics.powerRatio(beam.get(BeamFigure.PEAK_GAIN).orElseThrow()
                - beam.get(BeamFigure.DIRECTIVITY).orElseThrow());
        assertEquals(1 - Math.pow(solution.reflection().s11().abs(), 2), radiated, 0.02);
        assertEquals(
                -0.4 * 0.33 / (0.33 - 0.028),
                beam.get(BeamFigure.PHASE_CENTRE_H).orElseThrow(),
                0.06);
    }
}
