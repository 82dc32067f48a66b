package org.hornbench.efficiency;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.internal.AveragedPattern;
import org.hornbench.efficiency.internal.AxialRatio;
import org.hornbench.efficiency.internal.Coverage;
import org.hornbench.efficiency.internal.EfficiencyBounds;
import org.hornbench.efficiency.internal.GreatCircle;
import org.hornbench.efficiency.internal.HalfPlanes;
import org.hornbench.efficiency.internal.Knee;
import org.hornbench.efficiency.internal.Lobes;
import org.hornbench.efficiency.internal.NoiseFloor;
import org.hornbench.efficiency.internal.PhaseCentre;
import org.hornbench.efficiency.internal.PolarSplit;

/** The analysis of one pattern: its figures, and the curves behind them. */
public final class BeamAnalysis {
    private final Pattern pattern;
    private final List<String> warnings = new ArrayList<>();
    private final Map<BeamFigure, Double> figures = new EnumMap<>(BeamFigure.class);
    private final PolarSplit split;
    private final HalfPlanes planes;
    private final Optional<AveragedPattern> rings;
    private final Beam beam;

    private BeamAnalysis(Pattern pattern, BeamOptions options) {
        this.pattern = pattern;
        split = PolarSplit.choose(pattern, warnings);
        planes = HalfPlanes.of(pattern, split);
        rings = Coverage.rings(planes, pattern.info(), warnings);
        putPeak();
        putPlaneWidths();
        rings.ifPresentOrElse(this::putSphereFigures, this::putCutFigures);
        OptionalDouble floor = options.uncertainty() ? NoiseFloor.of(planes) : OptionalDouble.empty();
        floor.ifPresent(power -> figures.put(
                BeamFigure.NOISE_FLOOR, GreatCircle.level(power / planes.peak().power())));
        Optional<EfficiencyBounds> bounds = rings.filter(known -> options.uncertainty())
                .map(known -> new EfficiencyBounds(
                        planes, known, floor, pattern.info().gainScale()));
        Function<BeamFigure, Optional<Efficiency>> at = figure ->
                rings.filter(known -> figures.containsKey(figure)).map(known -> cone(figures.get(figure), bounds));
        List<Efficiency> cones =
                options.conesRad().stream().map(angle -> cone(angle, bounds)).toList();
        beam = new Beam(
                figures,
                split.polarisation(),
                at.apply(BeamFigure.HPBW),
                at.apply(BeamFigure.KNEE),
                cones,
                warnings.stream().distinct().toList());
    }

    /**
     * Analyses a pattern.
     *
     * @throws InputException if it holds no power, or cannot give the polarisation that was chosen
     */
    public static BeamAnalysis of(Pattern pattern, BeamOptions options) {
        return new BeamAnalysis(pattern, options);
    }

    /** Returns the levels averaged over φ in power, where the data stand for the sphere. */
    public Optional<PlaneTraces> average() {
        return rings.map(
                known -> new GreatCircle(known.mean()).traces(0, planes.peak().power()));
    }

    public Pattern pattern() {
        return pattern;
    }

    public Beam beam() {
        return beam;
    }

    /** Returns the efficiency against angle, where the data support one. */
    public Optional<EfficiencyCurve> curve() {
        return rings.map(known -> known);
    }

    /** Returns the levels in the plane φ, if it was sampled or follows by symmetry. */
    public Optional<PlaneTraces> plane(double phiRad) {
        return planes.circle(phiRad)
                .map(circle -> circle.traces(phiRad, planes.peak().power()));
    }

    /** Returns the worst axial ratio over φ against θ, for a circularly polarised feed, where it can be known. */
    public Optional<Trace> axialRatio() {
        return AxialRatio.againstAngle(pattern, split);
    }

    private void put(BeamFigure figure, OptionalDouble value) {
        value.ifPresent(known -> figures.put(figure, known));
    }

    private void putPeak() {
        HalfPlanes.Peak peak = planes.peak();
        figures.put(BeamFigure.PEAK_THETA, peak.thetaRad());
        figures.put(BeamFigure.PEAK_PHI, peak.phiRad());
        if (pattern.info().gainScale()) {
            figures.put(BeamFigure.PEAK_GAIN, Physics.decibels(peak.power()));
        }
    }

    private void putPlaneWidths() {
        OptionalDouble xz = planeWidth(0);
        OptionalDouble yz = planeWidth(Math.PI / 2);
        put(BeamFigure.HPBW_PHI_0, xz);
        put(BeamFigure.HPBW_PHI_90, yz);
        OptionalDouble ePlaneRad = split.electricPlaneRad();
        if (ePlaneRad.isEmpty()) {
            warnings.add("The data do not say which plane is the E-plane, so widths are given by φ alone.");
        } else {
            boolean alongX = ePlaneRad.getAsDouble() == 0;
            put(BeamFigure.HPBW_E, alongX ? xz : yz);
            put(BeamFigure.HPBW_H, alongX ? yz : xz);
        }
    }

    private OptionalDouble planeWidth(double phiRad) {
        Optional<GreatCircle> circle = planes.circle(phiRad);
        String name = "φ = " + Math.round(Math.toDegrees(phiRad)) + "°";
        if (circle.isEmpty()) {
            if (planes.circleCount() > 1) {
                warnings.add("The plane " + name + " is not sampled on both sides, so it has no beamwidth.");
            }
            return OptionalDouble.empty();
        }
        return circle.get().halfPowerWidth("The cut at " + name, warnings);
    }

    // Cuts that cannot stand for the sphere still have widths and lobes, each about its own peak.
    private void putCutFigures() {
        if (planes.circleCount() > 1) {
            planes.circle(planes.all().getFirst().phiRad())
                    .ifPresent(first -> figures.put(BeamFigure.CUT_PEAK, first.peakBearing()));
            return;
        }
        HalfPlanes.Peak peak = planes.peak();
        boolean near =
                peak.thetaRad() == 0 || peak.phiRad() == planes.all().getFirst().phiRad();
        figures.put(BeamFigure.CUT_PEAK, near ? peak.thetaRad() : 2 * Math.PI - peak.thetaRad());
        GreatCircle circle = planes.loneCircle();
        circle.halfPowerWidth(
                        "The cut at φ = "
                                + Math.round(
                                        Math.toDegrees(planes.all().getFirst().phiRad())) + "°",
                        warnings)
                .ifPresent(width -> {
                    figures.put(BeamFigure.HPBW, width);
                    warnings.add("The beamwidth and lobes are those of one cut, about its own peak.");
                    new Lobes(circle.sidesOfPeak()).put(width, figures, warnings);
                });
    }

    private void putSphereFigures(AveragedPattern sphere) {
        double peak = planes.peak().power();
        figures.put(BeamFigure.DIRECTIVITY, Physics.decibels(peak / sphere.meanOverSphere()));
        double onAxis = sphere.onAxis() / peak;
        if (onAxis < 0.9) {
            warnings.add(Text.format(
                    "The peak lies %.1f° from +z, and cones are about +z. To take them about the peak, give"
                            + " --about peak.",
                    Math.toDegrees(planes.peak().thetaRad())));
        }
        OptionalDouble width = onAxis < 0.5 ? OptionalDouble.empty() : sphere.halfPowerWidth();
        if (width.isEmpty()) {
            warnings.add("Averaged over φ there is no beam along +z with a half-power point, so there is no mean"
                    + " beamwidth, knee or lobe level.");
            return;
        }
        double hpbw = width.getAsDouble();
        figures.put(BeamFigure.HPBW, hpbw);
        double beamArea = 2 * Math.PI * (1 - Math.cos(hpbw / 2));
        figures.put(BeamFigure.BACKLOBE_LIMIT, -(Physics.decibels(4 * Math.PI / beamArea) + 17));
        new Lobes(planes.all()).put(hpbw, figures, warnings);
        putKnees(sphere, hpbw);
        putPhaseCentres(hpbw);
        axialRatio()
                .ifPresentOrElse(
                        trace -> figures.put(BeamFigure.AXIAL_RATIO, AxialRatio.worstWithin(trace, hpbw)),
                        () -> warnings.add(
                                "There is no axial ratio: it needs both hands of a circularly polarised beam, or the"
                                        + " phase of a linear one from an antenna known to be round or square."));
    }

    private void putKnees(AveragedPattern sphere, double hpbw) {
        if (sphere.reachRad() < Math.min(Math.PI, 2 * hpbw)) {
            warnings.add("The data end before twice the beamwidth, so there is no knee.");
            return;
        }
        double knee = Knee.of(sphere.total(), hpbw);
        figures.put(BeamFigure.KNEE, knee);
        put(BeamFigure.KNEE_EFFICIENCY, sphere.at(knee).total());
        sphere.co().ifPresent(co -> {
            double coKnee = Knee.of(co, hpbw);
            figures.put(BeamFigure.KNEE_CO, coKnee);
            put(BeamFigure.KNEE_CO_EFFICIENCY, sphere.at(coKnee).co());
        });
    }

    private void putPhaseCentres(double hpbw) {
        PatternInfo info = pattern.info();
        if (info.phase() != Phase.ABSOLUTE || info.frequencyHz().isEmpty() || !split.hasCo()) {
            return;
        }
        var fit = new PhaseCentre(pattern, split, hpbw);
        OptionalDouble overall = fit.overAllPlanes();
        if (overall.isEmpty()) {
            warnings.add("The phase changes too fast between samples to give a phase centre.");
            return;
        }
        put(BeamFigure.PHASE_CENTRE, overall);
        split.electricPlaneRad().ifPresent(plane -> {
            put(BeamFigure.PHASE_CENTRE_E, fit.inPlane(plane));
            put(BeamFigure.PHASE_CENTRE_H, fit.inPlane(plane + Math.PI / 2));
        });
    }

    private Efficiency cone(double halfAngleRad, Optional<EfficiencyBounds> bounds) {
        Efficiency share = bounds.map(known -> known.at(halfAngleRad))
                .or(() -> rings.map(known -> known.at(halfAngleRad)))
                .orElse(Efficiency.unknown(halfAngleRad));
        if (rings.isPresent() && share.total().isEmpty()) {
            warnings.add("The cone of " + Dimension.ANGLE.format(halfAngleRad, 4) + " reaches past the data.");
        }
        return share;
    }
}
