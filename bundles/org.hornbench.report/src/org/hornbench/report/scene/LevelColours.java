package org.hornbench.report.scene;

import java.util.stream.IntStream;

/** The colours of levels, tabulated, and the colours of the principal planes. */
final class LevelColours {
    static final int E_PLANE = 0x0072B2;
    static final int H_PLANE = 0xD55E00;
    private static final int[] SCALE = {0x440154, 0x46327E, 0x365C8D, 0x277F8E, 0x1FA187, 0x4AC16D, 0xA0DA39, 0xFDE725};
    private static final int[] TABLE =
            IntStream.range(0, 256).map(i -> mix(i / 255.0)).toArray();

    private LevelColours() {}

    private static int mix(double share) {
        int i = Math.min(6, (int) (7 * share));
        int rgb = 0;
        for (int s = 0; s < 24; s += 8) {
            rgb |= (int) ((SCALE[i] >> s & 255) + (7 * share - i) * ((SCALE[i + 1] >> s & 255) - (SCALE[i] >> s & 255)))
                    << s;
        }
        return rgb;
    }

    /** Returns the colour of a level from 0, the floor, to 1, the peak. */
    static int at(float level) {
        return TABLE[Math.max(0, Math.min(255, (int) (level * 256)))];
    }
}
