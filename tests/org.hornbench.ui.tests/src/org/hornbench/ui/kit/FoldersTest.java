package org.hornbench.ui.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoldersTest {
    @ParameterizedTest
    @CsvSource({
        "a.horn.toml, x.toml, x.horn.toml",
        "a.horn.toml, x, x.horn.toml",
        "a.horn.toml, x.horn, x.horn.toml",
        "a.horn.toml, x.horn.toml, x.horn.toml",
        "a.horn.toml, 3.8GHz, 3.8GHz.horn.toml",
        "a.horn.toml," + " v1.b.toml, v1.b.horn.toml",
        "a.csv, b, b.csv",
        "a.csv, b.txt, b.txt",
        "3.8.png, 3.9, 3.9.png",
        "'', b, b"
    })
    void aSavedFileKeepsItsKind(String proposed, String typed, String saved) {
        assertEquals(Path.of("lab", saved), Folders.withExtensionOf(proposed, Path.of("lab", typed)));
    }
}
