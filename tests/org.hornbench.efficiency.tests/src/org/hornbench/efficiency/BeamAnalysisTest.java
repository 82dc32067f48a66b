package org.hornbench.efficiency;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.Physics;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.pattern.Symmetry;
import org.hornbench.numerics.Bessel;
import org.hornbench.testing.Beams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BeamAnalysisTest {
    private static Beam analyse(Pattern pattern, double... conesDeg) {
        return BeamAnalysis.of(
                        pattern,
                        BeamOptions.ofCones(Arrays.stream(conesDeg)
                                .map(Math::toRadians)
                                .boxed()
                                .toList()))
                .beam();
    }

    private static double degrees(Beam beam, BeamFigure figure) {
        return Math.toDegrees(beam.get(figure).orElseThrow());
    }

    /** Builds a round antenna's pattern from its E- and H-plane fields. */
    private static Pattern round(DoubleFunction<Complex> ePlane, DoubleFunction<Complex> hPlane) {
        var builder = new PatternBuilder(PatternInfo.of(Components.THETA_PHI, Phase.ABSOLUTE)
                .withSymmetry(Symmetry.QUARTER_TURN)
                .withFrequencyHz(3.8e9));
        for (int i = 0; i <= 720; i++) {
            double theta = Math.PI * i / 720;
            for (double phi : new double[] {0, Math.PI / 4, Math.PI / 2}) {
                builder.add(
                        theta,
                        phi,
                        ePlane.apply(theta).multiply(Math.cos(phi)),
                        hPlane.apply(theta).multiply(-Math.sin(phi)));
            }
        }
        return builder.build();
    }

    private static DoubleFunction<Complex> gaussianField(double widthDeg) {
        return theta -> new Complex(
                Math.sqrt(Beams.gaussian(Math.toRadians(widthDeg), 0).applyAsDouble(theta)), 0);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.0001", "5, 0.003"})
    void cosineBeamHasItsClosedForm(double step, double tolerance) {
        Beam beam = analyse(Beams.grid(Beams::cosine, step, 180, 22.5), 10, 12.3, 25, 45);
        for (Efficiency cone : beam.cones()) {
            assertEquals(
                    1 - Math.pow(Math.cos(cone.halfAngleRad()), Beams.COSINE_POWER + 1),
                    cone.total().orElseThrow(),
                    tolerance);
        }
        assertEquals(
                Physics.decibels(2 * (Beams.COSINE_POWER + 1)),
                beam.get(BeamFigure.DIRECTIVITY).orElseThrow(),
                10 * tolerance);
        assertEquals(25, degrees(beam, BeamFigure.HPBW), 10 * tolerance);
        assertEquals(25, degrees(beam, BeamFigure.HPBW_E), 10 * tolerance);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.0001", "5, 0.003"})
    void gaussianOverAFloorAgreesWithFineIntegration(double step, double tolerance) {
        DoubleUnaryOperator power = Beams.gaussian(Beams.WIDTH, 1e-4);
        for (Efficiency cone :
                analyse(Beams.grid(power, step, 180, 45), 10, 25, 37.5, 90).cones()) {
            assertEquals(
                    Beams.efficiency(power, cone.halfAngleRad()), cone.total().orElseThrow(), tolerance);
        }
    }

    // With the factor cos θ, Rayleigh's 1 − J₀² − J₁² is exact on the sphere.
    @ParameterizedTest
    @CsvSource({"1, 0.0001", "5, 0.003"})
    void airyBeamHasRayleighsEncircledPower(double step, double tolerance) {
        double ka = 1.6163 / Math.sin(Beams.WIDTH / 2);
        DoubleUnaryOperator encircled = u -> 1 - Math.pow(Bessel.j(0, u), 2) - Math.pow(Bessel.j(1, u), 2);
        DoubleUnaryOperator power = theta -> {
            double u = Math.max(1e-9, ka * Math.sin(theta));
            return Math.pow(2 * Bessel.j(1, u) / u, 2) * Math.max(0, Math.cos(theta));
        };
        for (Efficiency cone :
                analyse(Beams.grid(power, step, 180, 45), 10, 25, 45).cones()) {
            assertEquals(
                    encircled.applyAsDouble(ka * Math.sin(cone.halfAngleRad())) / encircled.applyAsDouble(ka),
                    cone.total().orElseThrow(),
                    tolerance);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {4, 12, 25})
    void kneeOfAGaussianBeamDoesNotDependOnItsWidth(double width) {
        Beam beam = analyse(round(gaussianField(width), gaussianField(width)));
        assertEquals(1.16, degrees(beam, BeamFigure.KNEE) / width, 0.01);
        assertEquals(0.9775, beam.get(BeamFigure.KNEE_EFFICIENCY).orElseThrow(), 0.0005);
    }

    @Test
    void aFloorLowersTheKneeAndIsTheSideAndBackLobe() {
        Beam beam = analyse(Beams.grid(Beams.gaussian(Beams.WIDTH, 1e-4), 1, 180, 45));
        assertEquals(0.972, beam.get(BeamFigure.KNEE_EFFICIENCY).orElseThrow(), 0.0005);
        assertEquals(
                Physics.decibels(1e-4 + Math.pow(2, -16)),
                beam.get(BeamFigure.SIDELOBE).orElseThrow(),
                0.02);
        assertEquals(-40, beam.get(BeamFigure.BACKLOBE).orElseThrow(), 0.01);
    }

    @Test
    void theReportsBackLobeLevelHoldsAboutOnePerCent() {
        DoubleUnaryOperator beam = Beams.gaussian(Beams.WIDTH, 0);
        double level = Physics.powerRatio(analyse(Beams.grid(beam, 1, 180, 45))
                .get(BeamFigure.BACKLOBE_LIMIT)
                .orElseThrow());
        double behind =
                1 - Beams.efficiency(theta -> theta > Math.PI / 2 ? level : beam.applyAsDouble(theta), Math.PI / 2);
        assertEquals(0.01 * Math.log(2), behind, 0.0002); // a Gaussian beam holds 1/ln 2 times its half-power area
    }

    @Test
    void aLobeInsideTwiceTheBeamwidthCounts() {
        DoubleUnaryOperator lobe = theta -> 0.01 * Math.exp(-Math.pow((Math.toDegrees(theta) - 44) / 2, 2));
        DoubleUnaryOperator power = theta -> Math.max(Beams.cosine(theta), lobe.applyAsDouble(theta));
        assertEquals(
                -20,
                analyse(Beams.grid(power, 0.5, 180, 45))
                        .get(BeamFigure.SIDELOBE)
                        .orElseThrow(),
                1e-6);
    }

    @Test
    void unequalPlanesGiveTheirCrossPolarPowerAndAxialRatio() {
        DoubleFunction<Complex> e = gaussianField(20);
        DoubleFunction<Complex> h = gaussianField(30);
        Beam beam = analyse(round(e, h), 180);
        assertEquals(20, degrees(beam, BeamFigure.HPBW_E), 1e-3);
        assertEquals(30, degrees(beam, BeamFigure.HPBW_H), 1e-3);
        double hpbw = beam.get(BeamFigure.HPBW).orElseThrow();
        assertEquals(
                2 * Physics.decibels(h.apply(hpbw).abs() / e.apply(hpbw).abs()),
                beam.get(BeamFigure.AXIAL_RATIO).orElseThrow(),
                0.01);
        // Averaged over φ, the cross-polar power is |e − h|²/8 and the total (|e|² + |h|²)/2.
        double cross = 0;
        double total = 0;
        double worst = 0;
        for (double theta = 5e-5; theta < 2; theta += 1e-4) {
            double difference = Math.pow(e.apply(theta).abs() - h.apply(theta).abs(), 2);
            cross += difference / 8 * Math.sin(theta);
            total +=
                    (Math.pow(e.apply(theta).abs(), 2) + Math.pow(h.apply(theta).abs(), 2)) / 2 * Math.sin(theta);
            worst = Math.max(worst, difference / 4);
        }
        assertEquals(1 - cross / total, beam.cones().getFirst().co().orElseThrow(), 1e-6);
        assertEquals(Physics.decibels(worst), beam.get(BeamFigure.CROSS_POLAR).orElseThrow(), 0.01);
    }

    @Test
    void findsEachPlanesPhaseCentre() {
        double k = Physics.wavenumber(3.8e9);
        DoubleFunction<DoubleFunction<Complex>> from = z -> theta -> gaussianField(25)
                .apply(theta)
                .multiply(ComplexUtils.polar2Complex(1, 3 + k * z * (Math.cos(theta) - 1)));
        Beam beam = analyse(round(from.apply(-0.5), from.apply(-0.46)));
        assertEquals(-0.5, beam.get(BeamFigure.PHASE_CENTRE_E).orElseThrow(), 1e-9);
        assertEquals(-0.46, beam.get(BeamFigure.PHASE_CENTRE_H).orElseThrow(), 1e-9);
        assertEquals(-0.48, beam.get(BeamFigure.PHASE_CENTRE).orElseThrow(), 1e-4);
    }
}
