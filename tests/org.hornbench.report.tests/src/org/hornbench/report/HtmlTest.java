package org.hornbench.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.Version;
import org.hornbench.core.network.Reflection;
import org.hornbench.formats.Output;
import org.hornbench.report.chart.JudgedFigures;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Series;
import org.hornbench.report.internal.TitleBlock;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlTest {
    @TempDir
    Path folder;

    private String written(Page page, Path... inputs) throws IOException {
        try (Output output = Output.into(folder, List.of(inputs))) {
            page.writeFiles(output, Progress.NONE);
            output.commit();
        }
        return Files.readString(folder.resolve("report.html"));
    }

    @Test
    void theTitleBlockAndTheVerdictComeFirstAndTheContentsLeadToEverySection() throws IOException {
        String html = written(
                new Page("Horn")
                        .about("<i>Study")
                        .fact("Solver", "<b>")
                        .paragraph("Opening words")
                        .banner(false, "It fails.")
                        .heading("First & last")
                        .paragraph("Text")
                        .list("Warnings", List.of("Mind")),
                Fixtures.write(folder, "a.horn.toml", ""));
        int place = 0;
        for (String part : List.of(
                "&lt;i&gt;Study",
                "<h1>Horn",
                "<dt>Date",
                "Hornbench " + Version.number(),
                "<dd>a.horn.toml</dd>",
                "<dd>&lt;b&gt;",
                "It fails.",
                "href=\"#s1\">Summary",
                "href=\"#s2\">First &amp; last",
                "href=\"#s3\">Warnings",
                "id=\"s1\">Summary",
                "Opening words",
                "id=\"s2\">First &amp; last",
                "id=\"s3\"",
                "Mind")) {
            place = html.indexOf(part, place);
            assertTrue(place > 0, part);
        }
        assertEquals(html.indexOf("It fails."), html.lastIndexOf("It fails."));
        assertFalse(html.contains(folder.toString()));
    }

    @Test
    void aLongListIsSetInTwoHalvesWithNoRowLost() throws IOException {
        List<List<String>> rows =
                IntStream.range(0, 21).mapToObj(i -> List.of("row " + i, "met")).toList();
        String html = written(new Page("List").table(new TextTable(List.of("Name", "Verdict"), rows)));
        assertEquals(2, html.split("<table>").length - 1);
        rows.forEach(row -> assertEquals(2, html.split(">" + row.getFirst() + "<").length));
    }

    @Test
    void sourceDateEpochSetsTheDate() {
        Function<String, String> date =
                epoch -> TitleBlock.of(new Page(""), List.of(), Map.of("SOURCE_DATE_EPOCH", epoch))
                        .get("Date");
        assertEquals("2001-09-09", date.apply("1000000000"));
        assertEquals("1970-01-01", date.apply("86399"));
        assertTrue(assertThrows(InputException.class, () -> date.apply("today"))
                .problem()
                .contains("SOURCE_DATE_EPOCH"));
    }

    @Test
    void s11IsInDecibelsAndItsLimitIsThatOfTheVswr() {
        Figure figure = JudgedFigures.s11(
                Map.of(
                        "",
                        List.of(
                                new Reflection(2e9, new Complex(0, 0.01)),
                                new Reflection(1e9, new Complex(-0.1, 0)),
                                new Reflection(3e9, Complex.ZERO))),
                OptionalDouble.of(3));
        assertArrayEquals(
                new double[] {-20, -40, figure.y().min() + 10},
                figure.series().getFirst().y(),
                1e-9);
        assertEquals(-6.0206, figure.series().getLast().y()[0], 1e-4); // |Γ| = ½
        assertEquals(Series.Side.ABOVE, figure.series().getLast().forbidden());
    }
}
