package org.hornbench.solver.rigorous.internal.hybrid;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.Physics;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.WallPoint;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.RationalFit;
import org.hornbench.solver.rigorous.internal.Products;
import org.hornbench.solver.rigorous.internal.modal.InsideField;
import org.hornbench.solver.rigorous.internal.moments.Exterior;
import org.hornbench.solver.rigorous.internal.moments.ExteriorModel;
import org.hornbench.solver.rigorous.internal.moments.FarField;
import org.hornbench.solver.rigorous.internal.moments.NearFields;
import org.hornbench.solver.rigorous.internal.moments.Sources;

/**
 * The field on both sides of the joint at one frequency, for unit power incident at z = 0.
 *
 * @param lead the factor on the inside's field. Where the joint lies behind z = 0, it takes the incident wave back
 *     there
 * @param coarse the currents of the exterior's coarse solution, at the same voltages
 * @param s11Change by how much that solution would change S11
 * @param farChange the power in the difference from its far field
 */
record JointedField(
        InsideField inside,
        Complex lead,
        Sources sources,
        Sources coarse,
        FarField far,
        double s11Change,
        double farChange) {
    static JointedField of(
            Geometry horn, Joint joint, ExteriorModel model, JointedSolve.Exteriors exteriors, InsideField inside) {
        double hertz = inside.frequencyHz();
        double k = Physics.wavenumber(hertz);
        double apertureZM = horn.wall().getLast().zM();
        Complex lead = ComplexUtils.polar2Complex(
                1, -horn.feedMode().orElseThrow().phaseConstant(hertz) * Math.min(0, joint.zM()));
        double[] atJoint = inside.voltages();
        double[] voltages = new double[atJoint.length];
        RationalFit.addTo(voltages, lead, atJoint);
        Function<Function<Exterior, ComplexMatrix>, double[]> driven =
                matrix -> exteriors.at(hertz, exterior -> Products.times(matrix.apply(exterior), voltages));
        // By reciprocity, a small change in the load changes S11 by −Vᵀ ΔY V/2.
        double s11Change =
                Products.dot(voltages, driven.apply(Exterior::admittanceChange)).abs() / 2;
        return new JointedField(
                inside,
                lead,
                new Sources(model, k, voltages, driven.apply(Exterior::currents)),
                new Sources(model, k, voltages, driven.apply(Exterior::coarseCurrents)),
                model.farField(driven.apply(Exterior::radiation), k, apertureZM),
                s11Change,
                model.farField(driven.apply(Exterior::radiationChange), k, apertureZM)
                        .power());
    }

    double frequencyHz() {
        return inside.frequencyHz();
    }

    Complex s11() {
        return inside.s11().multiply(lead).multiply(lead);
    }

    /** Returns the field anywhere, given the whole metal body. */
    NearFields near(List<WallPoint> body, double apertureZM) {
        Function<WallPoint, Complex[]> modal = inside.electricField();
        return new NearFields(
                sources,
                body,
                point -> Arrays.stream(modal.apply(point)).map(lead::multiply).toArray(Complex[]::new),
                apertureZM);
    }
}
