package dev.interleave.specs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interleave.Checker;
import dev.interleave.Engine;
import dev.interleave.InputException;
import dev.interleave.Model;
import dev.interleave.Options;
import dev.interleave.Property;
import dev.interleave.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** How a program gets its arguments, and when its errors are reported. */
class ProgramsTest {
    /** The body of main is on line 3. */
    private static String program(String declarations, String body) {
        return declarations + "\nvoid *idle(void *arg) { return arg; } int main(int argc, char **argv, char **envp) {\n"
                + body + "\npthread_t t; pthread_create(&t, 0, idle, 0); }";
    }

    private static void assertPasses(String source, Options options) {
        Checker.check(Model.of("job.c", source), options).assertHolds(Property.ASSERTIONS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            extern int g; int *p = &g; int g = no;       | assert(*p == 0);                           | 'no' is not declared
            int g = 1; int *p = &g; int g = 2;           | assert(*p == 1);                           | already declared
            void f() {} void (*p)() = f; void f() { ; }  | p();                                       | already declared
            int unused;                                  | goto in; static int s = no; in: argc = s;  | 'no' is not declared
            """)
    void noPointerOrJumpGetsPastABrokenDeclaration(String declarations, String body, String message) {
        assertThatThrownBy(() -> assertPasses(program(declarations, body), Options.defaults()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            extern int g;               | assert(g == 0);
            extern int g; extern int g; | assert(g == 0);
            extern int g; int *p = &g;  | assert(*p == 0);
            extern int g;               | { extern int g; assert(g == 0); }
            """)
    void aVariableOfAnotherFileIsNotTakenToBeZero(String declarations, String body) {
        assertThatThrownBy(() -> assertPasses(program(declarations, body), Options.defaults()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'g' is extern, and is never defined");
        assertPasses(program(declarations, ""), Options.defaults());
        assertPasses(program(declarations + " int g;", body), Options.defaults());
    }

    @ParameterizedTest
    @EnumSource
    void mainGetsItsNameAndArguments(Engine engine) {
        assertPasses(
                program(
                        "",
                        "assert(argc == 3 && !strcmp(argv[0], \"job\") && !strcmp(argv[1], \"-n\") && !*argv[2] && !argv[3] && !*envp);"),
                Options.defaults().withEngine(engine).withArgs("-n", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                                          | launch(argc);           | 3 | 'launch'
            int helper(int);              | argc = helper(1);       | 3 | 'helper'
                                          | asm("syscall");         | 3 | Inline assembly
                                          | argc = missing;         | 3 | 'missing' is not declared
            struct unheard_of address;    | address.port = 80;      | 1 | unheard_of
            void f() { launch()->x = 1; } | f();                    | 1 | 'launch'
                                          | goto in; if (no) in: ;  | 3 | 'no' is not declared
                                          | fopen("log", "w");      | 3 | has no files
                                          | fork();                 | 3 | has no processes
            void end(int *p) {}           | int __attribute__((cleanup(end))) x; | 3 | 'cleanup'
            """)
    void anErrorCountsOnlyIfARunReachesIt(String declarations, String statement, int line, String named) {
        String before = declarations == null ? "" : declarations;
        String source = program(before + " void unused() { " + statement + " }", "if (argc > 1) { " + statement + " }");
        for (Engine engine : Engine.values()) {
            Options options = Options.defaults().withEngine(engine);
            assertPasses(source, options);
            assertThatThrownBy(() -> assertPasses(source, options.withArgs("go")))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("job.c:" + line + ":", named);
        }
    }

    @Test
    void aTreeOfCallsIsNotInlinedInFull() {
        String tree = IntStream.range(0, 30)
                .mapToObj(i ->
                        "int f%d(int a) { int b[] = {a}; return a < 0 ? f%d(a) : f%<d(a) + b[0]; }".formatted(i + 1, i))
                .collect(Collectors.joining(" ", "int f0(int a) { return a; } ", ""));

        assertPasses(program(tree, "assert(f30(argc + 1) == 62);"), Options.defaults());
    }

    @Test
    void aBlockIsNamedAfterItsVariableOrItsStruct() {
        String source = program(
                "struct node { int key; } *p; int *ring; void *get(int n) { return malloc(n); }",
                "p = get(4); ring = (int *) get(8); p->key = ring[1] = 1; assert(0);");

        assertThat(Model.of("job.c", source).assembly(Options.defaults()))
                .containsPattern("ALLOC r\\d+, node,")
                .containsPattern("ALLOC r\\d+, ring\\b");
    }

    @ParameterizedTest
    @CsvSource({
        "check FILE --stdin 7 -- -x 2, 0",
        "check FILE --stdin 8 -- -x 2, 1",
        "check FILE --stdin 7 2, 2",
        "check peterson -- 2, 2"
    })
    void theCommandLinePassesArgumentsAndInput(String command, int exitCode, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("job.c"),
                program("", "assert(getchar() == '7' && argv[1][1] == 'x' && *argv[2] == '2');"));
        String[] words = command.split(" ", -1);
        words[1] = words[1].replace("FILE", file.toString());
        StringWriter printed = new StringWriter();
        PrintWriter writer = new PrintWriter(printed);

        assertThat(Main.run(writer, writer, words)).as(printed::toString).isEqualTo(exitCode);
    }
}
