package org.hornbench.ui.internal.help;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.ui.kit.Folders;

/** The pages of the manual, in the order of the README's table. */
public record Manual(List<ManualPage> pages) {
    /**
     * A place in the manual.
     *
     * @param block the index of a block of the page
     */
    public record Place(ManualPage page, int block, String label) {}

    /** Reads the README and the folder of pages of an installation. */
    public static Manual read(Path home) {
        ManualPage readme = page(home.resolve("README.md"));
        List<Path> files = Folders.children(home.resolve("docs")).stream()
                .filter(file -> file.toString().endsWith(".md"))
                .toList();
        Stream<Path> listed = readme.blocks().stream()
                .filter(block -> block.kind() == ManualPage.Kind.TABLE)
                .flatMap(block -> block.rows().stream())
                .flatMap(row -> row.getFirst().spans().stream())
                .filter(span -> span.link().matches("[\\w/-]+\\.md"))
                .map(span -> home.resolve(span.link()))
                .filter(files::contains);
        return new Manual(Stream.concat(
                        Stream.of(readme),
                        Stream.concat(listed, files.stream()).distinct().map(Manual::page))
                .toList());
    }

    private static ManualPage page(Path file) {
        return ManualPage.parse(file, InputFile.open(file, ReadOptions.DEFAULTS).text());
    }

    /** Finds the target of a link on a page, such as {@code studies.md#tolerances}. */
    public Optional<Place> find(String link, ManualPage from) {
        String[] parts = (link + "#").split("#", -1);
        String name = parts[0].replaceFirst(".*/", "");
        return pages.stream()
                .filter(page -> name.isEmpty()
                        ? page == from
                        : name.equals(String.valueOf(page.file().getFileName())))
                .findFirst()
                .map(page -> new Place(
                        page,
                        IntStream.range(0, page.blocks().size())
                                .filter(i -> page.blocks().get(i).isHeading()
                                        && page.blocks().get(i).mark().equals(parts[1]))
                                .findFirst()
                                .orElse(0),
                        page.title()));
    }

    /** Returns the first block of each section that has all of some words, those with them in the heading first. */
    public List<Place> search(String query) {
        List<String> words = List.of(query.strip().toLowerCase(Locale.ROOT).split("\\s+"));
        List<Place> found = new ArrayList<>();
        for (ManualPage page : pages) {
            String section = "";
            boolean listed = false;
            for (int i = 0; i < page.blocks().size(); i++) {
                ManualPage.Block block = page.blocks().get(i);
                if (block.isHeading()) {
                    section = block.kind() == ManualPage.Kind.TITLE ? "" : ": " + block.text();
                    listed = false;
                }
                String text = block.text().toLowerCase(Locale.ROOT);
                if (!listed && words.stream().allMatch(text::contains)) {
                    listed = true;
                    found.add(new Place(page, i, page.title() + section));
                }
            }
        }
        found.sort(Comparator.comparing(
                place -> !place.page.blocks().get(place.block).isHeading()));
        return found;
    }
}
