package dev.interleave;

import static dev.interleave.Generated.model;
import static dev.interleave.Generated.nested;
import static dev.interleave.Generated.numbered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interleave.source.Limits;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The limits of docs/limits.md that are met before the search. */
class InputLimitsTest {
    /** A text that grows with a number, a number that fits, and one that does not. */
    record Growing(String name, int fits, int tooLarge, String refusal, IntFunction<String> text) {
        Model of(int size) {
            return Model.of(name, text.apply(size));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private static Growing deep(String name, IntFunction<String> text) {
        return new Growing(name, 990, 1_001, "more than 1,000 levels", text);
    }

    private static Growing deepType(String name, String typedef) {
        return new Growing(
                name,
                256,
                257,
                "type is nested more than 256",
                n -> model("typedef int t0;" + numbered(typedef, n) + "t" + n + " v;", ""));
    }

    private static Growing doubling(String name, String typedef) {
        return new Growing(
                name,
                10,
                16,
                "more than 65,536 members",
                n -> model("typedef struct { } t0;" + numbered(typedef, n) + "t" + n + " v;", ""));
    }

    static Stream<Growing> inputs() {
        return Stream.of(
                deep("parentheses.c", n -> model("", "x = " + nested("(", "1", ")", n) + ";")),
                deep("blocks.c", n -> model("", nested("{", "x = 1;", "}", n))),
                deep("declarator.c", n -> model("int " + nested("(", "p", ")", n) + ";", "")),
                deep("initialiser.c", n -> model("int p = " + nested("{", "1", "}", n) + ";", "")),
                deep("sum.c", n -> model("", "int a = 1; x = " + "a + ".repeat(n) + "a;")),
                deep("else-if.c", n -> model("", "int a = y;" + numbered("if (a == @) x = 1; else ", n) + "x = 2;")),
                deep("condition.c", n -> model("#if " + nested("(", "1", ")", n) + "\n#endif", "")),
                new Growing(
                        "long-condition.c",
                        4_999,
                        5_000,
                        "more than 10,000 tokens",
                        n -> model("#if " + "1, ".repeat(n) + "1\n#endif", "")),
                new Growing(
                        "calls.c",
                        1_900,
                        2_001,
                        "more than 4,000 levels",
                        n -> model("void f0() { x = 1; }" + numbered("void f$() { f@(); }\n", n), "f" + n + "();")),
                deepType("pointers.c", "typedef t@ *t$;"),
                deepType("arrays.c", "typedef t@ t$[1];"),
                deepType("structs.c", "typedef struct { t@ a; } t$;"),
                doubling("struct-pairs.c", "typedef struct { t@ a, b; } t$;"),
                doubling("union-pairs.c", "typedef union { t@ a, b; } t$;"),
                doubling("function-pairs.c", "typedef void (*t$)(t@, t@);"),
                new Growing(
                        "tokens.c",
                        499_900,
                        500_001,
                        "more than 500,000 tokens",
                        n -> model("#if 0\n" + ";".repeat(n) + "\n#endif", "")),
                new Growing("name.c", 1_024, 1_025, "longer than 1,024", n -> model("int " + "a".repeat(n) + ";", "")),
                new Growing(
                        "macro-chain.c",
                        255,
                        256,
                        "Macros are nested more than 256",
                        n -> model("#define m0 1\n" + numbered("#define m$ m@\n", n), "x = m" + n + ";")),
                new Growing(
                        "macro-arguments.c",
                        256,
                        257,
                        "Macros are nested more than 256",
                        n -> model("#define F(a) a", "x = " + nested("F(", "1", ")", n) + ";")),
                new Growing(
                        "macro-pairs.c",
                        12,
                        200,
                        "more than 500,000 tokens",
                        n -> model("#define m0\n" + numbered("#define m$ m@ m@\n", n), "m" + n)),
                new Growing(
                        "pasting.c",
                        10,
                        11,
                        "longer than 1,024",
                        n -> model(
                                "#define P(a) a ## a\n#define E(a) P(a)\nint " + nested("E(", "a", ")", n) + ";", "")),
                new Growing(
                        "stringizing.c",
                        12,
                        60,
                        "more than 500,000 tokens",
                        n -> model("#define S(a) #a\n#define E(a) S(a)", "printf(" + nested("E(", "a", ")", n) + ");")),
                new Growing(
                        "range.c",
                        999,
                        4_000_000,
                        "more than 250,000 values",
                        n -> model("int a[] = {[0 ... " + n + "] = 1};", "")),
                new Growing(
                        "global.c",
                        100_000,
                        Limits.CELLS - 1,
                        "4,194,304 cells",
                        n -> model("int a[" + n + "];", "a[y] = 1;")),
                new Growing(
                        "locals.c",
                        1_000,
                        70_000,
                        "4,194,304 cells",
                        n -> "thread T(int i : 60) { int a[" + n + "]; }"),
                new Growing("threads.c", 60, 61, "from 0 to 60", n -> "thread T(int i : " + n + ") { }"),
                new Growing(
                        "shape.asm",
                        256,
                        257,
                        "nested more than 256",
                        n -> ".shared v " + nested("{a ", "i32", "}", n) + "\n.thread A"),
                new Growing(
                        "code.asm",
                        1_000,
                        250_001,
                        "more than 250,000 instructions",
                        n -> ".thread A\n" + "FENCE\n".repeat(n)),
                new Growing(
                        "registers.asm",
                        100,
                        4_500,
                        "the limit is 10,000,000",
                        n -> ".thread A\n" + numbered("ADD r@, #1\n", n)));
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void checksWhatFitsFromAThreadWithASmallStack(Growing input) {
        Verdict verdict = CompletableFuture.supplyAsync(
                        () -> Checker.check(input.of(input.fits())).verdict(),
                        task -> new Thread(null, task, "caller", 256 << 10).start())
                .join();
        assertThat(verdict).isEqualTo(Verdict.HOLDS);
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void refusesWhatDoesNotAtItsPlace(Growing input) {
        assertRefused(() -> Checker.check(input.of(input.tooLarge())), input.refusal());
    }

    @Test
    void aLimitIsNotPutOffUntilARunReachesIt() {
        String chain = "void f0() { }" + numbered("void f$() { f@(); }\n", 2_001);
        assertRefused(() -> Checker.check(Model.of("m.c", Generated.program(chain, "if (x) f2001();"))), "levels deep");
    }

    @Test
    void boundsHeaders(@TempDir Path folder) throws IOException {
        for (int i = 0; i < 64; i++) {
            Files.writeString(folder.resolve("chain" + i + ".h"), i == 0 ? "" : "#include \"chain" + (i - 1) + ".h\"");
        }
        Files.writeString(folder.resolve("chain64.h"), "#include \"chain63.h\"");
        Files.writeString(folder.resolve("blank.h"), " ".repeat(6 << 20));
        Options options = Options.defaults().withInclude(folder);
        IntFunction<Model> chain = n -> Model.of("m.c", model("#include \"chain" + n + ".h\"", ""));

        assertThat(Checker.check(chain.apply(63), options).verdict()).isEqualTo(Verdict.HOLDS);
        assertRefused(() -> Checker.check(chain.apply(64), options), "more than 64 deep");
        assertRefused(
                () -> Checker.check(Model.of("m.c", "#include \"chain0.h\"\n".repeat(10_001)), options),
                "10,000 times");
        assertRefused(
                () -> Checker.check(Model.of("m.c", "#include \"blank.h\"\n".repeat(3)), options), "larger than 16 MB");
    }

    @Test
    void refusesAHugeFileByItsSize(@TempDir Path folder) throws IOException {
        Path huge = folder.resolve("huge");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(Limits.REPORT_BYTES + 1L);
        }
        assertThatThrownBy(() -> Model.load(huge)).hasMessageContaining("limit of 16 MB");
        assertThatThrownBy(() -> Replayer.replay(huge)).hasMessageContaining("limit of 256 MB");
        assertRefused(
                () -> Checker.check(
                        Model.of("m.c", "#include \"huge\""), Options.defaults().withInclude(folder)),
                "limit of 16 MB");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void stopsReadingAnEndlessFile() {
        assertThatThrownBy(() -> Model.load(Path.of("/dev/zero"))).hasMessageContaining("limit of 16 MB");
    }

    private static void assertRefused(ThrowingCallable action, String message) {
        assertThatThrownBy(action)
                .isInstanceOfSatisfying(
                        InputException.class,
                        refusal -> assertThat(refusal.diagnostics())
                                .singleElement()
                                .satisfies(error -> {
                                    assertThat(error.message()).contains(message);
                                    assertThat(error.line()).isPositive();
                                    assertThat(error.column()).isPositive();
                                    assertThat(error.toString()).hasSizeLessThan(1_000);
                                }));
    }
}
