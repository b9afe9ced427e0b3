package dev.interleave.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interleave.source.Errors;
import dev.interleave.source.Includes;
import dev.interleave.source.SourceFile;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreprocessorTest {
    private static String run(String text, Map<String, String> defines, Map<String, String> headers) {
        return Errors.collect(errors ->
                        new Preprocessor(Includes.fromMap(headers), defines).run(new SourceFile("a.c", text), errors))
                .stream()
                .map(Token::text)
                .collect(Collectors.joining(" "));
    }

    private static String run(String text) {
        return run(text, Map.of(), Map.of());
    }

    @Test
    void expandsMacrosWithArguments() {
        assertThat(run("#define TWICE(x) (x + x)\nTWICE(TWICE(f(1, 2)))"))
                .isEqualTo("( ( f ( 1 , 2 ) + f ( 1 , 2 ) ) + ( f ( 1 , 2 ) + f ( 1 , 2 ) ) )");
        assertThat(run("#define F() 1\n#define G (x)\nF() F G")).isEqualTo("1 F ( x )");
    }

    @Test
    void neverExpandsAMacroInsideItself() {
        assertThat(run("#define a b + 1\n#define b a * 2\na")).isEqualTo("a * 2 + 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#define CHECK\n#ifdef \u0421HECK\n#endif",
                "#define CHECK\n#undef \u0421HECK",
                "#define CHECK 1\n#if \u0421HECK\n#endif",
                "#define CHECK 1\n#if defined(\u0421HECK)\n#endif",
                "#if 0\n\uFF03else\ncode\n#endif",
                "#if 0\n#\u0435lse\ncode\n#endif",
                "#pragma \u0456nterleave --memory tso",
                "/* one \u2217/ code /* two */"
            })
    void refusesALookalikeThatWouldHideCode(String text) {
        assertThatThrownBy(() -> run(text)).hasMessageContaining("is not ASCII");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "// C:\\\u00A0\ncode",
                "// C:\\\u200B\ncode",
                "// C:\\ \nhidden, as in gcc\ncode",
                "#define A \\\u00A0\ncode\nA",
                "/* \u00D7/\u00F7 */ code /* two */",
                "#if 0\013it's\013#else\013code\013#endif"
            })
    void keepsTheCodeAfterPastedText(String text) {
        assertThat(run(text)).isEqualTo("code");
    }

    @Test
    void stringifiesAndPastes() {
        assertThat(run("#define S(x) #x\n#define J(a, b) a ## b\nS(p  == \"q\") J(lock, 1) J(, z) J(y, )"))
                .isEqualTo("\"p == \\\"q\\\"\" lock1 z y");
    }

    @Test
    void expandsVariadicMacros() {
        assertThat(run("#define LOG(f, ...) p(f, ## __VA_ARGS__)\nLOG(a) LOG(a, b, c)"))
                .isEqualTo("p ( a ) p ( a , b , c )");
    }

    @Test
    void takesOneBranchOfAConditional() {
        assertThat(run("""
                #define N 3
                #if N > 3 || defined(M)
                  it's skipped
                  #if 1 / 0
                  #else
                  inner
                  #endif
                #elif defined N && (N << 1) == 6
                  taken
                #else
                  last
                #endif
                """)).isEqualTo("taken");
    }

    @Test
    void joinsLinesAndDropsComments() {
        assertThat(run("#define A 1 \\\n + 2 /* two\nlines */ + 3\nA // rest \\\nof it\nlo\\\nck\u00A0x"))
                .isEqualTo("1 + 2 + 3 lock x");
    }

    @Test
    void letsTheCommandLineWinOverTheFile() {
        assertThat(run("#define N 2\nN", Map.of("N", "5"), Map.of())).isEqualTo("5");
    }

    @Test
    void readsLocalHeadersAndIgnoresSystemOnes() {
        String text = "#include <sys/time.h>\n#include \"stdio.h\"\n#include \"b.h\"\n#include \"b.h\"\ny";
        assertThat(run(text, Map.of(), Map.of("b.h", "#pragma once\nx"))).isEqualTo("x y");
    }

    @Test
    void explainsBrokenDirectives() {
        assertThatThrownBy(() -> run("#include \"b.h\""))
                .hasMessageContaining("a.c:1:10")
                .hasMessageContaining("-I");
        assertThatThrownBy(() -> run("#if 1\nx")).hasMessageContaining("expected #endif");
        assertThatThrownBy(() -> run("#defnie N 1")).hasMessageContaining("Did you mean 'define'?");
        assertThatThrownBy(() -> run("#define F(a) a\nF(1, 2)")).hasMessageContaining("takes 1 argument, but has 2");
        assertThatThrownBy(() -> run("param int N = 3;\n#if N > 2\n#endif"))
                .hasMessageContaining("cannot see the param N");
    }

    @Test
    void stopsEndlessInclusionAndExpansion() {
        assertThatThrownBy(() -> run("#include \"b.h\"", Map.of(), Map.of("b.h", "#include \"b.h\"")))
                .hasMessageContaining("include itself");
        assertThatThrownBy(() -> run("#define D(x) x x x x\n" + "D(".repeat(20) + "1" + ")".repeat(20)))
                .hasMessageContaining("Macros expand to more than");
    }
}
