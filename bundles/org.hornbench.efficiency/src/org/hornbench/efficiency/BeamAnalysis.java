package org.hornbench.efficiency;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.internal.AxialRatio;
import org.hornbench.efficiency.internal.Coverage;
import org.hornbench.efficiency.internal.GreatCircle;
import org.hornbench.efficiency.internal.Knee;
import org.hornbench.efficiency.internal.Lobes;
import org.hornbench.efficiency.internal.PhaseCentre;
import org.hornbench.efficiency.internal.Planes;
import org.hornbench.efficiency.internal.PolarSplit;
import org.hornbench.efficiency.internal.Rings;

/** The analysis of one pattern: its figures, and the curves behind them. */
public final class BeamAnalysis {
    private final Pattern pattern;
    private final List<String> warnings = new ArrayList<>();
    private final Map<BeamFigure, Double> figures = new EnumMap<>(BeamFigure.class);
    private final PolarSplit split;
    private final Planes planes;
    private final Optional<Rings> rings;
    private final Beam beam;

    private BeamAnalysis(Pattern pattern, BeamOptions options) {
        this.pattern = pattern;
        split = PolarSplit.choose(pattern, options.polarisation(), warnings);
        planes = Planes.of(pattern, split);
        rings = Coverage.rings(planes, pattern.info(), warnings);
        putPeak();
        putPlaneWidths();
        rings.ifPresentOrElse(this::putSphereFigures, this::putCutFigures);
        Optional<Efficiency> twice = figures.containsKey(BeamFigure.HPBW)
                ? rings.map(known -> cone(figures.get(BeamFigure.HPBW)))
                : Optional.empty();
        List<Efficiency> cones = options.conesRad().stream().map(this::cone).toList();
        beam = new Beam(
                figures,
                split.polarisation(),
                twice,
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
        Planes.Peak peak = planes.peak();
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
        split.electricPlaneRad()
                .ifPresentOrElse(
                        plane -> {
                            put(BeamFigure.HPBW_E, plane == 0 ? xz : yz);
                            put(BeamFigure.HPBW_H, plane == 0 ? yz : xz);
                        },
                        () -> warnings.add(
                                "The data do not say which plane is the E-plane, so widths are given by φ alone."));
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
            return;
        }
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

    private void putSphereFigures(Rings sphere) {
        double peak = planes.peak().power();
        figures.put(BeamFigure.DIRECTIVITY, Physics.decibels(peak / sphere.meanOverSphere()));
        double onAxis = sphere.onAxis() / peak;
        if (onAxis < 0.9) {
            warnings.add(Text.format(
                    "The peak lies %.1f° from +z, and cones are about +z. Centre the pattern to take them"
                            + " about the peak.",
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

    private void putKnees(Rings sphere, double hpbw) {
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

    private Efficiency cone(double halfAngleRad) {
        var unknown = new Efficiency(halfAngleRad, OptionalDouble.empty(), OptionalDouble.empty());
        Efficiency share = rings.map(known -> known.at(halfAngleRad)).orElse(unknown);
        if (rings.isPresent() && share.total().isEmpty()) {
            warnings.add("The cone of " + Dimension.ANGLE.format(halfAngleRad, 4) + " reaches past the data.");
        }
        return share;
    }
}
