package org.hornbench.horn;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.Efficiency;
import org.hornbench.horn.FigureOfMerit.Goal;

/** The figures of merit that ship. One more needs only its declaration here. Verdicts list them in this order. */
public final class StandardFigures {
    private static final List<FigureOfMerit> ALL = new ArrayList<>();

    private static final Kind WIDTH = new Kind(Dimension.ANGLE, Math.toRadians(0.5), 0, Math.PI);
    private static final Kind LOBE = new Kind(Dimension.LEVEL, 2, -200, 0);
    private static final Kind SHARE = new Kind(Dimension.FRACTION, 0.005, 0, 1);
    private static final Kind OVER_ISOTROPIC = new Kind(Dimension.LEVEL, 0.5, 0, 99);

    public static final FigureOfMerit HPBW =
            ofBeam("hpbw", BeamFigure.HPBW, WIDTH, Goal.TARGET, "The wanted half-power beamwidth, averaged over φ.");

    public static final FigureOfMerit SYMMETRY = add(new Predicted(
            "symmetry",
            "symmetry_deg",
            "Beamwidth difference (E − H)",
            "The largest difference between the E- and H-plane beamwidths.",
            WIDTH,
            Goal.LOW,
            StandardFigures::widthDifference));

    public static final FigureOfMerit SIDELOBE = ofBeam(
            "sidelobe", BeamFigure.SIDELOBE, LOBE, Goal.LOW, "The highest side lobe or shoulder, against the peak.");

    public static final FigureOfMerit KNEE_EFFICIENCY = add(new Predicted(
            "knee_efficiency",
            BeamFigure.KNEE_EFFICIENCY.key(),
            BeamFigure.KNEE_EFFICIENCY.label(),
            "The lowest efficiency at the knee. Where two bends compete, the worse counts.",
            SHARE,
            Goal.HIGH,
            performance -> performance.beam().map(Beam::worseKneeEfficiency).orElse(OptionalDouble.empty())));

    public static final FigureOfMerit MAIN_BEAM_EFFICIENCY = add(new Predicted(
            "main_beam_efficiency",
            "main_beam_efficiency_co",
            "Main-beam efficiency, co-polar",
            "The lowest share of all power that is co-polar and within a cone of 2.5 beamwidths.",
            SHARE,
            Goal.HIGH,
            performance -> performance
                    .beam()
                    .flatMap(Beam::mainBeam)
                    .map(Efficiency::co)
                    .orElse(OptionalDouble.empty())));

    public static final FigureOfMerit VSWR = add(new Predicted(
            "vswr",
            "vswr",
            "VSWR",
            "The highest VSWR.",
            new Kind(Dimension.NUMBER, 0.04, 1, 1000),
            Goal.LOW,
            performance -> performance.solution().reflection().vswr()));

    public static final FigureOfMerit AXIAL_RATIO = ofBeam(
            "axial_ratio",
            BeamFigure.AXIAL_RATIO,
            new Kind(Dimension.LEVEL, 0.5, 0, 99),
            Goal.LOW,
            "The highest axial ratio within the beam.");

    public static final FigureOfMerit CROSS_POLAR = ofBeam(
            "cross_polar", BeamFigure.CROSS_POLAR, LOBE, Goal.LOW, "The highest cross-polar level, against the peak.");

    public static final FigureOfMerit DIRECTIVITY = ofBeam(
            "directivity",
            BeamFigure.DIRECTIVITY,
            OVER_ISOTROPIC,
            Goal.HIGH,
            "The lowest peak directivity, in dB over isotropic.");

    public static final FigureOfMerit GAIN =
            ofGain("gain", "Gain", Gain::dbi, "The lowest gain: the directivity less the heat loss.");

    public static final FigureOfMerit REALISED_GAIN = ofGain(
            "realised_gain",
            "Realised gain",
            Gain::realisedDbi,
            "The lowest gain with the mismatch loss taken off too.");

    public static final FigureOfMerit HPBW_E =
            ofBeam("hpbw_e", BeamFigure.HPBW_E, WIDTH, Goal.TARGET, "The wanted half-power beamwidth in the E-plane.");

    public static final FigureOfMerit HPBW_H =
            ofBeam("hpbw_h", BeamFigure.HPBW_H, WIDTH, Goal.TARGET, "The wanted half-power beamwidth in the H-plane.");

    public static final FigureOfMerit LENGTH = add(new Size(
            "length",
            "Length",
            "The longest that the horn may be, from z = 0.",
            Goal.LOW,
            geometry -> OptionalDouble.of(length(geometry))));

    public static final FigureOfMerit TOOTH = add(new Size(
            "thinnest_tooth",
            "Thinnest tooth",
            "The thinnest tooth that can be made.",
            Goal.HIGH,
            geometry -> shortest(geometry, true)));

    public static final FigureOfMerit SLOT = add(new Size(
            "narrowest_slot",
            "Narrowest slot",
            "The narrowest slot that can be cut.",
            Goal.HIGH,
            geometry -> shortest(geometry, false)));

    /** Figures that ship come first and in their order, and the others by id. */
    public static final Comparator<FigureOfMerit> ORDER = Comparator.comparingInt(
                    (FigureOfMerit figure) -> ALL.contains(figure) ? ALL.indexOf(figure) : ALL.size())
            .thenComparing(FigureOfMerit::id);

    private StandardFigures() {}

    public static List<FigureOfMerit> all() {
        return List.copyOf(ALL);
    }

    private static FigureOfMerit add(FigureOfMerit figure) {
        ALL.add(figure);
        return figure;
    }

    private static FigureOfMerit ofBeam(String id, BeamFigure figure, Kind kind, Goal goal, String help) {
        return add(new Predicted(
                id, figure.key(), figure.label(), help, kind, goal, performance -> performance.beamFigure(figure)));
    }

    private static FigureOfMerit ofGain(String id, String label, ToDoubleFunction<Gain> part, String help) {
        return add(new Predicted(
                id,
                id + "_dbi",
                label,
                help,
                OVER_ISOTROPIC,
                Goal.HIGH,
                performance -> Gain.of(performance.solution(), performance.beam()).stream()
                        .mapToDouble(part)
                        .findFirst()));
    }

    private static OptionalDouble widthDifference(Performance performance) {
        OptionalDouble e = performance.beamFigure(BeamFigure.HPBW_E);
        OptionalDouble h = performance.beamFigure(BeamFigure.HPBW_H);
        return e.isPresent() && h.isPresent()
                ? OptionalDouble.of(Math.abs(e.getAsDouble() - h.getAsDouble()))
                : OptionalDouble.empty();
    }

    // To the aperture, or to the edge of a ring that stands ahead of it.
    private static double length(Geometry horn) {
        List<WallPoint> outline = horn.outline();
        double frontM = horn.wall().getLast().zM();
        for (int i = 1; i < outline.size(); i++) {
            if (outline.get(i).zM() == outline.get(i - 1).zM()) {
                frontM = Math.max(frontM, outline.get(i).zM());
            }
        }
        return frontM;
    }

    // Axial slots are measured across the axis, by turning the wall through a right angle.
    private static OptionalDouble shortest(Geometry horn, boolean tooth) {
        if (horn instanceof Loft loft && loft.features().contains(Feature.UNDERCUT)) {
            return shortestBetweenSteps(withUprightSlots(Loft.inPlane(loft.inside(), true)), tooth);
        }
        List<WallPoint> wall = horn instanceof UndercutProfile undercut ? undercut.inside() : horn.wall();
        OptionalDouble along = shortestBetweenSteps(wall, tooth);
        return along.isPresent() || !(horn instanceof UndercutProfile)
                ? along
                : shortestBetweenSteps(
                        wall.stream()
                                .map(point -> new WallPoint(point.rM(), -point.zM()))
                                .toList(),
                        tooth);
    }

    // A leaning slot's sides are stood up on the edges of its mouth, where its width is measured.
    private static List<WallPoint> withUprightSlots(List<WallPoint> wall) {
        List<WallPoint> upright = new ArrayList<>(wall);
        for (int i = 1; i + 2 < wall.size(); i++) {
            if (wall.get(i).zM() < wall.get(i - 1).zM()
                    && wall.get(i).rM() > wall.get(i - 1).rM()
                    && wall.get(i + 2).rM() < wall.get(i + 1).rM()) {
                upright.set(i, new WallPoint(wall.get(i - 1).zM(), wall.get(i).rM()));
                upright.set(
                        i + 1,
                        new WallPoint(wall.get(i + 2).zM(), wall.get(i + 1).rM()));
            }
        }
        return upright;
    }

    // A tooth lies between a step inward and the next step outward, and a slot between the reverse.
    private static OptionalDouble shortestBetweenSteps(List<WallPoint> wall, boolean tooth) {
        double shortestM = Double.POSITIVE_INFINITY;
        boolean inside = false;
        double startM = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < wall.size(); i++) {
            WallPoint from = wall.get(i - 1);
            WallPoint to = wall.get(i);
            if (from.zM() == to.zM() && from.rM() != to.rM()) {
                boolean ends = (to.rM() > from.rM()) == tooth;
                if (!ends) { // an undercut side has several steps, of which the foremost counts
                    startM = inside ? Math.max(startM, to.zM()) : to.zM();
                } else if (to.zM() >= startM) {
                    shortestM = Math.min(shortestM, to.zM() - startM);
                }
                inside = !ends;
            }
        }
        // Rounded to a picometre, so that a tooth that is drawn at its limit meets it.
        return Double.isFinite(shortestM)
                ? OptionalDouble.of(Math.rint(1e12 * shortestM) / 1e12)
                : OptionalDouble.empty();
    }

    /** A kind of quantity, with a change that matters and the range of a sensible limit. */
    private record Kind(Dimension dimension, double scale, double lowest, double highest) {}

    private record Predicted(
            String id,
            String resultKey,
            String label,
            String help,
            Kind kind,
            Goal goal,
            Function<Performance, OptionalDouble> formula)
            implements FigureOfMerit {
        @Override
        public Dimension dimension() {
            return kind.dimension;
        }

        @Override
        public double scale() {
            return kind.scale;
        }

        @Override
        public double lowestLimit() {
            return kind.lowest;
        }

        @Override
        public double highestLimit() {
            return kind.highest;
        }

        @Override
        public OptionalDouble value(Performance performance) {
            return formula.apply(performance);
        }
    }

    private record Size(String id, String label, String help, Goal goal, Function<Geometry, OptionalDouble> formula)
            implements GeometryFigure {
        @Override
        public Dimension dimension() {
            return Dimension.LENGTH;
        }

        @Override
        public double scale() {
            return 0.01;
        }

        @Override
        public double lowestLimit() {
            return Flare.LENGTH.min();
        }

        @Override
        public double highestLimit() {
            return Flare.LENGTH.max();
        }

        @Override
        public OptionalDouble ofGeometry(Geometry geometry) {
            return formula.apply(geometry);
        }
    }
}
