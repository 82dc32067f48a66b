package org.hornbench.horn;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;

/**
 * The outside of a horn of revolution: its wall's thickness, its rim, and ring-shaped chokes round the rim.
 *
 * @param rim flat, round or knife
 */
public record Outside(double thicknessM, String rim, int chokes, double chokeDepthM, double chokeWidthM) {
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
    private static final QuantityParameter CHOKE_DEPTH = Flare.size(
                    "choke_depth", "The axial depth of each choke, about λ/4.")
            .optional();
    private static final QuantityParameter CHOKE_WIDTH = Flare.size(
                    "choke_width", "The radial width of each choke; half its depth unless given.")
            .optional();
    private static final int ARC_PIECES = 6;

    public static final List<Parameter<?>> PARAMETERS = List.of(THICKNESS, RIM, CHOKES, CHOKE_DEPTH, CHOKE_WIDTH);

    /** Returns a type's own parameters, followed by {@link #PARAMETERS}. */
    public static List<Parameter<?>> after(List<? extends Parameter<?>> own) {
        return Stream.<Parameter<?>>concat(own.stream(), PARAMETERS.stream()).toList();
    }

    /** Reads values of {@link #PARAMETERS}; those that a type does not declare take their defaults. */
    public static Outside of(Values values, double feedRadiusM) {
        int chokes = values.get(CHOKES);
        if (chokes > 0 && !values.get(RIM).equals("flat")) {
            throw new InputException("Chokes are cut in a flat rim.", "Leave rim out, or set chokes to 0.")
                    .about(RIM.key());
        }
        double depth = chokes > 0 ? values.get(CHOKE_DEPTH) : 0;
        return new Outside(
                thickness(values, feedRadiusM),
                values.get(RIM),
                chokes,
                depth,
                values.find(CHOKE_WIDTH).orElse(depth / 2));
    }

    /** Returns the wall's thickness. The default makes the report's 28 mm feed 4 mm thick. */
    public static double thickness(Values values, double feedHalfWidthM) {
        return values.find(THICKNESS).orElse(feedHalfWidthM / 7);
    }

    /** Returns the metal's section round an inner wall. */
    public List<WallPoint> outline(List<WallPoint> inner) {
        List<WallPoint> outer = new ArrayList<>(Walls.outside(inner, thicknessM));
        List<WallPoint> outline = new ArrayList<>(inner);
        WallPoint lip = inner.getLast();
        WallPoint edge = outer.getLast();
        if (lip.zM() < edge.zM()) {
            outline.add(new WallPoint(edge.zM(), lip.rM()));
        }
        if (chokes > 0) {
            addChokes(outline, outer);
        } else if (rim.equals("round")) {
            double radius = (edge.rM() - lip.rM()) / 2;
            for (int i = 1; i < ARC_PIECES; i++) {
                double angle = Math.PI * i / ARC_PIECES;
                outline.add(
                        new WallPoint(edge.zM() + radius * Math.sin(angle), lip.rM() + radius * (1 - Math.cos(angle))));
            }
        } else if (rim.equals("knife")) {
            sharpen(outline, outer);
        }
        outline.addAll(outer.reversed());
        return Walls.simplified(outline, 1e-9 * thicknessM);
    }

    // The bevel runs back from the lip for twice the thickness.
    private void sharpen(List<WallPoint> outline, List<WallPoint> outer) {
        double back = outer.getLast().zM() - 2 * thicknessM;
        if (back <= 0
                || outline.stream()
                        .anyMatch(point -> point.rM() > outline.getLast().rM())) {
            throw new InputException("A knife edge would cut into the horn.", "Choose a flat or round rim.")
                    .about(RIM.key());
        }
        var foot = new WallPoint(back, Walls.at(outer, back, false));
        outer.removeIf(point -> point.zM() >= back);
        outer.add(foot);
    }

    // The rings stand on a collar, a wall's thickness deeper than the grooves.
    private void addChokes(List<WallPoint> outline, List<WallPoint> outer) {
        double front = outer.getLast().zM();
        double back = front - chokeDepthM - thicknessM;
        if (back <= 0) {
            throw new InputException("The chokes are deeper than the horn is long.", "Make them shallower.")
                    .about(CHOKE_DEPTH.key());
        }
        double radius = outer.getLast().rM();
        for (int i = 0; i < chokes; i++) {
            outline.add(new WallPoint(front, radius));
            outline.add(new WallPoint(front - chokeDepthM, radius));
            outline.add(new WallPoint(front - chokeDepthM, radius + chokeWidthM));
            outline.add(new WallPoint(front, radius + chokeWidthM));
            radius += chokeWidthM + thicknessM;
        }
        var foot = new WallPoint(back, Walls.at(outer, back, false));
        outer.removeIf(point -> point.zM() >= back);
        outer.addAll(List.of(foot, new WallPoint(back, radius), new WallPoint(front, radius)));
    }
}
