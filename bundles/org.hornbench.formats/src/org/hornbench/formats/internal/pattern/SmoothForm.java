package org.hornbench.formats.internal.pattern;

/** A way to hold two field components as numbers that vary smoothly over the sphere, poles included. */
enum SmoothForm {
    /** Ludwig-3 x and y as a complex Cartesian vector. */
    VECTOR {
        @Override
        double[] pack(double thetaRad, double phiRad, double[] field) {
            double[][] axes = ludwig3(thetaRad, phiRad);
            double[] packed = new double[6];
            for (int i = 0; i < 6; i++) {
                packed[i] = field[i % 2] * axes[0][i / 2] + field[2 + i % 2] * axes[1][i / 2];
            }
            return packed;
        }

        @Override
        double[] unpack(double thetaRad, double phiRad, double[] packed) {
            double[][] axes = ludwig3(thetaRad, phiRad);
            double[] field = new double[4];
            for (int i = 0; i < 6; i++) {
                field[i % 2] += packed[i] * axes[0][i / 2];
                field[2 + i % 2] += packed[i] * axes[1][i / 2];
            }
            return field;
        }
    },
    /** Complex components whose axes are unknown. */
    COMPLEX {
        @Override
        double[] pack(double thetaRad, double phiRad, double[] field) {
            return field;
        }

        @Override
        double[] unpack(double thetaRad, double phiRad, double[] packed) {
            return packed;
        }
    },
    /** The whole magnitude, that of each component, and the phase between them as a phasor. */
    MAGNITUDES {
        @Override
        double[] pack(double thetaRad, double phiRad, double[] field) {
            double first = Math.hypot(field[0], field[1]);
            double second = Math.hypot(field[2], field[3]);
            double whole = Math.hypot(first, second);
            double re = field[2] * field[0] + field[3] * field[1];
            double im = field[3] * field[0] - field[2] * field[1];
            return whole == 0 ? new double[5] : new double[] {whole, first, second, re / whole, im / whole};
        }

        @Override
        double[] unpack(double thetaRad, double phiRad, double[] packed) {
            double whole = Math.abs(packed[0]);
            double share = Math.atan2(Math.abs(packed[2]), Math.abs(packed[1]));
            double phase = packed[4] == 0 && packed[3] >= 0 ? 0 : Math.atan2(packed[4], packed[3]);
            double second = whole * Math.sin(share);
            return new double[] {whole * Math.cos(share), 0, second * Math.cos(phase), second * Math.sin(phase)};
        }
    };

    /** Takes the real and imaginary parts of the first component, and then of the second. */
    abstract double[] pack(double thetaRad, double phiRad, double[] field);

    abstract double[] unpack(double thetaRad, double phiRad, double[] packed);

    private static double[][] ludwig3(double thetaRad, double phiRad) {
        double cos = Math.cos(phiRad);
        double sin = Math.sin(phiRad);
        double drop = 1 - Math.cos(thetaRad);
        double tilt = Math.sin(thetaRad);
        return new double[][] {
            {1 - drop * cos * cos, -drop * cos * sin, -tilt * cos},
            {-drop * cos * sin, 1 - drop * sin * sin, -tilt * sin}
        };
    }
}
