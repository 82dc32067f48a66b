package org.example.feedline;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hornbench.core.InputException;
import org.hornbench.core.guide.Guide;
import org.hornbench.core.guide.Metal;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Lines;

/** Lengths of waveguide, one after another. The joints between them are taken as matched and without loss. */
record FeedLine(List<Piece> pieces) {
    private static final double DB_PER_NEPER = 20 / Math.log(10);

    /** The attenuation grows without bound at cut-off, so the band starts this factor above it. */
    private static final double ABOVE_CUTOFF = 1.05;

    record Piece(Guide guide, double lengthM, Metal metal) {
        double lossDb(double frequencyHz) {
            return DB_PER_NEPER * lengthM * Guide.fundamental(guide.name()).attenuation(frequencyHz, metal);
        }
    }

    static boolean isNamedAsOne(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".feedline");
    }

    /** Reads rows of guide, length and metal. A # starts a comment. */
    static FeedLine read(InputFile file) {
        List<Piece> pieces = new ArrayList<>();
        try (Lines lines = file.lines()) {
            while (lines.next()) {
                String row = lines.text().replaceFirst("#.*", "").strip();
                try {
                    if (!row.isEmpty()) {
                        pieces.add(piece(row.split("\\s*,\\s*")));
                    }
                } catch (InputException e) {
                    throw lines.error(e.problem(), e.remedy());
                }
            }
        }
        if (pieces.isEmpty()) {
            throw file.error("The line has no pieces.", "Add a row like: WR229, 1.5 m, copper");
        }
        return new FeedLine(pieces);
    }

    private static Piece piece(String[] cells) {
        if (cells.length != 3) {
            throw new InputException("A row needs a guide, a length and a metal.", "Write: WR229, 1.5 m, copper");
        }
        Guide.fundamental(cells[0]); // refuses coax, whose name does not give its size
        double lengthM = Dimension.LENGTH.parse(cells[1]);
        if (!(lengthM > 0)) {
            throw new InputException("The length is not above zero.", "Remove the row, or give it a length.");
        }
        return new Piece(Guide.parse(cells[0]), lengthM, Metal.parse(cells[2]));
    }

    /** Returns frequencies across the band in which every piece carries its fundamental mode alone. */
    double[] bandHz(int points) {
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        for (Piece piece : pieces) {
            low = Math.max(low, ABOVE_CUTOFF * piece.guide().cutoffHz());
            high = Math.min(high, piece.guide().nextCutoffHz());
        }
        if (low >= high) {
            throw new InputException("The pieces share no single-mode band.", "Choose guides of closer sizes.");
        }
        double[] band = new double[points];
        for (int i = 0; i < points; i++) {
            band[i] = low + (high - low) * i / (points - 1);
        }
        return band;
    }

    double lossDb(double frequencyHz) {
        return pieces.stream().mapToDouble(piece -> piece.lossDb(frequencyHz)).sum();
    }
}
