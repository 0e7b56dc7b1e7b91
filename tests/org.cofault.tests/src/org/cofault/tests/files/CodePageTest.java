package org.cofault.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.cofault.tests.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodePageTest {
    private static final String TEXT = "system S component `#` fixed(failure = 0.25) top `#`\n";
    private static final Map<String, String> FILES = Map.of(
            "in.mss", TEXT,
            "in.dft", "toplevel \"#\"; \"#\" prob=0.25;\n",
            "in.csv", "name,law,failure\n#,fixed,0.25\n",
            "in.xml", """
                    <?xml version="1.0" encoding="UTF-8"?><opsa-mef><define-fault-tree name="F">
                    <define-gate name="T"><basic-event name="#"/></define-gate>
                    <define-basic-event name="#"><float value="0.25"/></define-basic-event>
                    </define-fault-tree></opsa-mef>""");

    @TempDir
    Path folder;

    /** The second byte of 表 and of 功 is that of a backslash. ① and 똠 exist only in the Windows supersets. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            windows-1251, windows-1251, Насос
            cp1251, windows-1251, Насос
            koi8-r, KOI8-R, Насос
            cp866, IBM866, Насос
            Shift_JIS, windows-31j, ポンプ①表
            cp932, windows-31j, ポンプ表
            EUC-JP, EUC-JP, ポンプ
            GB2312, GBK, 水泵機
            Big5, Big5, 水泵功
            EUC-KR, x-windows-949, 펌프똠
            """)
    void everyFormatIsReadInTheNamedCodePage(String option, String charset, String name) throws IOException {
        Path xmi = folder.resolve("in.xmi");
        assertEquals(
                0,
                Run.of("convert", write("u.mss", TEXT.replace("#", name), "UTF-8"), "-o", xmi)
                        .exit());
        assertReads(name, write("in.xmi", Files.readString(xmi), charset), option);
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            assertReads(name, write(file.getKey(), file.getValue().replace("#", name), charset), option);
        }
    }

    @Test
    void aGuessNamesTheOption() throws IOException {
        Run run = Run.of("validate", write("in.dft", FILES.get("in.dft").replace("#", "Насос"), "windows-1251"));
        assertTrue(run.err().contains("Windows-1252 was assumed") && run.err().contains("--encoding"), run.err());
    }

    @Test
    void aWrongOptionIsNotFollowedInSilence() throws IOException {
        Path unicode = write("u.dft", FILES.get("in.dft").replace("#", "Насос"), "UTF-8");
        assertTrue(Run.of("validate", unicode, "--encoding", "cp1251").err().contains("seems to be UTF-8"));
        assertEquals(
                2, Run.of("validate", unicode, "--encoding", "Cyrillic-ish").exit());

        Run refused =
                Run.of("validate", write("c.mss", "\n" + TEXT.replace("#", "Насос"), "cp1251"), "--encoding=UTF-8");
        assertEquals(1, refused.exit());
        assertTrue(refused.err().contains("Line 2 is not text in UTF-8"), refused.err());
    }

    @Test
    void aByteOrderMarkOverrulesTheOption() throws IOException {
        assertReads("Насос", write("in.mss", "\uFEFF" + TEXT.replace("#", "Насос"), "UTF-8"), "GBK");
    }

    private void assertReads(String name, Path file, String option) throws IOException {
        Path output = folder.resolve("out.mss");
        Files.deleteIfExists(output);
        Run run = Run.of("convert", file, "-o", output, "--encoding", option);
        assertEquals(0, run.exit(), run.err());
        assertFalse(run.err().contains("warning"), run.err());
        String written = Files.readString(output);
        assertTrue(written.replace("`", "").contains("component " + name + " fixed(failure = 0.25)"), written);
    }

    private Path write(String name, String text, String charset) throws IOException {
        return Files.writeString(folder.resolve(name), text, Charset.forName(charset));
    }
}
