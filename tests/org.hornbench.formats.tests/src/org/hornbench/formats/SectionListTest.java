package org.hornbench.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.WallPoint;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SectionListTest {
    @TempDir
    Path folder;

    private Geometry read(String text, ReadOptions options) {
        Path file = Fixtures.write(folder, "a.csv", text.replace("/", "\n").replace("~", "\t"));
        return DesignFile.read(file, options, Fixtures.catalog()).design().geometry();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "length_mm,radius_mm/50.8,25.4/12.7,38.1",
                "length_in,radius_in/2,1/0.5,1.5/",
                "Radius (mm);Length (mm)/25,4;50,8/38,1;12,7",
                "sep=;/length_mm;radius_mm;/50,800;25,400;/;;/12,700;38,100;",
                "Horn 3, as built/Date,2024//LENGTH_MM,RADIUS_MM//50.8,25.4/# the step/12.7,38.1/End of list",
                "\"length_mm\",\"radius_mm\",\"note\"/\"50,8\",\"25,4\",\"feed, \"\"WC\"\"/two"
                        + " lines\"/\"12,7\",\"38,1\",",
                "length~radius/mm~cm/50.8~2.54/12.7~3.81",
                "length_mm~radius_mm/50.8~~25.4/12.7~~38.1",
                "# length [mm] diameter [mm]/  50,8   50,8/ 12,7 76,2",
                ",length in mm,radius in mm/0,5.08E+01, +25.4/1,12.7 ,38.1",
                "length_um,radius_mm/\"50,800.0\",25.4/\"12,700.0\",38.1"
            })
    void readsAListAsPeopleSaveIt(String text) {
        assertEquals(
                List.of(
                        new WallPoint(0, 0.0254),
                        new WallPoint(0.0508, 0.0254),
                        new WallPoint(0.0508, 0.0381),
                        new WallPoint(0.0508 + 0.0127, 0.0381)),
                read(text, ReadOptions.DEFAULTS).wall());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            length,radius/50,28                              | 1 | has no unit
            50,28/10,30                                      | 1 | length_mm,radius_mm
            length_mm,radius_mm/50,28/-10,30                 | 3 | negative
            length_mm,radius_mm/5O,28/10,30/10,31            | 2 | not a number
            length_mm,radius_mm/50 mm,28 mm/10,30/10,31      | 2 | not a number
            length_mm,radius_mm/50,28/10,/10,31              | 3 | is empty
            length_mm,radius_mm/50,28/NaN,NaN/10,31          | 3 | no numbers
            length_mm,radius_mm/50,28/10,30,5/10,31          | 3 | more cells
            length_mm,radius_mm/50,5,28,5/10,5,30,5          | 2 | decimal comma
            length_mm~radius_mm/50,000~28,000                | 2 | --decimal
            length_mm;radius_mm/50,5;28,5/1.250;30,5         | 3 | --decimal
            length_mm,radius_mm/50,28/"10,30/10,31           | 3 | never closed
            length_mm,radius_mm                              | 0 | no rows
            z_mm,r_mm/0,0/0,28                               | 2 | at least 4
            """)
    void refusesWhatItCouldMisread(String text, int line, String expected) {
        InputException error = assertThrows(InputException.class, () -> read(text, ReadOptions.DEFAULTS));
        assertTrue(error.getMessage().contains(expected), error.getMessage());
        assertEquals(line, error.line());
    }

    @Test
    void theOptionSettlesAnAmbiguousComma() {
        String text = "length_mm~radius_mm/1,500~2,800";
        assertEquals(
                new WallPoint(0.0015, 0.0028),
                read(text, ReadOptions.DEFAULTS.withDecimalMark(',')).wall().getLast());
        assertEquals(
                new WallPoint(1.5, 2.8),
                read(text, ReadOptions.DEFAULTS.withDecimalMark('.')).wall().getLast());
    }
}
