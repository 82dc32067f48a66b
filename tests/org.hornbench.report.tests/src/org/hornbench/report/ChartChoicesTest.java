package org.hornbench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.pattern.Polarisation;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.report.chart.Choices;
import org.hornbench.report.chart.FigureView;
import org.hornbench.report.chart.Lengths;
import org.hornbench.report.chart.Marks;
import org.hornbench.report.chart.Pointer;
import org.hornbench.report.chart.Ticks;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.BeamFigures;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Maps;
import org.hornbench.report.figure.Marker;
import org.hornbench.report.figure.Raster;
import org.hornbench.report.figure.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The views that a reader can ask of a pattern, on beams whose levels and directivity are known in closed form. */
class ChartChoicesTest {
    private final Choices choices = new Choices();

    /** U = cos²ᵐ(θ/2), whose directivity is m + 1, with a cross-polar level 40 dB down. */
    private static Pattern beam(int m, int lastTheta, Polarisation polarisation, IntStream phis) {
        var builder = new PatternBuilder(
                PatternInfo.of(Components.CO_CROSS, Phase.NONE).withPolarisation(polarisation));
        phis.forEach(phi -> IntStream.rangeClosed(0, lastTheta).forEach(theta -> {
            double power = Math.pow(Math.cos(Math.toRadians(theta) / 2), 2 * m);
            builder.addPower(Math.toRadians(theta), Math.toRadians(phi), power, 1e-4 * power);
        }));
        return builder.build();
    }

    private static IntStream every(int step) {
        return IntStream.range(0, 360 / step).map(i -> step * i);
    }

    private static BeamAnalysis analysed(int m) {
        return BeamAnalysis.of(beam(m, 180, Polarisation.X, every(15)), BeamOptions.DEFAULTS);
    }

    private static Series named(Figure figure, String name) {
        return figure.series().stream()
                .filter(series -> series.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static double peak(Figure figure, String name) {
        return Arrays.stream(named(figure, name).y()).max().orElseThrow();
    }

    private static Pointer at(FigureView view, double x, double y) {
        return new Pointer(
                view, x, y, view.drawn().x().span() / 600, view.drawn().y().span() / 400);
    }

    @Test
    void eachComparedBeamIsRaisedByItsOwnDirectivity() {
        choices.setDbi(true);
        Figure both = BeamFigures.overlays(List.of("wide", "narrow"), List.of(analysed(9), analysed(99)))
                .getFirst();
        Figure shown = choices.apply(both).drawn();
        assertEquals("Directivity (dBi)", shown.y().label());
        assertEquals(10, peak(shown, "wide"), 0.01);
        assertEquals(20, peak(shown, "narrow"), 0.01);
        assertEquals(-20, peak(shown, "narrow, cross-polar"), 0.01);
        assertTrue(shown.y().max() > 20);
    }

    @Test
    void noDbiIsShownWhereTheDirectivityIsNotKnown() {
        choices.setDbi(true);
        choices.setRange(Choices.Direction.Y, new Axis("Directivity (dBi)", 0, 25));
        Figure known = BeamFigures.patterns(analysed(9));
        var stranger = new Series("E-plane", Series.Style.LINE, 0, new double[] {0, 1}, new double[] {0, -1});
        for (Figure figure : List.of(
                BeamFigures.patterns(BeamAnalysis.of(beam(9, 90, Polarisation.X, every(15)), BeamOptions.DEFAULTS)),
                BeamFigures.patterns(BeamAnalysis.of(beam(9, 180, Polarisation.X, every(180)), BeamOptions.DEFAULTS)),
                known.with(
                        Stream.concat(known.series().stream(), Stream.of(stranger))
                                .toList(),
                        List.of()))) {
            FigureView view = choices.apply(figure);
            assertFalse(view.offersDbi());
            assertEquals(figure.y(), view.drawn().y());
            assertEquals(0, peak(view.drawn(), "E-plane"), 0.01);
        }
    }

    @Test
    void aLimitRisesWithTheLevels() {
        Figure plain = BeamFigures.patterns(analysed(99));
        Figure judged = plain.with(
                Stream.concat(plain.series().stream(), Stream.of(Series.limit("Limit", 30, 90, -25, Series.Side.ABOVE)))
                        .toList(),
                List.of());
        choices.setDbi(true);
        assertEquals(-5, peak(choices.apply(judged).drawn(), "Limit"), 0.01);
    }

    @Test
    void aPlaneKeepsItsColourWhicheverWayTheFeedIsTurned() {
        for (Polarisation feed : List.of(Polarisation.X, Polarisation.Y)) {
            BeamAnalysis analysis = BeamAnalysis.of(beam(9, 180, feed, every(45)), BeamOptions.DEFAULTS);
            Figure figure = BeamFigures.patterns(analysis);
            Map.of("E-plane", 0x0072B2, "H-plane", 0xD55E00, "φ = 45°", 0x009E73)
                    .forEach((plane, rgb) -> {
                        assertEquals(rgb, named(figure, plane).rgb());
                        assertEquals(rgb, named(figure, plane + ", cross-polar").rgb());
                        assertEquals(
                                Series.Style.DASHED,
                                named(figure, plane + ", cross-polar").style());
                        Figure compared = BeamFigures.overlays(List.of("a", "b"), List.of(analysis, analysis)).stream()
                                .filter(each -> each.title().equals(plane))
                                .findFirst()
                                .orElseThrow();
                        assertEquals(rgb, named(compared, "a").rgb());
                        assertEquals(
                                named(compared, "a").colour(),
                                named(compared, "b").colour());
                        assertNotEquals(rgb, named(compared, "b").rgb());
                    });
        }
    }

    @Test
    void theCursorReadsSamplesAndSaysWhereItInterpolates() {
        var dense = new Series("Dense", Series.Style.LINE, 0, new double[] {1, 2, 3}, new double[] {10, 30, 20});
        var sparse = new Series("Sparse", Series.Style.LINE, 1, new double[] {1, 5}, new double[] {0, 8});
        var shorter = new Series("Short", Series.Style.LINE, 2, new double[] {4, 5}, new double[] {0, 8});
        Pointer.Readout readout = at(
                        choices.apply(Figure.around("", "f (GHz)", "G (dB)", List.of(dense, sparse, shorter))), 2.2, 15)
                .read();
        assertEquals("2.000 GHz", readout.place());
        assertEquals(
                List.of("30.00 dB", "≈ 2.00 dB"),
                readout.values().stream().map(Pointer.Value::text).toList());
    }

    @Test
    void aPolarChartReadsAsTheCartesianOneDoes() throws IOException {
        choices.setDbi(true);
        choices.setRange(Choices.Direction.Y, new Axis("Directivity (dBi)", -30, 10));
        FigureView view = choices.apply(BeamFigures.polar(analysed(9)));
        // At θ = −90° the level is 10 − 90 lg 2 = −17.09 dBi, at 0.323 of the radius.
        Pointer.Readout readout = at(view, -0.9, 0).read();
        assertEquals("−90.0°", readout.place());
        assertEquals("−17.09 dBi", readout.values().getFirst().text());
        Pointer.Value value = readout.values().getFirst();
        assertEquals(-0.3227, value.curve().drawn().x()[value.point()], 3e-4);
        assertEquals("-90.0°, -20.0 dBi", view.drawn().describe(-0.25, 0));
        Marker west = view.drawn().markers().stream()
                .filter(marker -> marker.label().equals("−90°"))
                .findFirst()
                .orElseThrow();
        assertTrue(west.x() - view.drawn().x().min() > 0.15, "room for the sign");
        var csv = new StringWriter();
        view.drawn().writeCsv(csv);
        assertTrue(csv.toString().contains("E-plane,-90,-17.09"));
    }

    @Test
    void markersFollowTheirTraceIntoTheNextResult() {
        choices.setCrossPolar(false);
        choices.setCut("E-plane", false);
        choices.setCut("φ = 45°", false);
        FigureView view = choices.apply(BeamFigures.patterns(analysed(9)));
        choices.marks().addExtreme(view, true);
        choices.marks().add(at(view, 90, -27.09));
        Marks.Reading second = choices.marks().read(view).getLast();
        assertEquals("M2 H-plane: 90.0°, −27.09 dB", second.text());
        assertEquals("M2 − M1: +90.0°, −27.09 dB", second.difference());
        choices.setDbi(true);
        second = choices.marks()
                .read(choices.apply(BeamFigures.patterns(analysed(4))))
                .getLast();
        assertEquals("M2 H-plane: 90.0°, −5.05 dBi", second.text());
        assertEquals("M2 − M1: +90.0°, −12.04 dB", second.difference());
    }

    @Test
    void theMapIsBlankWhereNothingWasSampled() {
        Raster cuts =
                Maps.sphere(beam(2, 90, Polarisation.X, every(90))).raster().orElseThrow();
        assertEquals(40 * Math.log10(Math.cos(Math.toRadians(30))), cuts.valueAt(90, 60), 0.01);
        assertTrue(Double.isNaN(cuts.valueAt(95, 60)));
        assertTrue(Double.isNaN(cuts.valueAt(90, 92)));
        Raster holed = Maps.sphere(beam(2, 180, Polarisation.X, every(10).filter(phi -> phi != 100)))
                .raster()
                .orElseThrow();
        assertEquals(cuts.valueAt(90, 60), holed.valueAt(355, 60), 1e-9);
        assertTrue(Double.isNaN(holed.valueAt(100, 60)));
    }

    @ParameterizedTest
    @CsvSource({
        "θ (deg),360,13,30",
        "θ (deg),360,9,45",
        "θ (deg),180,13,15",
        "θ (deg),90,24,15",
        "θ (deg),20,11,2",
        "f (GHz),360,13,50"
    })
    void anglesTickByTheCompass(String label, double span, int parts, double step) {
        assertEquals(step, Ticks.of(new Axis(label, 0, span), parts).step());
    }

    @Test
    void picturesTickAsTheWindowDoes() throws IOException {
        Figure figure = BeamFigures.patterns(analysed(9));
        var svg = new StringWriter();
        new FigureImage(figure.withAxes(new Axis("θ (deg)", 0, 90), figure.y())).writeSvg(svg);
        assertTrue(svg.toString().contains(">75<") && !svg.toString().contains(">70<"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        cm  | ≤ 600 mm            | ≤ 60 cm
        cm  | +24.2 mm            | +2.42 cm
        cm  | -1234.56 mm         | -123.456 cm
        m   | 575.8 mm            | 0.5758 m
        in  | 575.8 mm            | 22.669 in
        in  | 22.86 × 10.16 mm    | 0.9000 × 0.4000 in
        cm  | 30 to 45 mm *       | 3 to 4.5 cm *
        um  | 0.125 mm            | 125 um
        cm  | 0.3 dB/mm           | 0.3 dB/mm
        cm  | 12 mm²              | 12 mm²
        cm  | horn 35 mm wide.csv | horn 35 mm wide.csv
        cm  | 10-20 mm | 10-20 mm
            cm  | 1, 2 and 3 mm | 1, 2 and 3 mm
            cm  | 2 × 35 mm | 2 × 35 mm
            mm  | 600.0 mm             | 600.0 mm
        """)
    void lengthsKeepTheirDigitsInAnotherUnit(String unit, String text, String expected) {
        assertEquals(expected, new Lengths(Dimension.LENGTH.unit(unit).orElseThrow()).text(text));
    }
}
