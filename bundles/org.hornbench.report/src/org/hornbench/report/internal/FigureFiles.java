package org.hornbench.report.internal;

import org.hornbench.formats.Output;
import org.hornbench.report.FigureImage;
import org.hornbench.report.figure.Figure;

/** Adds figures to an output folder. */
public final class FigureFiles {
    private FigureFiles() {}

    /** Adds NAME.svg and NAME.png. */
    public static void add(Output output, String name, Figure figure) {
        var image = new FigureImage(figure);
        output.text(name + ".svg", image::writeSvg);
        output.bytes(name + ".png", image::writePng);
    }
}
