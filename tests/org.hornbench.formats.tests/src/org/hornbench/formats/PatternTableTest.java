package org.hornbench.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.testing.Beams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PatternTableTest {
    @TempDir
    Path folder;

    // A row's format may pick: 1 the angle in degrees, 2 in radians; a 25° beam as 3 dB, 4 power, 5 field; 6 dB, 20
    // lower.
    private static String rows(String format) {
        return IntStream.range(-90, 90)
                .mapToObj(i -> {
                    double power = Beams.gaussian(Beams.WIDTH, 1e-6).applyAsDouble(Math.toRadians(2 * i));
                    return Text.format(
                            format + "\n",
                            2 * i,
                            Math.toRadians(2 * i),
                            Physics.decibels(power),
                            power,
                            Math.sqrt(power),
                            Physics.decibels(power) - 20);
                })
                .collect(Collectors.joining());
    }

    private List<Pattern> read(String text) {
        return Samples.read(folder, "a.csv", text).patterns();
    }

    private static Beam assertBeam(Pattern pattern) {
        Beam beam = BeamAnalysis.of(pattern, BeamOptions.DEFAULTS).beam();
        assertEquals(25, Math.toDegrees(beam.get(BeamFigure.HPBW_PHI_0).orElseThrow()), 0.01);
        return beam;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                     | %1$d,%3$.4f
            ``                                     | %2$.5f %3$.4f
            Angle (°),Power [mW]                   | %1$d,%4$.9f
            theta_rad,amplitude_v                  | %2$.6f,%5$.9f
            Pegel;Einheit;Winkel                   | %3$.4f;dBm;%1$d
            Time,Azimuth,Elevation,S21 (dB)        | %2$.3f,%1$d,0,%3$.4f
            Theta [deg],Phi [deg],abs(GainTotal)   | 90,%1$d,%4$.9f
            % Theta [deg]   Gain [dBi]             | %1$d   %3$.4f
            """)
    void aLoneCutIsReadInAnyDress(String heading, String row) {
        List<Pattern> patterns = read("Range 2, horn 7\n" + heading + "\n" + rows(row));
        assertEquals(1, patterns.size());
        assertBeam(patterns.getFirst());
    }

    static Stream<String> polarisations() {
        return Stream.of(
                "angle_deg,Co-pol (dB),X-pol (dB)\n" + rows("%1$d,%3$.4f,%6$.4f"),
                "angle_deg,pol,level_db\n" + rows("%1$d,cross,%6$.4f\n%1$d,co,%3$.4f"),
                "Co-polar\nangle_deg,level_db\n" + rows("%1$d,%3$.4f") + "\nCross-polar\nangle_deg,level_db\n"
                        + rows("%1$d,%6$.4f"),
                "angle_deg,co_db\n" + rows("%1$d,%3$.4f") + "angle_deg,cross_db\n" + rows("%1$d.001,%6$.4f"),
                "Theta [deg],dB(GainLHCP) [],dB(GainRHCP) [],dB(AxialRatioValue) []\n"
                        + rows("%1$d,%3$.4f,%6$.4f,1.7"));
    }

    @ParameterizedTest
    @MethodSource("polarisations")
    void twoPolarisationsMakeOnePattern(String text) {
        List<Pattern> patterns = read(text);
        assertEquals(1, patterns.size());
        assertEquals(
                -20, assertBeam(patterns.getFirst()).get(BeamFigure.CROSS_POLAR).orElseThrow(), 0.01);
    }

    static Stream<String> planes() {
        return Stream.of(
                "theta_deg,E-plane (dB),H-plane (dB)\n" + rows("%1$d,%3$.4f,%6$.4f"),
                "theta,phi=0,phi=90\n" + rows("%1$d,%3$.4f,%6$.4f"),
                "Phi = 0\ntheta level_db\n" + rows("%1$d %3$.4f") + "Phi = 90\n" + rows("%1$d %6$.4f"),
                "\"Theta [deg]\",\"dB(GainTotal) [] - d='3mm' Freq='2.4GHz' Phi='0deg'\",\"dB(GainTotal) [] -"
                        + " d='3mm' Freq='2.4GHz' Phi='90deg'\"\n"
                        + rows("%1$d,%3$.4f,%6$.4f"));
    }

    @ParameterizedTest
    @MethodSource("planes")
    void planesInHeadingsOrTitlesMakeOnePattern(String text) {
        List<Pattern> patterns = read(text);
        assertEquals(1, patterns.size());
        assertBeam(patterns.getFirst());
        assertEquals(0.01, patterns.getFirst().cutAt(Math.PI / 2).orElseThrow().totalPower(0), 1e-6);
    }

    @Test
    void frequenciesAndVariablesPartPatternsButATemperatureDoesNot() {
        List<Pattern> patterns = read("len [mm],Freq [MHz],theta_deg,level_db\n"
                + rows("5,3700,%1$d,%3$.4f\n5,3800,%1$d,%3$.4f\n6,3700,%1$d,%3$.4f"));
        assertEquals(
                List.of("len [mm] = 5 3.7E9", "len [mm] = 5 3.8E9", "len [mm] = 6 3.7E9"),
                patterns.stream()
                        .map(p ->
                                p.info().label() + " " + p.info().frequencyHz().orElseThrow())
                        .toList());
        assertEquals(
                1,
                read("theta_deg,level_db,temp\n" + rows("%1$d,%3$.4f,%2$.0f")).size());
    }

    @Test
    void smallAnglesWithoutAUnitAreNotGuessed() {
        assertTrue(assertThrows(InputException.class, () -> read("angle,level_db\n-2,-9\n-1,-3\n0,0\n1,-3\n2,-9\n"))
                .problem()
                .contains("radians"));
    }

    private static List<List<String>> cells(String text) {
        return text.lines().map(line -> List.of(line.split(","))).toList();
    }

    private Path workbook(List<List<String>> first, List<List<String>> second) throws IOException {
        String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName=\"/xl/workbook.xml\""
                        + " ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml"
                        + ".sheet.main+xml\"/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r=\"" + relations + "\"><sheets><sheet name=\"Front\" sheetId=\"1\" r:id=\"a\"/>"
                        + "<sheet name=\"Cut\" sheetId=\"2\" r:id=\"b\"/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id=\"a\" Target=\"worksheets/sheet1.xml\"/><Relationship"
                        + " Id=\"b\" Target=\"worksheets/sheet2.xml\"/></Relationships>",
                "xl/worksheets/sheet1.xml",
                sheet(first),
                "xl/worksheets/sheet2.xml",
                sheet(second));
        Path file = folder.resolve("a.xlsx");
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }

    // Each number is the saved value of a formula.
    private static String sheet(List<List<String>> rows) {
        var xml = new StringBuilder("<worksheet><sheetData>");
        for (int row = 0; row < rows.size(); row++) {
            xml.append(Text.format("<row r=\"%d\">", row + 2));
            for (int cell = 0; cell < rows.get(row).size(); cell++) {
                String text = rows.get(row).get(cell);
                xml.append(Text.format(
                        text.matches("[-.\\d]+")
                                ? "<c r=\"%c%d\"><f>0+0</f><v>%s</v></c>"
                                : "<c r=\"%c%d\" t=\"inlineStr\"><is><t>%s</t></is></c>",
                        'A' + cell,
                        row + 2,
                        text));
            }
            xml.append("</row>");
        }
        return xml + "</sheetData></worksheet>";
    }

    @Test
    void aWorkbookIsReadFromTheFirstSheetThatServes() throws IOException {
        List<List<String>> cut =
                cells(",θ (°),Level (dB)\n" + rows(",%1$d,%3$.4f").replace(",0,0.0000", ",0,0.0000,,peak"));
        for (String front : List.of("Horn 7\nRange 2", "Freq (GHz),Gain (dBi)\n1,14\n2,15\n3,16")) {
            Path file = workbook(cells(front), cut);
            DataFile read = Samples.FORMATS.read(file, ReadOptions.DEFAULTS.wanting(ReadOptions.Content.PATTERN));
            assertBeam(read.patterns().getFirst());
            Tables.assertWarns(read, "\"Cut\" is read");
            assertTrue(assertThrows(
                            InputException.class,
                            () -> Samples.FORMATS.read(file, ReadOptions.DEFAULTS.withSheet("Cot")))
                    .remedy()
                    .contains("Cut"));
        }
    }

    @Test
    void textInTheFirstColumnOfAWorkbookIsReadAsText() throws IOException {
        Path file = workbook(
                ("angle;dB\n" + rows("%1$d;%3$.4f")).lines().map(List::of).toList(), List.of());
        assertBeam(Samples.FORMATS.read(file, ReadOptions.DEFAULTS).patterns().getFirst());
    }
}
