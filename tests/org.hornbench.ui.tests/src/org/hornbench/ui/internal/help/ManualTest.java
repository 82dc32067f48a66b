package org.hornbench.ui.internal.help;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static final Manual MANUAL = Manual.read(Fixtures.path(""));

    private static boolean leadsSomewhere(String link, ManualPage from) {
        return MANUAL.find(link, from)
                .filter(place -> !link.contains("#")
                        || link.endsWith(
                                "#" + place.page().blocks().get(place.block()).mark()))
                .isPresent();
    }

    @Test
    void everyLinkBetweenPagesLeadsToItsHeading() {
        List<String> broken = new ArrayList<>();
        for (ManualPage page : MANUAL.pages()) {
            page.blocks().stream()
                    .flatMap(block -> block.rows().stream())
                    .flatMap(List::stream)
                    .flatMap(cell -> cell.spans().stream())
                    .map(ManualPage.Span::link)
                    .filter(link -> link.matches("([\\w./-]+\\.md)?#.+|[\\w./-]+\\.md") && !leadsSomewhere(link, page))
                    .forEach(link -> broken.add(page.title() + ": " + link));
        }
        assertEquals(List.of(), broken);
    }

    @Test
    void everyTopicThatTheWindowNamesIsThere() throws IOException {
        List<String> topics = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Fixtures.path("bundles"))) {
            for (Path file : files.filter(each -> each.toString().matches(".*org.hornbench.ui.*\\.(java|e4xmi)"))
                    .toList()) {
                Pattern.compile("\"([a-z-]+\\.md(#[^\"]+)?)\"")
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(match -> topics.add(match.group(1)));
            }
        }
        assertTrue(topics.size() > 10, topics::toString);
        assertEquals(
                List.of(),
                topics.stream()
                        .filter(topic -> !leadsSomewhere(topic, MANUAL.pages().getFirst()))
                        .distinct()
                        .toList());
    }

    @Test
    void aSearchPutsHeadingsFirst() {
        assertEquals(
                "Workbench: Preferences",
                MANUAL.search("PREFERENCES").getFirst().label());
        assertEquals(List.of(), MANUAL.search("preferences xylophone"));
    }
}
