package dev.interleave;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as editors save them and as they are pasted from slides. */
class SavedInputTest {
    private static final String MODEL = """
            // Zähler, “unsicher”
            #define STEP \\
                1
            int flag;
            thread P(int i : 2) {
                flag += STEP; // lost update
            }
            finally flag == 2;
            """;
    private static final String SPEC = """
            {"format": 1, "checks": [
              {"model": "model.c", "expect": {"assertions": "violated"}}]}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "x-UTF-16LE-BOM", "UTF-16", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1252"})
    void anyEncodingWithAnyLineEndIsTheSameText(String encoding) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r", "\r\r\n")) {
            for (String last : List.of("", "\032")) {
                byte[] bytes = (MODEL.replace("\n", lineEnd) + last).getBytes(encoding);
                assertThat(Model.load(Files.write(folder.resolve("model.c"), bytes))
                                .source())
                        .isEqualTo(MODEL);
            }
        }
    }

    @Test
    void unmarkedUtf16MayBeMostlyChinese() throws IOException {
        String text = "// " + "互斥一".repeat(60) + "\n" + MODEL;
        assertThat(Model.load(Files.writeString(folder.resolve("model.c"), text, UTF_16LE))
                        .source())
                .isEqualTo(text);
    }

    @Test
    void oneFileMayHoldBothUtf8AndWindows1252() throws IOException {
        Path file = Files.writeString(folder.resolve("model.c"), "int\u00A0x; ");
        Files.write(file, new byte[] {'/', '/', (byte) 0xE9}, StandardOpenOption.APPEND);
        assertThat(Model.load(file).source()).isEqualTo("int\u00A0x; //é");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\t", "\u00A0", "\u2009", "\u202F", "\u3000", " \u200B", "\uFEFF ", " \u200E"})
    void anySpaceIsASpace(String space) throws IOException {
        Model clean = Model.of("model.c", MODEL);
        String assembly = clean.assembly(Options.defaults().withMemory(MemoryModel.TSO));
        assertLosesAnUpdate(Model.of("model.c", MODEL.replace(" ", space).replace("\\", "\\" + space)));
        assertThat(Checker.check(Model.of("model.asm", assembly.replace(" ", space)))
                        .verdict())
                .isEqualTo(Verdict.VIOLATED);
        Files.writeString(folder.resolve("model.c"), MODEL);
        Spec.load(Files.writeString(folder.resolve("spec.json"), SPEC.replace(" ", space)))
                .checks()
                .get(0)
                .run()
                .assertPassed();
    }

    @ParameterizedTest
    @ValueSource(strings = {"fl\u200Bag", "fl\u00ADag", "\uFB02ag", "\uFF46lag", "\uD835\uDC53lag"})
    void aNameIsWhatItLooksLike(String flag) {
        assertLosesAnUpdate(Model.of("model.c", MODEL.replace("flag +=", flag + " +\u2060=")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\013", "\u2028"})
    void aSlidesLineBreakEndsAComment(String lineBreak) {
        assertLosesAnUpdate(Model.of(
                "model.c",
                MODEL.replace("flag +=", "// add" + lineBreak + "flag +=").replace("== 2", "!= 1")));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
            m.c   | int x; thread A { while (x ≠ 1); }       | U+2260 | '!='
            m.c   | int x; thread A { x = x − 1; }           | U+2212 | '-'
            m.c   | int x; thread A { x ← 1; }               | U+2190 | '='
            m.c   | int x; thread A { await (¬x); }          | U+00AC | '!'
            m.c   | int x; thread A ｛ x = 1; }              | U+FF5B | '{'
            m.c   | int x; thread A { x = 1； }              | U+FF1B | ';'
            m.c   | thread A { printf(“a – b”); }            | U+201C | straight quote
            m.c   | int x; thread A { whіle (x); }           | U+0456 | 'i'
            m.c   | int x; thread A { х = 1; }               | U+0445 | 'x'
            m.c   | int х; thread A { x = 1; }               | U+0445 | 'x'
            m.c   | `#if 1 ≤ 2\n#endif`                      | U+2264 | '<='
            m.c   | `#pragma interleave –memory tso\nthread A { }` | U+2013 | '-'
            m.c   | `thread A {\nprintf("a”);\n}`            | U+201D | straight quote
            m.c   | `int x; thread A {\nx = 'a’;\n}`         | U+2019 | straight quote
            m.c   | `#include “lock.h”\nthread A { }`        | U+201C | straight quote
            m.c   | int x; thread A { while (x \uF0B9 1); }  | U+F0B9 | '!='
            m.c   | int x; thread A { while (x =\u0338 1); } | U+0338 | no meaning
            m.asm | `.thread A\nMOV r1, #−1`                 | U+2212 | '-'
            m.asm | `.thread A\nMOV r1, #２`                 | U+FF12 | '2'
            m.asm | `.thread A\nPRINT "a”`                   | U+201D | straight quote
            m.asm | `．thread A`                             | U+FF0E | '.'
            m.asm | `#pragma interleave –memory tso\n.thread A` | U+2013 | '-'
            """)
    void aLookalikeIsNamedWithItsReplacement(String name, String text, String code, String replacement) {
        assertNamed(() -> Checker.check(Model.of(name, text)), code, replacement);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
            {“format”: 1}                 | U+201C | straight quote
            {"format”: 1}                 | U+201D | straight quote
            {"format"： 1}                | U+FF1A | ':'
            {"format": 1, "сhecks": []}   | U+0441 | 'c'
            {"format": 1, "checks": [{"model": "tas–lock", "expect": {"progress": "holds"}}]} | U+2013 | '-'
            """)
    void soIsOneInASpec(String text, String code, String replacement) throws IOException {
        Path spec = Files.writeString(folder.resolve("spec.json"), text);
        assertNamed(() -> Spec.load(spec), code, replacement);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\013", "\u2028"})
    void aSlidesLineBreakEndsALineOfAssemblyToo(String lineBreak) {
        String text = """
            #pragma interleave --memory sc ; the default
            .shared x i32 ; starts at 0
            .thread A
            ST\u200BORE x, #1 ; sets it
            LOAD r1, x
            ASSERT r1, "x"
            """;
        assertThat(Checker.check(Model.of("model.asm", text.replace("\n", lineBreak)))
                        .verdict())
                .isEqualTo(Verdict.HOLDS);

        String quoting = Model.of("model.c", MODEL.replace("flag +=", "// add" + lineBreak + "flag +="))
                .assembly(Options.defaults());
        assertLosesAnUpdate(Model.of("model.asm", quoting));
    }

    @Test
    void aTraceLeavesOutIndentationOfAnyKind() {
        assertThat(Checker.check(Model.of("model.c", MODEL.replace("    ", "\u00A0\u00A0")))
                        .toText())
                .contains("6 flag += STEP;");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"format\": 1,\n}", "{\"checks\": [1, ]}"})
    void aTrailingCommaIsNamed(String text) throws IOException {
        Path spec = Files.writeString(folder.resolve("spec.json"), text);
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> Spec.load(spec))
                .withMessageContaining("no comma may come");
    }

    @ParameterizedTest
    @CsvSource({"model.c, a.h", "model.c, model.a", "model.h, model.c"})
    void aReportMayHaveItsKeysSorted(String model, String header) throws IOException {
        Files.writeString(folder.resolve(header), "int flag;\n");
        Path file = Files.writeString(folder.resolve(model), MODEL.replace("int flag;", "#include \"" + header + "\""));
        ObjectMapper sorter = new ObjectMapper().enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);
        String sorted = sorter.writeValueAsString(
                sorter.readValue(Checker.check(Model.load(file)).toJson(), Map.class));
        assertThat(Replayer.replay("report.json", sorted).confirmed()).isTrue();
    }

    @Test
    void namesInAnotherScriptAreLeftAlone() {
        assertLosesAnUpdate(Model.of("model.c", MODEL.replace("flag", "счётчик")));
    }

    @Test
    void theCaretLinesUpAfterWideAndInvisibleCharacters() {
        Diagnostic error = new Diagnostic(Diagnostic.Severity.ERROR, "m.c", 1, 6, "No.", "\t锁\u200B =?");
        // Two columns for the ideograph, six for the escape, and two more.
        assertThat(error.toString()).endsWith("\t锁\\u200b =?\n    \t" + " ".repeat(10) + "^");
    }

    private static void assertNamed(Runnable reader, String code, String replacement) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(reader::run)
                .satisfies(error -> assertThat(error.diagnostics())
                        .singleElement()
                        .satisfies(only -> assertThat(only.message()).contains(code, replacement)));
    }

    /** Both threads can read 0 before either stores, and then the count ends at 1. */
    private static void assertLosesAnUpdate(Model model) {
        assertThat(Checker.check(model)
                        .result(Property.ASSERTIONS)
                        .orElseThrow()
                        .verdict())
                .isEqualTo(Verdict.VIOLATED);
    }
}
