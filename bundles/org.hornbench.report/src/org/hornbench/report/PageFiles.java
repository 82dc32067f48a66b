package org.hornbench.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.hornbench.core.Progress;
import org.hornbench.formats.Output;
import org.hornbench.report.internal.Html;
import org.hornbench.report.internal.TitleBlock;
import org.hornbench.report.internal.WorkQueue;

/**
 * Writes a page and its figures. The page's parts are worked out, and each figure is drawn once, on as many threads as
 * the output allows. Only the caller's thread writes, so the files do not depend on that number.
 */
final class PageFiles {
    private final Output output;
    private final Progress progress;
    private final WorkQueue queue;
    private final Map<Page.Plot, Future<Drawn>> plots = Collections.synchronizedMap(new IdentityHashMap<>());
    private final Map<Object, Future<byte[]>> pictures = Collections.synchronizedMap(new IdentityHashMap<>());

    /** A figure in both formats. One that is no file of its own has no PNG. */
    private record Drawn(byte[] svg, byte[] png) {}

    private PageFiles(Output output, Progress progress, WorkQueue queue) {
        this.output = output;
        this.progress = progress;
        this.queue = queue;
    }

    /**
     * Adds report.html, each named figure as SVG and PNG, and each picture as PNG.
     *
     * @param parts the page's parts in order, of which the first has its title
     * @param slowest the index of the part that is begun first
     * @param data adds the report's other files, on the caller's thread, while the others begin on the page
     */
    static void write(Output output, Progress progress, List<Supplier<Page>> parts, int slowest, Runnable data) {
        try (var queue = new WorkQueue(output.threads(), progress)) {
            var files = new PageFiles(output, progress, queue);
            List<Future<Page>> begun = new ArrayList<>();
            for (int i = 0; i < parts.size(); i++) {
                Supplier<Page> part = parts.get((slowest + i) % parts.size());
                begun.add(queue.add(() -> files.startDrawing(part.get())));
            }
            Collections.rotate(begun, slowest);
            data.run();
            Page first = queue.await(begun.getFirst());
            Page whole = new Page(first.title()).about(first.subject());
            for (Future<Page> part : begun) {
                whole.append(queue.await(part));
            }
            files.write(whole);
        }
    }

    private Page startDrawing(Page part) {
        for (Page.Illustration each : part.illustrations()) {
            pictures.put(each.png(), queue.add(() -> {
                var bytes = new ByteArrayOutputStream();
                each.png().writeTo(bytes);
                return bytes.toByteArray();
            }));
        }
        Set<String> named = new HashSet<>(Set.of(""));
        for (Page.Block block : part.blocks()) {
            if (block instanceof Page.Plot plot && !plots.containsKey(plot)) {
                boolean isFile = named.add(plot.file());
                plots.put(plot, queue.add(() -> {
                    var image = new FigureImage(plot.figure());
                    return new Drawn(image.svg().getBytes(UTF_8), isFile ? image.png() : new byte[0]);
                }));
            }
        }
        return part;
    }

    private void write(Page page) {
        Map<String, String> entries = TitleBlock.of(page, output.sources(), System.getenv());
        Set<String> written = new HashSet<>(Set.of(""));
        for (Page.Block block : page.blocks()) {
            if (block instanceof Page.Plot plot && written.add(plot.file())) {
                Drawn drawn = drawn(plot);
                output.bytes(plot.file() + ".svg", out -> out.write(drawn.svg));
                output.bytes(plot.file() + ".png", out -> out.write(drawn.png));
            }
        }
        List<Html.Png> shown = new ArrayList<>();
        for (Page.Illustration each : page.illustrations()) {
            byte[] png = queue.await(Objects.requireNonNull(pictures.get(each.png())));
            output.bytes(each.file() + ".png", out -> out.write(png));
            shown.add(new Html.Png(each.place(), each.caption(), png));
        }
        output.text("report.html", out -> new Html(out, progress, plot -> drawn(plot).svg).write(page, entries, shown));
    }

    private Drawn drawn(Page.Plot plot) {
        return queue.await(Objects.requireNonNull(plots.get(plot)));
    }
}
