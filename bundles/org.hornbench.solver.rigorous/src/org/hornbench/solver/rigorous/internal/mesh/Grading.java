package org.hornbench.solver.rigorous.internal.mesh;

/**
 * How an element's parameter u runs along it. Where the share s of the way goes as u² from a sharp edge, polynomials in
 * u can follow the current and charge, which are infinite there.
 */
public enum Grading {
    NONE(1, 0, 0),
    START(0, 2, -1),
    END(1, 1, -1),
    BOTH(0, 3, -2);

    private final double linear;
    private final double square;
    private final double cube;

    Grading(double linear, double square, double cube) {
        this.linear = linear;
        this.square = square;
        this.cube = cube;
    }

    static Grading of(boolean start, boolean end) {
        return values()[(start ? 1 : 0) + (end ? 2 : 0)];
    }

    /** Returns s. */
    public double share(double u) {
        return u * (linear + u * (square + u * cube));
    }

    /** Returns ds/du. */
    public double pace(double u) {
        return linear + u * (2 * square + 3 * u * cube);
    }

    /** Returns the u at which a share of the way is reached. */
    public double parameter(double share) {
        if (this == NONE || share <= 0 || share >= 1) {
            return share;
        }
        if (this == END || this == BOTH && share > 0.5) {
            return 1 - (this == END ? START : BOTH).parameter(1 - share);
        }
        double u = Math.sqrt(share / (square + cube * Math.sqrt(share)));
        for (int i = 0; i < 3; i++) {
            u -= (share(u) - share) / pace(u);
        }
        return u;
    }

    /** Returns about how far u must move from a place for s to move by some amount. */
    public double reach(double u, double amount) {
        double pace = pace(u);
        return 2 * amount / (pace + Math.sqrt(pace * pace + 4 * Math.abs(square + 3 * u * cube) * amount));
    }
}
