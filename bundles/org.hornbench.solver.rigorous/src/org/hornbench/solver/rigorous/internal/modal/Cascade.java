package org.hornbench.solver.rigorous.internal.modal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hornbench.core.Progress;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.DenseAlgebra;
import org.hornbench.numerics.RealMatrix;

/**
 * Solves for the electric field in every junction's opening, for unit power in the feed's first mode.
 *
 * <p>Matching the magnetic field in each opening links it to its two neighbours only. With lossless sections that
 * block-tridiagonal system is real and symmetric, except where power enters and leaves. So the openings are eliminated
 * from the feed forward in real arithmetic, with the feed's propagating modes carried along as extra columns, and one
 * complex solve at the aperture closes the system. A corrugation's slot costs no solve of its own size.
 */
final class Cascade {
    private final Model model;
    private final List<ModalLines> lines;
    private final DenseAlgebra algebra;
    /** The feed's propagating modes, and then perhaps one that stands for sources in every opening. */
    private final int ports;

    private final boolean probed;

    /** For each eliminated opening, u = W [u_next; w], where w drives the feed's propagating modes. */
    private final List<RealMatrix> eliminated = new ArrayList<>();

    // The equations so far: S u = G w + (terms of the next opening), and the feed's voltages are v = Z w + Gᵀ u.
    private final RealMatrix s;
    private final RealMatrix g;
    private final RealMatrix z;

    // Every section works in the same storage, which then stays in the cache.
    private final RealMatrix sources = new RealMatrix(0, 0);
    private final RealMatrix work = new RealMatrix(0, 0);

    private Cascade(Model model, List<ModalLines> lines, DenseAlgebra algebra, boolean probed) {
        this.probed = probed;
        this.model = model;
        this.lines = lines;
        this.algebra = algebra;
        ModalLines feed = lines.getFirst();
        ModeCoupling first = model.junctions().getFirst().before();
        ports = feed.propagating + (probed ? 1 : 0);
        s = new RealMatrix(first.size(), first.size());
        g = new RealMatrix(first.size(), ports);
        z = new RealMatrix(ports, ports);
        first.addCoupling(feed.semiInfinite(), first, s, work, algebra);
        probe(0);
        for (int port = 0; port < feed.propagating; port++) {
            for (int i = 0; i < first.size(); i++) {
                g.set(i, port, first.get(port, i));
            }
        }
    }

    // Irregular sizes, so that no resonance is orthogonal to them.
    private void probe(int opening) {
        for (int i = 0; probed && i < g.rows(); i++) {
            g.add(i, ports - 1, Math.cos(Math.pow(1.3 * opening + 2.9 * i, 2)) / (1 + i));
        }
    }

    /**
     * Returns the field at one wavenumber, and if asked the field of sources inside. With no load, the end is matched.
     */
    static ModalField solve(
            Model model, double k, Optional<Load> load, DenseAlgebra algebra, boolean probed, Progress progress) {
        List<ModalLines> lines = model.lines(k);
        var cascade = new Cascade(model, lines, algebra, probed);
        for (int section = 1; section < lines.size() - 1; section++) {
            progress.checkCancelled();
            cascade.eliminate(section);
        }
        ComplexMatrix last = cascade.closeAtAperture(load);
        return new ModalField(
                model,
                k,
                lines,
                load,
                cascade.substituteBack(last, 0),
                probed ? cascade.substituteBack(last, 1) : List.of());
    }

    // Eliminates the opening before a section in favour of the one after it.
    private void eliminate(int section) {
        ModalLines line = lines.get(section);
        ModeCoupling entry = model.junctions().get(section - 1).after();
        ModeCoupling exit = model.junctions().get(section).before();
        double[] d = new double[line.size()];
        double[] c = new double[line.size()];
        line.twoPort(d, c);
        int next = exit.size();

        entry.addCoupling(d, entry, s, work, algebra);
        sources.clear(entry.size(), next + ports); // [C | G]
        entry.addCoupling(c, exit, sources, work, algebra);
        System.arraycopy(g.data(), 0, sources.data(), entry.size() * next, g.size());
        RealMatrix w = sources.copy();
        algebra.solve(s, w);
        eliminated.add(w);

        RealMatrix product = work.clear(next + ports, next + ports);
        algebra.addTransposedProduct(1, sources, w, product);
        s.clear(next, next);
        g.clear(next, ports);
        for (int column = 0; column < next; column++) {
            negate(product.data(), column * (next + ports), s.data(), column * next, next);
        }
        for (int port = 0; port < ports; port++) {
            System.arraycopy(product.data(), (next + port) * (next + ports), g.data(), port * next, next);
            for (int other = 0; other < ports; other++) {
                z.add(other, port, product.get(next + other, next + port));
            }
        }
        exit.addCoupling(d, exit, s, work, algebra);
        probe(section);
    }

    // A loop of its own is compiled within the first few sections, long before the method that calls it.
    private static void negate(double[] from, int fromStart, double[] to, int toStart, int count) {
        for (int i = 0; i < count; i++) {
            to[toStart + i] = -from[fromStart + i];
        }
    }

    // Returns [u; w] from (S + j Xᵀ y X) u − G w = 0 and w + j y v = 2j √y a, where a is the incident wave.
    private ComplexMatrix closeAtAperture(Optional<Load> load) {
        ModalLines feed = lines.getFirst();
        ModalLines aperture = lines.getLast();
        ModeCoupling last = model.junctions().getLast().after();
        int n = last.size();
        var radiating = new RealMatrix(n, n);
        if (load.isPresent()) {
            load.get().addTo(s, radiating, aperture, last, algebra);
        } else {
            last.addCoupling(aperture.semiInfinite(), last, s, work, algebra);
            double[] conductance = aperture.admittance.clone();
            Arrays.fill(conductance, aperture.propagating, conductance.length, 0);
            last.addCoupling(conductance, last, radiating, work, algebra);
        }

        var system = new ComplexMatrix(n + ports, n + ports);
        for (int column = 0; column < n; column++) {
            for (int row = 0; row < n; row++) {
                system.add(row, column, s.get(row, column), radiating.get(row, column));
            }
        }
        for (int port = 0; port < ports; port++) {
            double y = port < feed.propagating ? feed.admittance[port] : 0;
            for (int i = 0; i < n; i++) {
                system.add(i, n + port, -g.get(i, port), 0);
                system.add(n + port, i, 0, y * g.get(i, port));
            }
            for (int other = 0; other < ports; other++) {
                system.add(n + port, n + other, port == other ? 1 : 0, y * z.get(port, other));
            }
        }
        var unknowns = new ComplexMatrix(n + ports, probed ? 2 : 1);
        double drive = 2 * Math.sqrt(feed.admittance[0]);
        unknowns.add(n, 0, -drive * feed.throughIm[0], drive * feed.throughRe[0]);
        if (probed) {
            unknowns.add(n + ports - 1, 1, 1, 0);
        }
        algebra.solve(system, unknowns);
        return unknowns;
    }

    private List<Voltages> substituteBack(ComplexMatrix atAperture, int column) {
        List<Voltages> junctionVoltages = new ArrayList<>();
        Voltages known = Voltages.from(atAperture.data(), column * atAperture.rows(), (column + 1) * atAperture.rows());
        junctionVoltages.add(known.map(both -> Arrays.copyOf(both, both.length - ports)));
        for (RealMatrix w : eliminated.reversed()) {
            junctionVoltages.add(known.times(w));
            Voltages next = junctionVoltages.getLast().map(opening -> Arrays.copyOf(opening, opening.length + ports));
            System.arraycopy(known.re(), known.re().length - ports, next.re(), w.rows(), ports);
            System.arraycopy(known.im(), known.im().length - ports, next.im(), w.rows(), ports);
            known = next;
        }
        return junctionVoltages.reversed();
    }
}
