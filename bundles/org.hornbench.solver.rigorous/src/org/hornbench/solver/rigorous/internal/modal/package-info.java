/**
 * Mode matching of circular and rectangular horns, which are cut into uniform guides. The equations follow from the
 * continuity of the transverse fields at each step.
 *
 * <p>In a guide, E = Σ V e and η₀ H = Σ I ẑ × e over real, orthonormal modes e. Let the field in a step's opening be
 * E = Σ u f, where f are the modes of a guide of the opening's size. E is zero on the metal round the opening, so
 * projecting it on the modes of the guide on either side gives
 *
 * <pre>V = X u,   X = ∫ e · f dS over the opening</pre>
 *
 * H is continuous across the opening alone, so it is projected on f. With each current counted into its own guide,
 *
 * <pre>X₁ᵀ I₁ + X₂ᵀ I₂ = 0</pre>
 *
 * The same X stands in both equations, so Σ V I* is conserved however few modes are kept. The power balance therefore
 * tests rounding, and only refinement tests convergence. Each mode of a section is a transmission line, with
 * I = −j (d V_here − c V_there). Putting that in gives, for the opening between sections 1 and 2,
 *
 * <pre>(X₁ᵀ d₁ X₁ + X₂ᵀ d₂ X₂) u − X₁ᵀ c₁ X₁′ u_before − X₂ᵀ c₂ X₂′ u_after = 0</pre>
 *
 * where X′ belongs to the far end of a section. {@code ModalLines} gives d and c, {@code ModeCoupling} holds X, and
 * {@code Cascade} solves the system.
 */
@NonNullByDefault
package org.hornbench.solver.rigorous.internal.modal;

import org.eclipse.jdt.annotation.NonNullByDefault;
