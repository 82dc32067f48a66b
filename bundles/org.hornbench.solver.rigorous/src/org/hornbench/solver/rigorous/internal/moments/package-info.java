/**
 * The method of moments on a metal body of revolution, for azimuthal order m = 1.
 *
 * <p>A surface current J radiates E = −jkη₀ ∫ J G dS′ + (η₀/jk) ∇ ∫ ∇′·J G dS′, with G = exp(−jkR)/(4πR). On the metal
 * its tangential part must cancel that of the source. Testing with the current's own basis functions (Galerkin's
 * method), and moving the gradient onto the testing function by parts, gives the symmetric matrix
 *
 * <pre>Z = jkη₀ ∬ (J·J′ − ∇·J ∇′·J′/k²) G dS dS′</pre>
 *
 * G depends on the two azimuths only through their difference, so currents of different azimuthal order do not couple,
 * and TE11 excites m = 1 alone: J = r̂ J_r cos φ + φ̂ J_φ sin φ + ẑ J_z cos φ. In Cartesian parts that is
 *
 * <pre>J = x̂ (J_r − J_φ)/2 + (x̂ cos 2φ + ŷ sin 2φ)(J_r + J_φ)/2 + ẑ J_z cos φ</pre>
 *
 * and the charge goes as cos φ. These four parts, of orders 0, 2, 1 and 1, are an element's channels. Integrating round
 * both rings pairs each channel only with itself, through g_n = ∫ cos nφ exp(−jkR)/R dφ of its own order n.
 * {@code Element} gives the channels, {@code RingKernel} g_n, and {@code ImpedanceMatrix} their sum along the contour.
 */
@NonNullByDefault
package org.hornbench.solver.rigorous.internal.moments;

import org.eclipse.jdt.annotation.NonNullByDefault;
