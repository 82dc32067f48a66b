package org.hornbench.horn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;

/**
 * The outside of a horn of revolution: its wall's thickness, its rim, ring-shaped chokes round the rim, and a flange.
 *
 * @param rim flat, round or knife
 */
public record Outside(
        double thicknessM,
        String rim,
        int chokes,
        double chokeDepthM,
        double chokeWidthM,
        ChokeRings rings,
        Optional<Flange> flange) {
    /** Rectangular horns share this one. */
    public static final QuantityParameter THICKNESS = Flare.size(
                    "wall_thickness",
                    "The least thickness of metal; a seventh of the feed's radius or half width unless given.")
            .optional();

    private static final ChoiceParameter RIM =
            new ChoiceParameter("rim", "The shape of the rim's edge.", List.of("flat", "round", "knife"));
    private static final CountParameter CHOKES = CountParameter.of(
                    "chokes", 0, 50, "Ring-shaped grooves round the rim, open forward.")
            .withDefault(0);

    private static final int ARC_PIECES = 6;

    /** The keys that a type may have declared for itself before the outside had them. */
    private static final List<Parameter<?>> FURTHER = List.of(
            ChokeRings.SETBACK,
            ChokeRings.STEP,
            ChokeRings.DEPTH_STEP,
            ChokeRings.THICKNESS,
            Flange.DIAMETER,
            Flange.THICKNESS,
            Flange.SETBACK);

    public static final List<Parameter<?>> PARAMETERS = Stream.<Parameter<?>>concat(
                    Stream.of(THICKNESS, RIM, CHOKES, ChokeRings.DEPTH, ChokeRings.WIDTH), FURTHER.stream())
            .toList();

    /** Creates an outside with no flange, whose chokes lie in the aperture's plane. */
    public Outside(double thicknessM, String rim, int chokes, double chokeDepthM, double chokeWidthM) {
        this(thicknessM, rim, chokes, chokeDepthM, chokeWidthM, ChokeRings.flush(thicknessM), Optional.empty());
    }

    /** Returns a type's own parameters, followed by those of {@link #PARAMETERS} whose keys it has left free. */
    public static List<Parameter<?>> after(List<? extends Parameter<?>> own) {
        List<String> taken =
                Values.of(own).everyKey().stream().map(Parameter::key).toList();
        return Stream.<Parameter<?>>concat(
                        own.stream(),
                        PARAMETERS.stream().filter(each -> !FURTHER.contains(each) || !taken.contains(each.key())))
                .toList();
    }

    /** Reads values of {@link #PARAMETERS}; those that a type does not declare take their defaults. */
    public static Outside of(Values values, double feedRadiusM) {
        int chokes = values.get(CHOKES);
        double thickness = thickness(values, feedRadiusM);
        ChokeRings rings = ChokeRings.of(values, thickness);
        if (chokes > 0 && rings.setbackM() == 0 && !values.get(RIM).equals("flat")) {
            throw new InputException(
                            "Chokes are cut in a flat rim.", "Leave rim out, give choke_setback, or set chokes to 0.")
                    .about(RIM.key());
        }
        for (QuantityParameter size : List.of(
                ChokeRings.DIAMETER,
                ChokeRings.SETBACK,
                ChokeRings.STEP,
                ChokeRings.DEPTH_STEP,
                ChokeRings.THICKNESS)) {
            if (!values.isGiven(CHOKES.key()) && find(values, size).isPresent()) {
                throw new InputException(
                                size.key() + " is given, but not the number of chokes.", "Add chokes = 1, or more.")
                        .about(size.key());
            }
        }
        double depth = chokes > 0 ? values.get(ChokeRings.DEPTH) : 0;
        return new Outside(
                thickness,
                values.get(RIM),
                chokes,
                depth,
                values.find(ChokeRings.WIDTH).orElse(depth / 2),
                rings,
                Flange.of(values, thickness));
    }

    /** Returns whether a design's dimensions give it chokes or a flange. */
    public static boolean hasFittings(Values values) {
        return values.parameters().contains(CHOKES) && values.get(CHOKES) > 0
                || find(values, Flange.DIAMETER).isPresent();
    }

    /** Returns a value, unless its key is the type's own, and so may mean something else. */
    static Optional<Double> find(Values values, QuantityParameter parameter) {
        return values.parameters().contains(parameter) ? values.find(parameter) : Optional.empty();
    }

    /** Returns the wall's thickness. The default makes the report's 28 mm feed 4 mm thick. */
    public static double thickness(Values values, double feedHalfWidthM) {
        return values.find(THICKNESS).orElse(feedHalfWidthM / 7);
    }

    /** Returns the warning for a solver that sees only the inner wall, or nothing if the outside is plain. */
    public String leftOut() {
        List<String> parts = new ArrayList<>();
        if (chokes > 0) {
            parts.add(chokes == 1 ? "the choke" : "the chokes");
        }
        flange.ifPresent(any -> parts.add("the flange"));
        return parts.isEmpty()
                ? ""
                : "This solver sees only the inner wall, and leaves out " + String.join(" and ", parts)
                        + ". The automatic choice models the whole horn.";
    }

    /** Returns the metal's section round an inner wall. */
    public List<WallPoint> outline(List<WallPoint> inner) {
        return outline(inner, inner);
    }

    /**
     * Returns the metal's section round an inner wall, with an outer wall that follows another line.
     *
     * @param envelope encloses the inner wall, and ends at the same z
     */
    public List<WallPoint> outline(List<WallPoint> inner, List<WallPoint> envelope) {
        List<WallPoint> outer = Walls.outside(envelope, thicknessM);
        List<WallPoint> outline = new ArrayList<>(inner);
        WallPoint lip = inner.getLast();
        WallPoint edge = outer.getLast();
        double apertureZ = edge.zM();
        if (lip.zM() < edge.zM()) {
            outline.add(new WallPoint(edge.zM(), lip.rM()));
        }
        if (rim.equals("round")) {
            double radius = (edge.rM() - lip.rM()) / 2;
            for (int i = 1; i < ARC_PIECES; i++) {
                double angle = Math.PI * i / ARC_PIECES;
                outline.add(
                        new WallPoint(edge.zM() + radius * Math.sin(angle), lip.rM() + radius * (1 - Math.cos(angle))));
            }
        } else if (rim.equals("knife")) {
            edge = new WallPoint(footOfBevel(outline, apertureZ), edge.rM());
            outer = chokes > 0 ? outer : Walls.upTo(outer, edge.zM());
        }
        if (chokes > 0) {
            List<WallPoint> face = rings.face(this, apertureZ, edge);
            outline.add(edge);
            outline.addAll(face);
            outer = rings.collared(outer, face);
        }
        outline.addAll((flange.isPresent() ? flange.get().on(outer, apertureZ) : outer).reversed());
        return Walls.simplified(outline, 1e-9 * thicknessM);
    }

    // The bevel runs back from the lip for twice the thickness.
    private double footOfBevel(List<WallPoint> inner, double apertureZM) {
        double back = apertureZM - 2 * thicknessM;
        if (back <= 0
                || inner.stream().anyMatch(point -> point.rM() > inner.getLast().rM())) {
            throw new InputException("A knife edge would cut into the horn.", "Choose a flat or round rim.")
                    .about(RIM.key());
        }
        return back;
    }
}
