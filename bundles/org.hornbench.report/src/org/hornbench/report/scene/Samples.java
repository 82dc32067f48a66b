package org.hornbench.report.scene;

/** Averages several samples of each pixel. Most are as the pixel's centre is, and only the others are lit. */
final class Samples {
    /** Neighbours that differ by more than this in a colour, out of 255, have an edge or a crease between them. */
    private static final int CONTRAST = 6;
    /** A sample that lies further than so many pixels before or behind the centre is on another surface. */
    private static final float GAP = 1;

    private final DepthBuffer buffer;
    private final int[] centres;
    private final int[] owners;
    private final float[] depths;
    private final boolean[] changing;
    /** By how much the samples together exceed the centre: in opacity, red, green and blue, with 16 bits to each. */
    private final long[] excess;

    /** Starts from a picture of the pixels' centres, and the buffer as that left it. */
    Samples(int[] centres, DepthBuffer buffer) {
        this.centres = centres;
        this.buffer = buffer;
        owners = buffer.owner.clone();
        depths = buffer.depth.clone();
        changing = new boolean[centres.length];
        excess = new long[centres.length];
        for (int y = 0; y < buffer.height - 1; y++) {
            markEdges(y * buffer.width);
        }
    }

    private void markEdges(int start) {
        for (int i = start; i < start + buffer.width - 1; i++) {
            int below = i + buffer.width;
            if (centres[i] != centres[i + 1] && contrasts(centres[i], centres[i + 1])
                    || centres[i] != centres[below] && contrasts(centres[i], centres[below])) {
                changing[i] = true;
                changing[i + 1] = true;
                changing[below] = true;
                changing[below + 1] = true;
            }
        }
    }

    private static boolean contrasts(int one, int other) {
        return Math.abs((one >> 16 & 0xFFFF) - (other >> 16 & 0xFFFF)) > CONTRAST // opacity and red
                || Math.abs((one >> 8 & 0xFF) - (other >> 8 & 0xFF)) > CONTRAST
                || Math.abs((one & 0xFF) - (other & 0xFF)) > CONTRAST;
    }

    /** Adds a row of the samples that are in the buffer. */
    void addRow(int y, Renderer.Pass pass) {
        int[] sampled = buffer.owner;
        int start = y * buffer.width;
        for (int i = start, end = start + buffer.width; i < end; i++) {
            if (changing[i] || sampled[i] != owners[i] && isElsewhere(i, pass)) {
                excess[i] += spread(pass.shade(i - start, y)) - spread(centres[i]);
            }
        }
    }

    private boolean isElsewhere(int i, Renderer.Pass pass) {
        int owner = buffer.owner[i];
        return owner < 0
                || owner >> DepthBuffer.TRIANGLE_BITS != owners[i] >> DepthBuffer.TRIANGLE_BITS
                || Math.abs(buffer.depth[i] - depths[i]) > GAP
                || !pass.faceAlike(owner, owners[i]);
    }

    private static long spread(long argb) {
        return (argb >>> 31 & 1) << 48 | (argb & 0xFF0000) << 16 | (argb & 0xFF00) << 8 | argb & 0xFF;
    }

    /** Replaces each centre with the mean of so many samples. */
    void average(int samples) {
        for (int i = 0; i < centres.length; i++) {
            if (excess[i] != 0) {
                centres[i] = mean(samples * spread(centres[i]) + excess[i], samples);
            }
        }
    }

    private static int mean(long sums, int samples) {
        int opaque = (int) (sums >> 48);
        return opaque == 0
                ? 0
                : 255 * opaque / samples << 24
                        | (int) (sums >> 32 & 0xFFFF) / opaque << 16
                        | (int) (sums >> 16 & 0xFFFF) / opaque << 8
                        | (int) (sums & 0xFFFF) / opaque;
    }
}
