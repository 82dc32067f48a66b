package org.hornbench.formats.internal.pattern;

import java.util.Arrays;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.formats.Lines;

/**
 * The two field values of a TICRA cut or grid, as its ICOMP names them. A negative code gives the polarisation in other
 * coordinates than the directions.
 */
record TicraComponents(int code) {
    /** Returns the components of a code, or refuses those that hold no field, at the current line. */
    static TicraComponents of(Lines lines, int code) {
        int kind = Math.abs(code);
        if (kind >= 5 && kind <= 8) {
            throw lines.error(
                    "ICOMP " + kind + " holds ratios of components, not fields, so no power can come from it.",
                    "Export the field with ICOMP 1, 2 or 3.");
        } else if (kind < 1 || kind > 9) {
            throw lines.error(
                    "ICOMP " + code + " is not a code for the components of a far field.",
                    "Export the field with ICOMP 1, 2 or 3.");
        }
        return new TicraComponents(code);
    }

    PatternInfo info() {
        return switch (code) {
            case 1 -> PatternInfo.of(Components.THETA_PHI, Phase.ABSOLUTE);
            case 2, -2 -> PatternInfo.of(Components.RIGHT_LEFT, Phase.ABSOLUTE);
            case 3, -3 -> PatternInfo.of(Components.X_Y, Phase.ABSOLUTE);
            default -> PatternInfo.of(Components.TOTAL, Phase.NONE);
        };
    }

    /** Changes the first four numbers of a row into the components that {@link #info} names. */
    void convert(double[] row) {
        if (code == -1 || Math.abs(code) > 3) {
            double second = Math.abs(code) == 9 ? 0 : Math.hypot(row[2], row[3]);
            row[0] = Math.hypot(Math.hypot(row[0], row[1]), second);
            Arrays.fill(row, 1, 4, 0);
        }
    }

    String words() {
        String words = switch (Math.abs(code)) {
            case 1 -> code > 0 ? "complex E_θ and E_φ" : "the total of E_θ and E_φ";
            case 2 -> "complex right- and left-hand fields";
            case 3 -> "complex Ludwig-3 x and y";
            case 4 -> "the total of the major and minor axes";
            default -> "the total field, without the ratio beside it";
        };
        return words + (code < 0 ? ", whose polarisation has coordinates of its own" : "") + " (ICOMP " + code + ")";
    }
}
