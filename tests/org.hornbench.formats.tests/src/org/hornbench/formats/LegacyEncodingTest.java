package org.hornbench.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hornbench.core.InputException;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LegacyEncodingTest {
    private static final String DESIGN = """
        format = 1
        name = "NAME"
        type = "conical-smooth"
        [horn]
        feed_radius = "28 mm"
        aperture_radius = "120 mm"
        flare_length = "300 mm"
        """;

    @TempDir
    Path folder;

    private Path write(String name, String text, String charset) throws IOException {
        return Files.write(folder.resolve(name), text.getBytes(charset));
    }

    private static String name(Path file, Optional<Charset> encoding) {
        var options = new ReadOptions(encoding, Optional.empty(), Optional.empty(), List.of(), Optional.empty(), 1);
        return DesignFile.read(file, options, Fixtures.catalog()).design().name();
    }

    // In Shift_JIS and Big5, the second bytes of 表, ソ, 能, 功 and 許 are backslashes.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Shift_JIS    | 邪丙表サェォシ; 円錐ホーン; 性能表; ソース; 試作一号機; 標準利得ホーン 10°; 衛星通信用給電部
        EUC-JP       | 円錐ホーンアンテナ; 試験用のホーン
        GBK          | 圆锥喇叭天线; 波纹喇叭; Ku波段馈源; 标准增益喇叭; 射电望远镜接收机; 第三版样机
        Big5         | 圓錐喇叭天線; 成功的設計; 容許誤差測試; 衛星接收天線
        EUC-KR       | 원뿔 혼 안테나; 시험용 혼; 위성 수신용 급전부; 표준 이득 혼
        windows-1251 | Рупорная антенна; Облучатель; рупор №3; Гофрированный рупор 10°; РУПОРНАЯ АНТЕННА
        windows-1252 | Größe 10°; Cornet à ailettes; 25 µm; 20°C ±2°C; Bocina cónica; Ø56; Übergang; Medição; “été”
        """)
    void aDesignsNameIsReadInItsOwnEncoding(String charset, String names) throws IOException {
        for (String name : names.split("; ")) {
            assertEquals(name, name(write("a.horn.toml", DESIGN.replace("NAME", name), charset), Optional.empty()));
        }
    }

    @Test
    void aDoubtIsRefusedWithOptionsOfWhichOneReadsItRightly() throws IOException {
        Path file = write("a.horn.toml", DESIGN.replace("NAME", "낡은 깔때"), "EUC-KR");
        InputException error = assertThrows(InputException.class, () -> name(file, Optional.empty()));
        assertEquals(2, error.line());
        assertTrue(error.remedy().contains("--encoding EUC-KR to read \"name = \"낡은 깔때\"\""), error.remedy());
        assertEquals("낡은 깔때", name(file, Optional.of(Charset.forName("EUC-KR"))));
        assertEquals(
                "NAME",
                name(write("b.horn.toml", DESIGN.replace("NAME\"", "NAME\" # 낡은 깔때"), "EUC-KR"), Optional.empty()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Shift_JIS    | 測定ポート表
        GBK          | 暗室测量
        Big5         | 成功會
        EUC-KR       | 낡은 깔때
        windows-1251 | Измерение
        KOI8-R       | Измерение
        """)
    void aTableOpensWhateverItsCommentsAreIn(String charset, String comment) throws IOException {
        Path file = write(
                "a.csv", "# " + comment + "\nfrequency_ghz,s11_re,s11_im\n3.7,0.1,0\n3.8,0.2,0\n# " + comment, charset);
        DataFile read = Formats.fromClassPath().read(file, ReadOptions.DEFAULTS);
        assertEquals(
                1,
                read.warnings().stream()
                        .filter(warning -> warning.contains("not UTF-8"))
                        .count());
        assertEquals(2, read.sweep().points().size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Shift_JIS", "EUC-JP", "GBK", "Big5", "EUC-KR", "windows-1251"})
    void aDegreeSignAloneIsRead(String charset) throws IOException {
        String text = DESIGN.replace("flare_length = \"300 mm", "flare_half_angle = \"17°");
        assertEquals(
                text,
                InputFile.open(write("a.horn.toml", text, charset), ReadOptions.DEFAULTS)
                        .text());
    }

    @Test
    void aLineFarIntoAFileIsJudgedByItself() throws IOException {
        Path file = write("a.txt", "1 2 3\n".repeat(20_000) + "円錐ホーン\n", "Shift_JIS");
        assertTrue(InputFile.open(file, ReadOptions.DEFAULTS).text().endsWith("円錐ホーン\n"));
    }
}
