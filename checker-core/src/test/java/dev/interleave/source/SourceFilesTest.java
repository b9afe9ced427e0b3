package dev.interleave.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interleave.InputException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFilesTest {
    private static final String TEXT = "int caf\u00E9; // \u201Cshared\u201D\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void decodesCommonEncodings(String encoding) {
        assertThat(SourceFiles.decode("a.c", TEXT.getBytes(Charset.forName(encoding)))
                        .text())
                .isEqualTo(TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void dropsAByteOrderMark(String encoding) {
        assertThat(SourceFiles.decode("a.c", ("\uFEFF" + TEXT).getBytes(Charset.forName(encoding)))
                        .text())
                .isEqualTo(TEXT);
    }

    @Test
    void refusesWhatIsNoSourceFile(@TempDir Path folder) {
        byte[] executable = {0x7F, 'E', 'L', 'F', 2, 1, 1, 0, 0, 0, 0, 0};
        assertThatThrownBy(() -> SourceFiles.decode("a.out", executable)).hasMessageContaining("binary file");
        assertThatThrownBy(() -> SourceFiles.decode("a.c", new byte[Limits.FILE_BYTES + 1]))
                .hasMessageContaining("16 MB");
        assertThatThrownBy(() -> SourceFiles.read(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> SourceFiles.read(folder.resolve("a.c")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("There is no file");
    }
}
