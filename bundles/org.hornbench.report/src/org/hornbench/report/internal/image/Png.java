package org.hornbench.report.internal.image;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Encodes pixels as PNG, without loss. Each row is stored as its difference from the one above, which in a chart is
 * mostly zero. ImageIO's files are as large, and take it four times as long.
 */
public final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte FILTER_NONE = 0;
    private static final byte FILTER_UP = 2;
    private static final byte RGB = 2;
    private static final byte PALETTE = 3;
    private static final byte RGB_ALPHA = 6;
    /** The highest of zlib's quick levels. The next saves a tenth of the size, in 1.5 times the time. */
    private static final int LEVEL = 3;

    private static final int CHUNK_BYTES = 1 << 16;

    private Png() {}

    /** Encodes a whole image of type INT_RGB or INT_ARGB. */
    public static byte[] of(BufferedImage image) {
        return of(pixels(image), image.getWidth(), image.getColorModel().hasAlpha());
    }

    /** Encodes pixels that are 0xAARRGGBB, by row from the top. Without alpha they are taken as opaque. */
    public static byte[] of(int[] pixels, int width, boolean alpha) {
        return addRows(header(width, pixels.length / width, alpha ? RGB_ALPHA : RGB), pixels, width, alpha ? 4 : 3);
    }

    /** Encodes a whole image of type INT_ARGB, at one byte to a pixel if it has no more than 256 colours. */
    static byte[] ofMap(BufferedImage image) {
        int[] pixels = pixels(image);
        int[] indices = new int[pixels.length];
        var palette = new Palette();
        for (int start = 0; start < pixels.length; start += image.getWidth()) {
            if (!palette.index(pixels, start, start + image.getWidth(), indices)) {
                return of(image);
            }
        }
        ByteArrayOutputStream file = header(image.getWidth(), image.getHeight(), PALETTE);
        chunk(file, "PLTE", palette.rgb.array(), palette.rgb.position());
        chunk(file, "tRNS", palette.alpha.array(), palette.alpha.position());
        return addRows(file, indices, image.getWidth(), 1);
    }

    /** Numbers colours in the order in which they are met. */
    private static final class Palette {
        private static final int SLOT_BITS = 12;

        final ByteBuffer rgb = ByteBuffer.allocate(3 * 256);
        final ByteBuffer alpha = ByteBuffer.allocate(256);
        /** An open hash table of colours, and of their numbers from 1. */
        private final int[] colours = new int[1 << SLOT_BITS];

        private final int[] numbers = new int[1 << SLOT_BITS];

        boolean index(int[] pixels, int from, int to, int[] indices) {
            for (int i = from; i < to; i++) {
                int argb = pixels[i];
                int slot = argb * 0x9E3779B9 >>> 32 - SLOT_BITS;
                while (numbers[slot] != 0 && colours[slot] != argb) {
                    slot = (slot + 1) % colours.length;
                }
                if (numbers[slot] == 0) {
                    if (!alpha.hasRemaining()) {
                        return false;
                    }
                    rgb.put((byte) (argb >> 16)).putShort((short) argb);
                    colours[slot] = argb;
                    numbers[slot] = alpha.put((byte) (argb >> 24)).position();
                }
                indices[i] = numbers[slot] - 1;
            }
            return true;
        }
    }

    private static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    private static ByteArrayOutputStream header(int width, int height, byte colourType) {
        var file = new ByteArrayOutputStream(CHUNK_BYTES);
        file.writeBytes(SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height);
        chunk(file, "IHDR", header.put((byte) 8).put(colourType).array(), header.capacity());
        return file;
    }

    private static byte[] addRows(ByteArrayOutputStream file, int[] pixels, int width, int channels) {
        int height = pixels.length / width;
        byte[] packed = new byte[CHUNK_BYTES];
        int filled = 0;
        var deflater = new Deflater(LEVEL);
        try {
            for (int y = 0; !deflater.finished(); ) {
                if (y < height && deflater.needsInput()) {
                    deflater.setInput(filtered(pixels, width * y++, width, channels));
                    if (y == height) {
                        deflater.finish();
                    }
                }
                filled += deflater.deflate(packed, filled, packed.length - filled);
                if (filled == packed.length || deflater.finished()) {
                    chunk(file, "IDAT", packed, filled);
                    filled = 0;
                }
            }
        } finally {
            deflater.end();
        }
        chunk(file, "IEND", packed, 0);
        return file.toByteArray();
    }

    private static byte[] filtered(int[] pixels, int start, int width, int channels) {
        byte[] row = new byte[1 + channels * width];
        row[0] = channels == 1 ? FILTER_NONE : FILTER_UP; // the numbers in a palette have no order
        if (channels == 1) {
            for (int x = 0; x < width; x++) {
                row[1 + x] = (byte) pixels[start + x];
            }
        } else if (start == 0) {
            subtract(pixels, 0, new int[width], 0, channels, row);
        } else {
            subtract(pixels, start, pixels, start - width, channels, row);
        }
        return row;
    }

    private static void subtract(int[] pixels, int start, int[] upper, int upperStart, int channels, byte[] row) {
        for (int x = 0, width = (row.length - 1) / channels; x < width; x++) {
            int own = pixels[start + x];
            int above = upper[upperStart + x];
            if (own != above) {
                int at = 1 + channels * x;
                row[at] = (byte) ((own >> 16) - (above >> 16));
                row[at + 1] = (byte) ((own >> 8) - (above >> 8));
                row[at + 2] = (byte) (own - above);
                if (channels == 4) {
                    row[at + 3] = (byte) ((own >> 24) - (above >> 24));
                }
            }
        }
    }

    private static void chunk(ByteArrayOutputStream file, String type, byte[] data, int length) {
        ByteBuffer chunk = ByteBuffer.allocate(length + 12).putInt(length);
        chunk.put(type.getBytes(US_ASCII)).put(data, 0, length);
        var check = new CRC32();
        check.update(chunk.array(), 4, length + 4);
        file.writeBytes(chunk.putInt((int) check.getValue()).array());
    }
}
