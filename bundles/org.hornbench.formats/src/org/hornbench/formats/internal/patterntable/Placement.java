package org.hornbench.formats.internal.patterntable;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.formats.internal.pattern.PatternReaders;
import org.hornbench.formats.internal.pattern.ScatteredField;
import org.hornbench.formats.internal.table.Table;

/** Puts a block's samples on the sphere: as one cut, on a grid of θ and φ, or through interpolation. */
final class Placement {
    private static final double SAME_RAD = Math.toRadians(0.2);

    /** Takes a sample's angles as the file gives them, and sets θ and φ. */
    @FunctionalInterface
    private interface Mapping {
        void map(int row, double polarRad, double aroundRad, double[] direction);
    }

    private final Block block;
    private final Table table;
    private final Axes axes;

    Placement(Block block) {
        this.block = block;
        this.table = block.table();
        this.axes = block.axes();
    }

    /** Counts the values that an angle takes in a block, up to a limit. A positioner's jitter does not count. */
    static int distinct(Block block, ToDoubleBiFunction<ComponentColumns, Integer> angle, int enough) {
        double[] seen = new double[enough];
        int count = 0;
        for (ComponentColumns columns : block.all()) {
            BitSet rows = columns.source().rows();
            for (int row = rows.nextSetBit(0); row >= 0 && count < enough; row = rows.nextSetBit(row + 1)) {
                seen[count] = angle.applyAsDouble(columns, row);
                int same = 0;
                while (Math.abs(seen[same] - seen[count]) > SAME_RAD) {
                    same++;
                }
                count += same == count ? 1 : 0;
            }
        }
        return count;
    }

    /** Returns θ for a polar angle, by the headings alone. */
    double theta(double polarRad) {
        return axes.isGrid() && axes.naming() == Axes.Naming.ELEVATION_AZIMUTH ? Math.PI / 2 - polarRad : polarRad;
    }

    Pattern build(FieldSamples samples) {
        if (axes.naming() == Axes.Naming.DIRECTION_COSINES) {
            return scattered(samples, (row, u, v, to) -> {
                to[0] = Math.asin(Math.hypot(u, v));
                to[1] = Math.atan2(v, u);
            });
        }
        if (distinct(block, ComponentColumns::around, 2) < 2) {
            int turn = Sweep.isOutAndBack(block) ? Sweep.turningRow(block) : Integer.MAX_VALUE;
            if (turn < table.size()) {
                table.file()
                        .warn("The angle runs out to 180° and back. That is taken as one great"
                                + " circle, whose second half starts at line "
                                + table.lines()[turn] + ".");
            }
            boolean hasPlane =
                    axes.naming() == Axes.Naming.THETA_PHI || axes.around().isEmpty();
            return direct(samples, (row, polar, around, to) -> {
                to[0] = row < turn ? polar : -polar;
                to[1] = hasPlane ? around : 0;
            });
        }
        return distinct(block, ComponentColumns::polar, 2) < 2 ? conical(samples) : grid(samples);
    }

    // A sweep of φ alone is a cut like any other, and is laid along θ.
    private Pattern conical(FieldSamples samples) {
        ComponentColumns first = block.all().getFirst();
        double theta = theta(first.polar(first.source().rows().nextSetBit(0)));
        if (Math.abs(Math.cos(theta)) > SAME_RAD && axes.naming() != Axes.Naming.NONE) {
            table.file()
                    .warn("The cut runs round the cone θ = " + Text.number(Math.toDegrees(theta), 4)
                            + "°. Its angles and widths are those of φ.");
        }
        return direct(samples, (row, polar, around, to) -> {
            to[0] = around;
            to[1] = 0;
        });
    }

    private Pattern grid(FieldSamples samples) {
        Orientation orientation = GridReading.of(block, samples);
        if (orientation.isElevation()) {
            Optional<Pattern> ahead = boresight(samples, orientation);
            if (ahead.isPresent()) {
                return ahead.get();
            }
            table.file().describe("θ is 90° less the elevation, and φ is the azimuth");
        }
        Mapping mapping = (row, polar, around, to) -> {
            to[0] = orientation.theta(polar, around);
            to[1] = orientation.phi(polar, around);
        };
        Pattern pattern = direct(samples, mapping);
        if (isGrid(pattern)) {
            return pattern;
        }
        DoubleStream.Builder phis = DoubleStream.builder();
        samples.forEach((row, polar, around, field) -> phis.add(orientation.phi(polar, around)));
        Optional<DoubleUnaryOperator> plane = SetAngles.of(phis.build().toArray());
        plane.ifPresent(any -> table.file().describe("φ wanders about its set values, and is rounded to them"));
        return plane.map(set -> direct(samples, (row, polar, around, to) -> {
                    to[0] = orientation.theta(polar, around);
                    to[1] = set.applyAsDouble(orientation.phi(polar, around));
                }))
                .filter(Placement::isGrid)
                .orElseGet(() -> scattered(samples, mapping));
    }

    // On a grid most half-planes cover most of the range of θ.
    private static boolean isGrid(Pattern pattern) {
        List<Cut> cuts = pattern.cuts();
        double span = cuts.stream()
                        .mapToDouble(cut -> cut.thetaRad(cut.size() - 1))
                        .max()
                        .orElseThrow()
                - cuts.stream().mapToDouble(cut -> cut.thetaRad(0)).min().orElseThrow();
        if (cuts.size() < 12) {
            return true;
        }
        List<Cut> whole = cuts.stream()
                .filter(cut -> cut.size() > 3 && cut.thetaRad(cut.size() - 1) - cut.thetaRad(0) > 0.45 * span)
                .toList();
        if (whole.size() <= 0.7 * cuts.size()) {
            return false;
        }
        // Readings of φ that wander make many planes, close together, with a few samples at different θ in each.
        Cut usual = whole.get(whole.size() / 2);
        double phiStep = Profile.of(cuts.size(), i -> cuts.get(i).phiRad()).step();
        return whole.stream()
                                .filter(cut -> cut.size() == usual.size() && cut.thetaRad(1) == usual.thetaRad(1))
                                .count()
                        > 0.4 * whole.size()
                || span / usual.size() < 15 * phiStep;
    }

    // A range points its beam at zero azimuth and elevation, and figures are taken about +z.
    private Optional<Pattern> boresight(FieldSamples samples, Orientation orientation) {
        Mapping ahead = (row, polar, around, to) -> {
            double theta = orientation.theta(polar, around);
            double phi = orientation.phi(polar, around);
            double x = Math.sin(theta) * Math.sin(phi);
            to[0] = Math.atan2(Math.hypot(x, Math.cos(theta)), Math.sin(theta) * Math.cos(phi));
            to[1] = Math.atan2(Math.cos(theta), x);
        };
        double[] to = new double[2];
        double[] peaks = new double[3]; // near the axis, off it, and far from it
        boolean[] crossed = {true};
        samples.forEach((row, polar, around, field) -> {
            ahead.map(row, polar, around, to);
            int zone = to[0] < Math.toRadians(25) ? 0 : to[0] < Math.toRadians(100) ? 1 : 2;
            peaks[zone] = Math.max(peaks[zone], FieldSamples.power(field));
            crossed[0] &= Math.abs(polar) < SAME_RAD || Math.abs(around) < SAME_RAD;
        });
        if (!(peaks[0] > peaks[1] && peaks[0] > 2 * peaks[2])
                || !crossed[0]
                        && Math.min(
                                        distinct(block, ComponentColumns::polar, 5),
                                        distinct(block, ComponentColumns::around, 5))
                                < 5) {
            return Optional.empty();
        }
        table.file()
                .describe("zero azimuth and elevation is +z, the azimuth cut is φ = 0°, and the elevation cut φ = 90°");
        FieldSamples turned = samples;
        if (samples.info().components()
                == Components.THETA_PHI) { // horizontal becomes x and vertical y, by Ludwig's second definition
            double[] sizes = new double[4];
            turned = new FieldSamples(
                    samples.info().withComponents(Components.X_Y, Phase.NONE),
                    false,
                    sink -> samples.forEach((row, polar, around, field) -> {
                        sizes[0] = Math.hypot(field[2], field[3]);
                        sizes[2] = Math.hypot(field[0], field[1]);
                        sink.add(row, polar, around, sizes);
                    }));
        }
        return Optional.of(crossed[0] ? direct(turned, ahead) : scattered(turned, ahead));
    }

    private Pattern direct(FieldSamples samples, Mapping mapping) {
        PatternInfo info = samples.info();
        if (samples.unsure()) {
            Pattern fixed = direct(samples.as(Components.X_Y, info.phase()), mapping);
            if (Poles.holdsOneField(fixed)) {
                table.file()
                        .describe("the components do not turn with φ at the pole, so they are"
                                + " x and y by Ludwig's third definition");
                return fixed;
            }
        }
        var builder = new PatternBuilder(info);
        double[] to = new double[2];
        int[] lines = table.lines();
        samples.forEach((row, polar, around, field) -> {
            mapping.map(row, polar, around, to);
            builder.fromLine(lines[row]).add(to[0], to[1], field[0], field[1], field[2], field[3]);
        });
        Pattern pattern = builder.build();
        return info.components() == Components.THETA_PHI && info.phase() != Phase.NONE
                ? PatternReaders.checkPole(pattern)
                : pattern;
    }

    private Pattern scattered(FieldSamples samples, Mapping mapping) {
        var scattered = new ScatteredField(samples.info());
        double[] to = new double[2];
        samples.forEach((row, polar, around, field) -> {
            mapping.map(row, polar, around, to);
            if (Double.isNaN(to[0])) {
                table.file().warn("Rows with u² + v² above 1 are no directions, and were passed over.");
            } else {
                scattered.fromLine(table.lines()[row]).add(to[0], to[1], field[0], field[1], field[2], field[3]);
            }
        });
        return scattered.build();
    }
}
