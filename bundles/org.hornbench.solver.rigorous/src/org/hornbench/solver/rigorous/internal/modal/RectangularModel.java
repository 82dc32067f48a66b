package org.hornbench.solver.rigorous.internal.modal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.GuideMode;
import org.hornbench.core.guide.RectangularMode;
import org.hornbench.core.pattern.Symmetry;

/** The overlaps of a rectangular horn, and the modes of each of its sections. */
record RectangularModel(
        RectangularDiscretisation discretisation, List<RectangularModes> guides, List<Junction> junctions)
        implements Model {
    static RectangularModel of(RectangularDiscretisation discretisation, Progress progress) {
        List<RectangularModes> guides = IntStream.range(
                        0, discretisation.sections().size())
                .mapToObj(i -> new RectangularModes(
                        discretisation.sections().get(i).widthM(),
                        discretisation.sections().get(i).heightM(),
                        discretisation.limits().get(i)))
                .toList();
        List<Junction> junctions = new ArrayList<>();
        for (int j = 0; j + 1 < guides.size(); j++) {
            progress.checkCancelled();
            RectangularModes before = guides.get(j);
            RectangularModes after = guides.get(j + 1);
            boolean widens = within(before, after) && (!within(after, before) || before.size() <= after.size());
            RectangularModes opening;
            if (widens) {
                opening = before;
            } else if (within(after, before)) {
                opening = after;
            } else {
                opening = shared(
                        before,
                        after,
                        discretisation.limits().get(j),
                        discretisation.limits().get(j + 1));
            }
            junctions.add(new Junction(seenFrom(before, opening), seenFrom(after, opening)));
        }
        return new RectangularModel(discretisation, guides, junctions);
    }

    private static boolean within(RectangularModes inner, RectangularModes outer) {
        return inner.width < outer.width * (1 + 1e-12) && inner.height < outer.height * (1 + 1e-12);
    }

    // Where one side grows and the other shrinks, the opening is smaller than both guides.
    private static RectangularModes shared(
            RectangularModes a, RectangularModes b, RectangularModes.Limit ofA, RectangularModes.Limit ofB) {
        return new RectangularModes(
                Math.min(a.width, b.width),
                Math.min(a.height, b.height),
                new RectangularModes.Limit((a.width < b.width ? ofA : ofB).m(), (a.height < b.height ? ofA : ofB).n()));
    }

    private static ModeCoupling seenFrom(RectangularModes guide, RectangularModes opening) {
        return new ModeCoupling(
                opening.size(), guide.equals(opening) ? Optional.empty() : Optional.of(guide.overlap(opening)));
    }

    @Override
    public GuideMode mode(int section, int index) {
        return guides.get(section).modes.get(index);
    }

    @Override
    public ModalLines line(int section, double k) {
        RectangularModes guide = guides.get(section);
        return new ModalLines(
                guide.modes.stream()
                        .mapToDouble(RectangularMode::cutoffWavenumber)
                        .toArray(),
                guide::isTe,
                k,
                discretisation.sections().get(section).lengthM());
    }

    // On the walls at x = ±b/2 modes of one m add, and on those at y = ±a/2 modes of one n.
    @Override
    public List<WallField> walls(int section) {
        RectangularModes guide = guides.get(section);
        int size = guide.size();
        var top = new WallField(
                discretisation.sections().get(section).ePlane().slope(),
                new int[size],
                new double[size],
                new double[size]);
        var side = new WallField(
                discretisation.sections().get(section).hPlane().slope(),
                new int[size],
                new double[size],
                new double[size]);
        for (int i = 0; i < size; i++) {
            int m = guide.modes.get(i).m();
            int n = guide.modes.get(i).n();
            double curl = guide.curl(i);
            double onTop = (n % 4 == 0 ? 1 : -1) * Math.sqrt(guide.width);
            double onSide = (m % 4 == 1 ? 1 : -1) * Math.sqrt(n == 0 ? 2 * guide.height : guide.height);
            top.group()[i] = m / 2;
            top.across()[i] = onTop * guide.x[i];
            top.along()[i] = onTop * curl;
            side.group()[i] = n / 2;
            side.across()[i] = onSide * guide.y[i];
            side.along()[i] = onSide * curl;
        }
        return List.of(top, side);
    }

    @Override
    public Aperture aperture(double k, ModalLines line, Voltages voltages) {
        boolean square = guides.stream().allMatch(guide -> Math.abs(guide.width / guide.height - 1) < 1e-9);
        return new RectangularAperture(
                guides.getLast(), square ? Symmetry.QUARTER_TURN : Symmetry.MIRROR, k, line, voltages);
    }
}
