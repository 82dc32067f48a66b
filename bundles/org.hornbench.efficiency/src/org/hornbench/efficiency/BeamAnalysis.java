package org.hornbench.efficiency;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.pattern.Symmetry;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.internal.AveragedPattern;
import org.hornbench.efficiency.internal.AxialRatio;
import org.hornbench.efficiency.internal.BeamSmoothing;
import org.hornbench.efficiency.internal.Coverage;
import org.hornbench.efficiency.internal.EfficiencyBounds;
import org.hornbench.efficiency.internal.GreatCircle;
import org.hornbench.efficiency.internal.HalfPlanes;
import org.hornbench.efficiency.internal.Knee;
import org.hornbench.efficiency.internal.Lobes;
import org.hornbench.efficiency.internal.MainBeam;
import org.hornbench.efficiency.internal.NoiseFloor;
import org.hornbench.efficiency.internal.PhaseCentre;
import org.hornbench.efficiency.internal.PolarSplit;
import org.hornbench.efficiency.internal.Widths;

/** The analysis of one pattern: its figures, and the curves behind them. */
public final class BeamAnalysis {
    /** The half-angle of the main beam, in beamwidths. */
    private static final double MAIN_BEAM = 1.25;

    /** A beam that has less than this share of its peak power on +z is squinted, or has a dip there. */
    private static final double ON_AXIS = 0.9;
    /** A range's calibration of gain may be out by this much. */
    private static final double MOST_EXCESS_GAIN_DB = 1;

    private final Pattern pattern;
    private final List<String> warnings = new ArrayList<>();
    private final Map<BeamFigure, Double> figures = new EnumMap<>(BeamFigure.class);
    private final PolarSplit split;

    /** As they were given, for lobes and plots; and with any noise on the main beam smoothed, for all else. */
    private final HalfPlanes samples;

    private final HalfPlanes planes;
    private final Optional<GreatCircle> conical;
    private final Optional<AveragedPattern> rings;
    private final Beam beam;

    private BeamAnalysis(Pattern pattern, BeamOptions options) {
        this.pattern = pattern;
        split = PolarSplit.choose(pattern, warnings);
        samples = HalfPlanes.of(pattern, split);
        planes = BeamSmoothing.of(samples, warnings);
        conical = GreatCircle.ofCone(samples.all());
        rings = conical.isPresent() ? Optional.empty() : Coverage.rings(planes, pattern.info(), warnings);
        putPeak();
        if (conical.isPresent()) {
            putConeFigures(conical.get());
        } else {
            putPlaneWidths();
            rings.ifPresentOrElse(this::putSphereFigures, this::putCutFigures);
        }
        OptionalDouble floor = options.uncertainty() ? NoiseFloor.of(samples) : OptionalDouble.empty();
        floor.ifPresent(power -> figures.put(
                BeamFigure.NOISE_FLOOR, GreatCircle.level(power / planes.peak().power())));
        Optional<EfficiencyBounds> bounds = rings.filter(known -> options.uncertainty())
                .map(known -> new EfficiencyBounds(
                        planes, known, floor, pattern.info().gainScale()));
        BiFunction<BeamFigure, Double, Optional<Efficiency>> at =
                (figure, times) -> rings.filter(known -> figures.containsKey(figure))
                        .map(known -> cone(Math.min(Math.PI, times * figures.get(figure)), bounds));
        List<Efficiency> cones =
                options.conesRad().stream().map(angle -> cone(angle, bounds)).toList();
        Optional<Efficiency> twiceBeamwidth = at.apply(BeamFigure.HPBW, 1.0);
        Optional<Efficiency> knee = at.apply(BeamFigure.KNEE, 1.0);
        Optional<Efficiency> mainBeam = at.apply(BeamFigure.HPBW, MAIN_BEAM);
        beam = new Beam(
                figures,
                split.polarisation(),
                twiceBeamwidth,
                knee,
                cones,
                warnings.stream().distinct().toList(),
                mainBeam);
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
        return samples.circle(phiRad)
                .map(circle -> circle.traces(phiRad, planes.peak().power()));
    }

    /** Returns the levels against φ, if the samples are one conical cut. */
    public Optional<PlaneTraces> conicalCut() {
        return conical.map(circle -> circle.traces(0, planes.peak().power()));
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
        Widths xz = planeWidths(0);
        Widths yz = planeWidths(Math.PI / 2);
        put(BeamFigure.HPBW_PHI_0, xz.halfPowerRad());
        put(BeamFigure.HPBW_PHI_90, yz.halfPowerRad());
        OptionalDouble ePlaneRad = split.electricPlaneRad();
        if (ePlaneRad.isEmpty()) {
            warnings.add("The data do not say which plane is the E-plane, so widths are given by φ alone.");
        } else {
            boolean alongX = ePlaneRad.getAsDouble() == 0;
            put(BeamFigure.HPBW_E, BeamFigure.BW10_E, alongX ? xz : yz);
            put(BeamFigure.HPBW_H, BeamFigure.BW10_H, alongX ? yz : xz);
        }
    }

    private void put(BeamFigure halfPower, BeamFigure tenDb, Widths widths) {
        put(halfPower, widths.halfPowerRad());
        put(tenDb, widths.tenDbRad());
    }

    private Widths planeWidths(double phiRad) {
        Optional<GreatCircle> circle = planes.circle(phiRad);
        if (circle.isEmpty() && planes.circleCount() > 1) {
            warnings.add("The plane φ = " + Math.round(Math.toDegrees(phiRad))
                    + "° is not sampled on both sides of the axis, so it has no beamwidth.");
        }
        return circle.map(known -> Widths.of(known.mainBeam(), cutName(phiRad), warnings))
                .orElse(Widths.NONE);
    }

    private String cutName(double phiRad) {
        long degrees = Math.round(Math.toDegrees(phiRad));
        OptionalDouble ePlaneRad = split.electricPlaneRad();
        if (ePlaneRad.isPresent() && degrees % 90 == 0) {
            return (degrees % 180 == 0) == (ePlaneRad.getAsDouble() == 0) ? "The E-plane" : "The H-plane";
        }
        return "The cut at φ = " + degrees + "°";
    }

    private void putConeFigures(GreatCircle circle) {
        figures.put(BeamFigure.PEAK_PHI, pattern.phiAsGiven(planes.peak().phiRad()));
        warnings.add("The samples are one conical cut, at θ = "
                + Text.degrees(planes.peak().thetaRad(), 1)
                + ", so there is no directivity or efficiency."
                + " Widths and lobes are along φ, about the cut's own peak.");
        Widths widths = Widths.of(circle.mainBeam(), "The conical cut", warnings);
        put(BeamFigure.HPBW, BeamFigure.BW10, widths);
        widths.halfPowerRad().ifPresent(width -> new Lobes(circle.mainBeam().sides()).put(width, figures, warnings));
    }

    // Cuts that cannot stand for the sphere still have widths and lobes, each about its own peak.
    private void putCutFigures() {
        if (planes.circleCount() > 1) {
            planes.circle(planes.all().getFirst().phiRad())
                    .ifPresent(first -> figures.put(BeamFigure.CUT_PEAK, pattern.thetaAsGiven(first.peakAngle())));
            return;
        }
        HalfPlanes.Peak peak = planes.peak();
        boolean near =
                peak.thetaRad() == 0 || peak.phiRad() == planes.all().getFirst().phiRad();
        figures.put(BeamFigure.CUT_PEAK, pattern.thetaAsGiven(near ? peak.thetaRad() : -peak.thetaRad()));
        MainBeam lone = planes.loneCircle().mainBeam();
        Widths widths = Widths.of(lone, cutName(planes.all().getFirst().phiRad()), warnings);
        put(BeamFigure.HPBW, BeamFigure.BW10, widths);
        widths.halfPowerRad().ifPresent(width -> {
            warnings.add("The beamwidth and lobes are those of one cut, about its own peak.");
            if (lone.dipDb() > -Physics.decibels(ON_AXIS)) {
                warnings.add(Text.format(
                        "The beam has two humps with a dip of %.1f dB between them. Widths span both.", lone.dipDb()));
            }
            new Lobes(samples.loneCircle().mainBeam().sides()).put(width, figures, warnings);
        });
    }

    private void putSphereFigures(AveragedPattern sphere) {
        double peak = planes.peak().power();
        figures.put(BeamFigure.DIRECTIVITY, Physics.decibels(peak / sphere.meanOverSphere()));
        double excessDb = Physics.decibels(sphere.meanOverSphere());
        if (pattern.info().gainScale() && planes.circleCount() > 2 && excessDb > MOST_EXCESS_GAIN_DB) {
            warnings.add(Text.format(
                    "The stated gain is %.1f dB above the directivity, which no passive antenna gives."
                            + " The levels are not in dBi, or the samples do not stand for the sphere.",
                    excessDb));
        }
        double onAxis = sphere.onAxis() / peak;
        boolean dips = planes.dipsOnAxis();
        String tilt = Text.degrees(planes.peak().thetaRad(), 1);
        if (onAxis < ON_AXIS && dips) {
            warnings.add(Text.format(
                    "The beam has a dip of %.1f dB on its axis, and peaks %s from it. Widths span the dip, and the"
                            + " directivity and all levels refer to the peak.",
                    -Physics.decibels(onAxis), tilt));
        } else if (onAxis < ON_AXIS) {
            warnings.add("The peak lies " + tilt + " from +z, and cones are about +z."
                    + (pattern.info().symmetry() == Symmetry.NONE
                            ? " The processing step about-peak turns the peak onto +z."
                            : ""));
        }
        OptionalDouble width = onAxis < 0.5 && !dips
                ? OptionalDouble.empty()
                : sphere.halfPowerWidth(dips ? planes.peak().thetaRad() : 0);
        if (width.isEmpty()) {
            warnings.add("Averaged over φ there is no beam along +z with a half-power point, so there is no mean"
                    + " beamwidth, knee or lobe level.");
            return;
        }
        double hpbw = width.getAsDouble();
        figures.put(BeamFigure.HPBW, hpbw);
        MainBeam mean = GreatCircle.of(sphere.mean(), sphere.mean()).mainBeam();
        put(BeamFigure.BW10, Widths.of(mean, "The average over φ", warnings).tenDbRad());
        double beamArea = 2 * Math.PI * (1 - Math.cos(hpbw / 2));
        figures.put(BeamFigure.BACKLOBE_LIMIT, -(Physics.decibels(4 * Math.PI / beamArea) + 17));
        new Lobes(samples.all()).put(hpbw, figures, warnings);
        putKnees(sphere, hpbw);
        putPhaseCentres(hpbw);
        axialRatio().ifPresent(trace -> figures.put(BeamFigure.AXIAL_RATIO, AxialRatio.worstWithin(trace, hpbw)));
    }

    private void putKnees(AveragedPattern sphere, double hpbw) {
        if (sphere.reachRad() < Math.min(Math.PI, 2 * hpbw)) {
            warnings.add("The data end before twice the beamwidth, so there is no knee.");
            return;
        }
        Knee knee = Knee.of(sphere.total(), hpbw);
        figures.put(BeamFigure.KNEE, knee.halfAngleRad());
        put(BeamFigure.KNEE_EFFICIENCY, sphere.at(knee.halfAngleRad()).total());
        knee.rivalRad().ifPresent(rival -> {
            figures.put(BeamFigure.RIVAL_KNEE, rival);
            put(BeamFigure.RIVAL_KNEE_EFFICIENCY, sphere.at(rival).total());
            warnings.add("Two bends compete for the knee: "
                    + bends(knee, angle -> sphere.at(angle).total())
                    + ". The first is a little sharper, and the lower efficiency is the one that is"
                    + " judged. The main-beam efficiency has no such doubt.");
        });
        sphere.co().map(co -> Knee.of(co, hpbw)).ifPresent(coKnee -> {
            figures.put(BeamFigure.KNEE_CO, coKnee.halfAngleRad());
            put(BeamFigure.KNEE_CO_EFFICIENCY, sphere.at(coKnee.halfAngleRad()).co());
            if (coKnee.rivalRad().isPresent()) {
                warnings.add("Two bends compete for the co-polar knee: "
                        + bends(coKnee, angle -> sphere.at(angle).co()) + ".");
            }
        });
    }

    private static String bends(Knee knee, DoubleFunction<OptionalDouble> efficiency) {
        return DoubleStream.of(knee.halfAngleRad(), knee.rivalRad().orElseThrow())
                .mapToObj(angle -> Text.format(
                        "%.1f %% at %s", 100 * efficiency.apply(angle).orElseThrow(), Text.degrees(angle, 1)))
                .collect(Collectors.joining(" and "));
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
