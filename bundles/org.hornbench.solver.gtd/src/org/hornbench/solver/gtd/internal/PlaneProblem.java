package org.hornbench.solver.gtd.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.field.Ray;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.DenseAlgebra;

/**
 * The ray field of one plane of a horn. In the E-plane it is the magnetic field, on hard walls, of a TEM wave. In the
 * H-plane it is the electric field, on soft walls, of a pair of plane waves. It is 1 on the feed's axis at the throat.
 */
final class PlaneProblem {
    /** The step of a derivative by an angle. */
    private static final double STEP_RAD = 1e-5;

    private static final double FAR_M = 1e6;

    /**
     * How near to a boundary an edge looks back over one edge, two and three. The argument of F is k times a detour, so
     * π is the first Fresnel zone. The others only close what is left of a jump, and are narrow because they are
     * costly.
     */
    private static final double[] ZONES = {Math.PI, 0.02, 0.001};

    /** A ray weaker than this, against the feed's wave, lights no edge. */
    private static final double FAINTEST = 1e-3;

    final WallProfile section;
    final boolean soft;
    private final Medium medium;
    private final double heading;
    private final List<Tracer> waves = new ArrayList<>();
    private final List<Tracer> edges = new ArrayList<>();
    private final List<Wedge> wedges = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private Complex[] fields = new Complex[0];

    /**
     * A ray that lights an edge.
     *
     * @param source the edge that it comes from, or −1 for the feed's wave
     * @param transfer from the source's pattern to the field that is diffracted here; for the feed's wave, that field
     * @param slope whether it carries the field's change across the ray, and not the field
     */
    private record Link(
            int source, double leaving, int edge, double incidence, double lengthM, Complex transfer, boolean slope) {
        Link(int source, double leaving, int edge, double incidence, double lengthM, Complex transfer) {
            this(source, leaving, edge, incidence, lengthM, transfer, false);
        }

        /** Returns a function of one of its angles, or for a slope its derivative. */
        Complex take(double angle, DoubleFunction<Complex> function) {
            Complex here = function.apply(angle);
            if (!slope) {
                return here;
            }
            // The smaller of the two differences never spans a boundary.
            Complex ahead = function.apply(angle + STEP_RAD).subtract(here);
            Complex behind = here.subtract(function.apply(angle - STEP_RAD));
            return (ahead.abs() < behind.abs() ? ahead : behind).divide(STEP_RAD);
        }
    }

    /**
     * Solves a plane.
     *
     * @param order the most diffractions along a ray; if empty, all, by solving for the edges' fields together
     */
    PlaneProblem(WallProfile section, boolean soft, Medium medium, Optional<Integer> order) {
        this.section = section;
        this.soft = soft;
        this.medium = medium;
        heading = soft ? Math.asin(Math.PI / (2 * section.throat().rM() * medium.at(-1))) : 0;
        for (double way : soft ? new double[] {heading, -heading} : new double[] {0}) {
            waves.add(Tracer.ofWave(section, way));
            waves.getLast()
                    .arrivals
                    .forEach(path -> links.add(
                            new Link(-1, 0, path.corner(), incidence(path), Double.POSITIVE_INFINITY, wave(path))));
        }
        // A wave that grazes a hard wall is its own reflection, which the wedge would count again.
        links.add(
                new Link(-1, 0, 0, heading, Double.POSITIVE_INFINITY, soft ? new Complex(0, -0.5) : new Complex(0.5)));
        for (int edge = 0; edge < section.corners().size(); edge++) {

            wedges.add(section.wedge(edge));
            edges.add(Tracer.ofEdge(section, edge));
            for (Tracer.TracedRay path : edges.getLast().arrivals) {
                var link = new Link(
                        edge,
                        section.atCorner(edge, path.leaving()),
                        path.corner(),
                        incidence(path),
                        path.lengthM(),
                        spread(path));
                links.add(link);
                if (soft) {
                    links.add(slopeOf(link, path.points().size() % 2 == 0 ? 1 : -1));
                }
            }
            if (edge > 0) {
                alongWall(edge);
            }
        }
        solve(order);
    }

    private double incidence(Tracer.TracedRay path) {
        return section.atCorner(path.corner(), path.arriving() + Math.PI);
    }

    private Complex travel(Tracer.TracedRay path) {
        return ComplexUtils.polar2Complex(1, -medium.phase(path.points()))
                .multiply(soft && path.walls() % 2 == 1 ? -1 : 1);
    }

    private Complex spread(Tracer.TracedRay path) {
        return travel(path).divide(Math.sqrt(path.lengthM()));
    }

    private Complex wave(Tracer.TracedRay path) {
        return travel(path)
                .multiply(ComplexUtils.polar2Complex(
                        soft ? 0.5 : 1,
                        -medium.at(-1)
                                * Math.sin(path.leaving())
                                * path.points().getFirst().rM()));
    }

    // An edge also diffracts the field's change across a ray: (j/kL) ∂(source's pattern)/∂φ ∂D/∂φ′. Each mirror turns
    // its sign.
    private Link slopeOf(Link link, int sign) {
        Complex factor = new Complex(
                0, sign / (medium.at(section.corners().get(link.edge).zM()) * link.lengthM));
        return new Link(
                link.source,
                link.leaving,
                link.edge,
                link.incidence,
                link.lengthM,
                link.transfer.multiply(factor),
                true);
    }

    // On a soft wall the field is zero, so only its slope reaches the next edge.
    private void alongWall(int edge) {
        List<WallPoint> ends = section.corners().subList(edge - 1, edge + 1);
        double length = ends.getFirst().distanceTo(ends.getLast());
        Complex transfer = ComplexUtils.polar2Complex(0.5 / Math.sqrt(length), -medium.phase(ends));
        double forward = Math.PI * wedges.get(edge - 1).n();
        Stream.of(
                        new Link(edge - 1, forward, edge, 0, length, transfer),
                        new Link(edge, 0, edge - 1, forward, length, transfer))
                .forEach(link -> links.add(soft ? slopeOf(link, 1) : link));
    }

    private Complex diffracted(Link in, double phi, double distanceM, DoubleFunction<Complex> incident) {
        double k = medium.at(section.corners().get(in.edge).zM());
        return in.take(
                in.incidence,
                from -> wedges.get(in.edge)
                        .diffracted(soft, k, 1 / (1 / in.lengthM + 1 / distanceM), phi, from, incident));
    }

    // Each link's field is the feed's, or what its source diffracts of every link that ends there.
    private void solve(Optional<Integer> order) {
        int size = links.size();
        var system = new ComplexMatrix(size, size);
        var known = new ComplexMatrix(size, 1);
        for (int row = 0; row < size; row++) {
            Link out = links.get(row);
            if (out.source < 0) {
                known.add(row, 0, out.transfer.getReal(), out.transfer.getImaginary());
            }
            for (int column = 0; column < size; column++) {
                // The slope of a slope's field is of a higher order than the coefficient is good for.
                if (links.get(column).edge == out.source && !(out.slope && links.get(column).slope)) {
                    Link in = links.get(column);
                    Complex gain = out.take(out.leaving, phi -> diffracted(in, phi, out.lengthM, x -> out.transfer));
                    system.add(row, column, -gain.getReal(), -gain.getImaginary());
                }
            }
        }
        if (order.isEmpty()) {
            IntStream.range(0, size).forEach(i -> system.add(i, i, 1, 0));
            DenseAlgebra.fastest().solve(system, known);
        }
        fields = IntStream.range(0, size)
                .mapToObj(i -> new Complex(known.re(i, 0), known.im(i, 0)))
                .toArray(Complex[]::new);
        for (int round = 1; round < order.orElse(0); round++) {
            fields = diffractedOnceMore(fields, system, known);
        }
    }

    /** Takes one step of the series f = known − system f. */
    private static Complex[] diffractedOnceMore(Complex[] before, ComplexMatrix system, ComplexMatrix known) {
        Complex[] after = new Complex[before.length];
        for (int row = 0; row < after.length; row++) {
            after[row] = known.get(row, 0);
            for (int column = 0; column < before.length; column++) {
                after[row] = after[row].subtract(before[column].multiply(system.get(row, column)));
            }
        }
        return after;
    }

    /**
     * Returns an edge's pattern. An edge may lie in the transition region of the one before, whose pattern then changes
     * with distance. At its own boundary it must answer the ray that it cuts off, so within a Fresnel zone of it, it
     * leans toward that ray's amplitude.
     */
    private Complex pattern(int edge, double phi, double distanceM, int lookBack) {
        Complex sum = Complex.ZERO;
        for (int i = 0; i < fields.length; i++) {
            Link in = links.get(i);
            Complex field = fields[i];
            if (in.edge == edge && Math.abs(field.getReal()) + Math.abs(field.getImaginary()) > FAINTEST) {
                List<Complex> beyond = new ArrayList<>(List.of(field));
                sum = sum.add(diffracted(in, phi, distanceM, x -> {
                    Complex incident = field;
                    for (int back = 0; back < (in.source < 0 || in.slope ? 0 : lookBack) && x < ZONES[back]; back++) {
                        if (beyond.size() == back + 1) {
                            beyond.add(pattern(in.source, in.leaving, in.lengthM + distanceM, back)
                                    .multiply(in.transfer));
                        }
                        incident = incident.add(beyond.get(back + 1)
                                .subtract(beyond.get(back))
                                .multiply(Math.pow(1 - x / ZONES[back], 2)));
                    }
                    return incident;
                }));
            }
        }
        return sum;
    }

    /** Returns the rays that reach a point above the axis. Their paths are folded about it. */
    List<Ray> rays(WallPoint point) {
        List<Ray> rays = new ArrayList<>();
        waves.forEach(tracer -> tracer.to(point).forEach(path -> rays.add(new Ray("feed", path.points(), wave(path)))));
        for (int edge = 0; edge < edges.size(); edge++) {
            for (Tracer.TracedRay path : edges.get(edge).to(point)) {
                rays.add(new Ray(
                        section.name(edge),
                        path.points(),
                        pattern(edge, section.atCorner(edge, path.leaving()), path.lengthM(), ZONES.length)
                                .multiply(spread(path))));
            }
        }
        return rays;
    }

    /** Returns the feed's wave's flow of power, in the units of k times the field squared times a length. */
    double power() {
        return medium.at(-1) * Math.cos(heading) * section.throat().rM() * (soft ? 1 : 2);
    }

    /**
     * Returns the reflection of the electric field at the throat. By reciprocity, each edge gives back along the feed's
     * rays as it took from them.
     */
    Complex reflection() {
        Complex sum = Complex.ZERO;
        for (Link link : links) {
            if (link.source < 0) {
                sum = sum.add(link.transfer
                        .multiply(pattern(link.edge, link.incidence, FAR_M, 0))
                        .multiply(Math.sqrt(
                                medium.at(section.corners().get(link.edge).zM()))));
            }
        }
        return sum.multiply(ComplexUtils.polar2Complex(2 * Math.sqrt(2 * Math.PI) / power(), -Math.PI / 4))
                .multiply(soft ? 1 : -1);
    }

    /** Returns the share of the power that this plane's two walls absorb, over R_s/η₀. */
    double absorption(double k) {
        double sum = 0;
        for (int wall = 1; wall < section.corners().size(); wall++) {
            WallPoint from = section.corners().get(wall - 1);
            WallPoint to = section.corners().get(wall);
            int count = 1 + (int) (k * from.distanceTo(to));
            double off = 0.01 / k;
            for (int i = 0; i < count; i++) {
                WallPoint on = from.toward(to, (i + 0.5) / count);
                double field = Ray.sum(rays(new WallPoint(
                                on.zM() + off * Math.sin(section.direction(wall)),
                                on.rM() - off * Math.cos(section.direction(wall)))))
                        .abs();
                sum += 2
                        * from.distanceTo(to)
                        / count
                        * field
                        * field
                        * (soft ? 1 / (k * off * off) : k * medium.at(-1) / medium.at(on.zM()));
            }
        }
        return sum / power();
    }
}
