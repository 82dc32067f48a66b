package org.hornbench.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hornbench.core.Progress;
import org.hornbench.formats.Output;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A page's files, on one thread and on several. */
class PageFilesTest {
    private static final String LABEL = "Γ <b> & 📡";

    @TempDir
    Path folder;

    private final Set<Thread> threads = ConcurrentHashMap.newKeySet();

    // A square in the middle of equal axes, and a line that leaves them.
    private static Figure figure(int number) {
        return new Figure(
                "Figure " + number,
                Figure.Frame.TO_SCALE,
                new Axis("z", -2, 2),
                new Axis(LABEL, -2, 2),
                List.of(
                        Series.metal(new double[] {-1, 1, 1, -1}, new double[] {-1, -1, 1, 1}),
                        Series.segment("Line", Series.Style.LINE, 1.5, 0, 1.5, 10 + number)),
                List.of());
    }

    private Supplier<Page> part(int number) {
        return () -> new Page("Part " + number)
                .heading("Heading " + number)
                .figure("first", figure(number))
                .figure("f" + number, figure(number))
                .illustration("p" + number, "", out -> {
                    threads.add(Thread.currentThread());
                    out.write(number);
                });
    }

    private Path write(int count, Progress progress, List<Supplier<Page>> parts) {
        Path place = folder.resolve("by" + count);
        try (Output output = Output.into(place, List.of())) {
            output.allowThreads(count);
            PageFiles.write(
                    output, progress, parts, parts.size() - 1, () -> output.text("data.csv", out -> out.write("1")));
            output.commit();
        }
        return place;
    }

    private static String body(Path place) throws IOException {
        return Files.readString(place.resolve("report.html")).split("</header>")[1];
    }

    @Test
    void theFilesDoNotDependOnTheThreadsAndOneThreadIsTheCallers() throws IOException {
        List<Supplier<Page>> parts = List.of(part(1), part(2), part(3));
        Path alone = write(1, Progress.NONE, parts);
        assertEquals(Set.of(Thread.currentThread()), threads);
        Path shared = write(4, Progress.NONE, parts);
        try (Stream<Path> files = Files.list(alone)) {
            List<Path> all = files.toList();
            assertEquals(13, all.size());
            for (Path file : all) {
                assertTrue(
                        file.endsWith("report.html") || Files.mismatch(file, shared.resolve(file.getFileName())) < 0);
            }
        }
        assertEquals(body(alone), body(shared));
        assertTrue(body(shared).matches("(?s).*<main>.*Heading 1.*Heading 2.*Heading 3.*"));
        assertEquals(-1, Files.mismatch(shared.resolve("first.png"), shared.resolve("f1.png")));
        assertArrayEquals(new byte[] {2}, Files.readAllBytes(shared.resolve("p2.png")));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aFailureOrACancellationReachesTheCallerAndLeavesNothing(int count) {
        var failure = new ArithmeticException();
        Supplier<Page> failing = () -> {
            throw failure;
        };
        assertSame(
                failure,
                assertThrows(
                        ArithmeticException.class,
                        () -> write(count, Progress.NONE, List.of(part(1), failing, part(2)))));
        assertThrows(
                CancellationException.class, () -> write(count, Progress.cancelledBy(() -> true), List.of(part(1))));
        assertFalse(Files.exists(folder.resolve("by" + count)));
    }

    @Test
    void bothFormatsShowASquareInOnePlaceAndAnUprightLabelIsText() throws Exception {
        Path place = write(1, Progress.NONE, List.of(part(1)));
        Element svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(place.resolve("f1.svg").toFile())
                .getDocumentElement();
        Element label = elements(svg, "text")
                .filter(text -> text.getTextContent().equals(LABEL))
                .findFirst()
                .orElseThrow();
        assertTrue(label.getAttribute("transform").endsWith("rotate(-90)"));
        Element square = elements(svg, "path")
                .filter(path -> path.getAttribute("fill").equals("rgb(174,183,194)"))
                .findFirst()
                .orElseThrow();
        double[] corners = Stream.of(square.getAttribute("d").substring(1).split("[LZ ]"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        double side = corners[2] - corners[0];
        assertEquals(side, corners[1] - corners[5], 0.005 * side);

        BufferedImage png = ImageIO.read(place.resolve("f1.png").toFile());
        int[] across = IntStream.range(0, png.getWidth())
                .filter(x -> png.getRGB(x, (int) (2 * corners[1] - side)) == 0xFFAEB7C2)
                .toArray();
        assertEquals(2 * corners[0], across[0], 2); // the outline covers the edge
        assertEquals(2 * corners[2], across[across.length - 1] + 1, 2);
        int line = (int) (2 * (corners[2] + side / 4));
        assertEquals(0xFF0072B2, png.getRGB(line, (int) (2 * corners[5])));
        assertEquals(0xFFFFFFFF, png.getRGB(line, 4), "the line ends at the frame");
    }

    private static Stream<Element> elements(Element root, String tag) {
        NodeList found = root.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
    }
}
