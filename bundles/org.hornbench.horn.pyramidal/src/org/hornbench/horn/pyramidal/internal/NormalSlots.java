package org.hornbench.horn.pyramidal.internal;

import java.util.ArrayList;
import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.CrossSection;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Loft;
import org.hornbench.horn.Outside;
import org.hornbench.horn.Slots;

/**
 * A pyramid whose slots are normal to the walls on which the electric field ends. A slot runs round the horn in one
 * piece, so in the side walls it leans back by the same angle.
 */
final class NormalSlots {
    private final Pyramid flare;
    private final double throatZM;
    private final double backM;
    private final double outM;
    private final boolean fourWalls;

    private NormalSlots(Values values, Pyramid flare, boolean fourWalls) {
        this.flare = flare;
        this.fourWalls = fourWalls;
        throatZM = values.get(Flare.FEED_LENGTH);
        double angle = Math.atan2(flare.height() - flare.feedHeight(), 2 * flare.length());
        backM = values.get(Slots.DEPTH) * Math.sin(angle);
        outM = values.get(Slots.DEPTH) * Math.cos(angle);
    }

    /** Cuts the slots where radial ones of the same pitch would meet the flare. */
    static Loft cut(Values values, Pyramid flare, Slots slots, boolean fourWalls) {
        var horn = new NormalSlots(values, flare, fourWalls);
        List<CrossSection> inside = new ArrayList<>(List.of(horn.onFlare(0).at(0), horn.onFlare(0)));
        double alongM = slots.plainM();
        for (Slots.Piece piece : slots.pieces()) {
            double nearM = alongM;
            alongM += piece.lengthM();
            if (piece.depthM() > 0) {
                inside.addAll(
                        List.of(horn.onFlare(nearM), horn.onFloor(nearM), horn.onFloor(alongM), horn.onFlare(alongM)));
            }
        }
        if (alongM - slots.pieces().getLast().lengthM() >= flare.length()) {
            throw new InputException(
                            "So many slots leave no room for the last tooth.", "Cut fewer, or shorten the pitch.")
                    .about(Slots.PITCH.key());
        }
        inside.add(horn.onFlare(flare.length()));
        return Loft.around(inside, Outside.thickness(values, flare.feedWidth() / 2));
    }

    private CrossSection onFlare(double alongM) {
        return new CrossSection(CrossSection.Shape.RECTANGLE, throatZM + alongM, widthAt(alongM), heightAt(alongM));
    }

    // A plain side wall stays one plane, so a slot's floor is as wide as the flare is at the floor's own z.
    private CrossSection onFloor(double alongM) {
        double zM = throatZM + alongM - backM;
        double widthM = fourWalls ? widthAt(alongM) + 2 * outM : widthAt(alongM - backM);
        if (zM <= 0) {
            throw new InputException(
                            "The first slot reaches behind the start of the feed.",
                            "Lengthen feed_length, or cover more slots.")
                    .about(Slots.DEPTH.key());
        } else if (widthM <= 0) {
            throw new InputException(
                            "The first slot reaches back to where the side walls would meet.", "Cover more slots.")
                    .about(Slots.DEPTH.key());
        }
        return new CrossSection(CrossSection.Shape.RECTANGLE, zM, widthM, heightAt(alongM) + 2 * outM);
    }

    private double widthAt(double alongM) {
        return flare.feedWidth() + (flare.width() - flare.feedWidth()) * alongM / flare.length();
    }

    private double heightAt(double alongM) {
        return flare.feedHeight() + (flare.height() - flare.feedHeight()) * alongM / flare.length();
    }
}
