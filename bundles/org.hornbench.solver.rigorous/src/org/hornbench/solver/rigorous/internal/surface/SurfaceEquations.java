package org.hornbench.solver.rigorous.internal.surface;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.MemoryBudget;
import org.hornbench.core.Progress;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.DenseAlgebra;
import org.hornbench.solver.rigorous.internal.Products;
import org.hornbench.solver.rigorous.internal.mesh.Image;
import org.hornbench.solver.rigorous.internal.mesh.SurfaceMesh;

/** The equations of a model, with the parts that do not depend on the frequency. Threads share it. */
final class SurfaceEquations {
    /** The share of the work before the factorisation is taken as this many unknowns over that plus the true number. */
    private static final double FILL_UNKNOWNS = 4000;

    private final SurfaceModel model;
    private final SurfaceMesh mesh;
    private final NearWeights near;
    private final PortCoupling port;

    SurfaceEquations(SurfaceModel model, int threads, Progress progress) {
        this.model = model;
        mesh = model.mesh;

        near = new NearWeights(mesh, threads, progress);

        port = new PortCoupling(model, near, threads, progress);
    }

    /** Solves at one wavenumber, and reports the share that is done. */
    State solve(double k, int threads, Progress progress) {
        return MemoryBudget.within(SymmetricSystem.bytes(mesh.unknowns()), () -> {
            var system = new SymmetricSystem(mesh.unknowns(), mesh.coarseUnknowns, threads);
            double filling = FILL_UNKNOWNS / (FILL_UNKNOWNS + mesh.unknowns());

            SurfaceMatrix.fill(mesh, near, k, system, threads, Stage.part(progress, 0, filling));

            ComplexMatrix reactions = port.reactions(k, threads, progress);
            ComplexMatrix free = port.freeAdmittance(k);

            SymmetricSystem.Solutions solved = system.solve(reactions, threads, Stage.part(progress, filling, 1));

            return new State(driven(k, free, reactions, solved.whole()), driven(k, free, reactions, solved.leading()));
        });
    }

    // (Y + Y_guide) V = 2 Y_guide V_incident.
    private double[] driven(double k, ComplexMatrix free, ComplexMatrix reactions, ComplexMatrix currents) {
        ComplexMatrix load = Products.transposed(reactions, currents);
        double[] data = load.data();
        Arrays.setAll(data, i -> Image.ALL.size() * (data[i] + free.data()[i]));
        for (int mode = 0; mode < load.rows(); mode++) {
            Complex own = model.modes.get(mode).admittance(k);
            load.add(mode, mode, own.getReal(), own.getImaginary());
        }
        var voltages = new ComplexMatrix(load.rows(), 1);
        Complex drive =
                model.incident(k).multiply(model.modes.getFirst().admittance(k)).multiply(2);
        voltages.add(0, 0, drive.getReal(), drive.getImaginary());
        DenseAlgebra.fastest().solve(load, voltages);
        return DoubleStream.concat(
                        Arrays.stream(voltages.data()), Arrays.stream(Products.times(currents, voltages.data())))
                .toArray();
    }
}
