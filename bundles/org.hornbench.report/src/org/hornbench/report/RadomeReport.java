package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.formats.Output;
import org.hornbench.radiometer.FilmInference;
import org.hornbench.radiometer.Layer;
import org.hornbench.radiometer.Water;
import org.hornbench.radiometer.Window;
import org.hornbench.report.internal.analysis.RadomeRenderer;

/**
 * What a window does to a wave, and what its VSWR says of a film on it.
 *
 * @param vswr a measured one, from which to infer a film of water on this window
 */
public record RadomeReport(Window window, Water water, List<Double> frequenciesHz, OptionalDouble vswr)
        implements Report {
    /** Returns what the window does at a frequency, with the inferred film on it if there is a VSWR. */
    public Window.Response response(double frequencyHz) {
        return (vswr.isEmpty()
                        ? window
                        : window.with(Layer.of(
                                water,
                                FilmInference.of(window, water, frequencyHz, vswr.getAsDouble())
                                        .thicknessM())))
                .matched(frequencyHz);
    }

    /** Returns the noise that the window sends into the antenna, if all its layers are as warm as the water. */
    public double emissionK(double frequencyHz) {
        return response(frequencyHz).emissivity() * water.temperatureK();
    }

    @Override
    public String text() {
        return new RadomeRenderer(this).text();
    }

    @Override
    public List<String> warnings() {
        double highest = Collections.max(frequenciesHz);
        boolean wet = vswr.isPresent()
                || window.layers().stream().anyMatch(layer -> layer.name().equals("water"));
        return Stream.of(
                        wet ? water.warnings(highest) : List.<String>of(),
                        window.guide().overmoded(highest),
                        vswr.isPresent()
                                ? List.of("The VSWR tells the loss only for an even film of known salinity.")
                                : List.<String>of())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        new RadomeRenderer(this).writeJson(out);
    }

    @Override
    public void writeData(Output output, Progress progress) {
        new RadomeRenderer(this).writeData(output, progress);
    }

    @Override
    public Page page(Progress progress) {
        return new RadomeRenderer(this).page(progress);
    }
}
