package dev.interleave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each {@code ^} marks a mistake. There must be one error for each, on its line, and no other. */
class SeveralErrorsTest {
    private static final Pattern TOKEN = Pattern.compile("//.*|\\w+|[^\\w\\s]+");

    @ParameterizedTest
    @ValueSource(strings = {"""
            param int N = 2^
            ^boool flag[N];
            int turn;
            void enter(int i) {
                flag[i] = true^
                turn = 1 - i^
                while (^trun == i);
            }
            thread P(int i : N) {
                while (true^ {
                    ^enter(i, 1);
                    critical { trun++; }
                    turn = ^= 0;
                    flag[i] = false;
                }
            }
            invariant ^tunr < 2;
            """, """
            int x;
            thread A {
                while (x == 0) {
                    x = ^y;
                        x = 0;
            ^}
            thread B {
                if (x == 1)^
                    x = 2;
                    x = ^z;
                }
            }
            """, """
            void twice(int n) { n = ^m; }
            thread A { twice(1); twice(2); }
            thread B { twice(3); }
            """, """
            struct Node { ^itn value; struct Node *next; };
            struct Node first;
            enum { IDLE, BUSY = ^NOTHING, DONE };
            thread A {
                first.value = DONE;
                int a = 1, b ^c, d;
                d = a + b + c;
                ^remainder();
            }
            """, """
            monitor M {
                int items^
                condition filled;
                void put(int n ^{ items += n; signal(filled); }
                void take() { wait(^filed); }
                void peek(int ^= 1) { }
            }
            thread A { M.put(1); M.peek(2); M.^tkae(); }
            """, """
            #define SIZE 3;
            int a[^SIZE];
            int b[SIZE];
            thread A { a[0] = b[SIZE]; }
            """, """
            #^inclde <stdio.h>
            #^pragma interleave critcal
            thread A {
                if (^ready) {
                    ^break;
                }
            }
            """, """
            int x;
            thread A {
                if (x > 0 ^and x < 3) x ^:= 1;
                else x = 2;
                do x = ^;
                while (x);
                ^cobegin x = 1; coend
                x = = 1;
            }
            """, """
            int x;
            thread A {
                x = 1;
                ^}
            }
            """, """
            #include <pthread.h>
            int count;
            void *work(void *argument) {
                count++^
                return ^cuont;
            }
            int main(void) {
                ^pthraed_t t;
                pthread_create(&t, NULL, work, NULL);
                ^pthread_jion(t, NULL);
            }
            """})
    void givesOneErrorForEachMistake(String marked) {
        List<String> lines = marked.lines().toList();
        List<Integer> expected = IntStream.rangeClosed(1, lines.size())
                .filter(line -> lines.get(line - 1).contains("^"))
                .boxed()
                .toList();
        List<Diagnostic> found = errors("m.c", marked.replace("^", ""));
        assertThat(found.stream().map(Diagnostic::line)).as("%s", found).isEqualTo(expected);
    }

    @Test
    void saysWhichBlockIsNotClosed() {
        assertThat(errors("m.c", "int x;\nthread A {\n  if (x) {\n    x = 1;\n  x = 2;\n}\nthread B { }"))
                .singleElement()
                .extracting(Diagnostic::message)
                .isEqualTo("Expected '}' to close the block from line 3, but found 'x'.");
    }

    @Test
    void stopsAtTheFirstErrorIfIndentationDoesNotExplainTheBraces() {
        assertThat(errors("m.c", "int x;\nthread A {\nif (x) {\nx = 1;\n}\nthread B {\nx = = 1;\n}"))
                .hasSize(1);
    }

    @Test
    void stopsAfterTwentyAndSaysSo() {
        List<Diagnostic> found = errors("m.c", "thread A {\n" + "= 1 +;\nself();\n".repeat(50) + "}");
        assertThat(found).hasSize(21);
        assertThat(found.get(20).message()).contains("more errors");
    }

    @Test
    void aLostTokenRarelyGivesMoreThanOneError() {
        int refused = 0;
        int cascades = 0;
        for (String name : List.of("peterson", "bakery", "buffer-conditions", "philosophers")) {
            String text = Model.fromCatalogue(name).source();
            for (MatchResult token : TOKEN.matcher(text).results().toList()) {
                int count = errors("m.c", text.substring(0, token.start()) + " " + text.substring(token.end()))
                        .size();
                refused += count > 0 ? 1 : 0;
                cascades += count > 1 ? 1 : 0;
            }
        }
        assertThat(refused).isGreaterThan(300);
        assertThat(cascades).isLessThan(refused / 25);
    }

    @Test
    void theAssemblerGoesOnAfterALineThatItCannotRead() {
        assertThat(errors("m.asm", ".thread A\nPRINT \"a\n• HALT\nLOAD r1, y\n"))
                .extracting(Diagnostic::line)
                .containsExactly(2, 3, 4);
    }

    @Test
    void theAssemblerNamesEachMissingLabelOnce() {
        assertThat(errors("m.asm", ".thread A\nJMP a\nJMP b\nJMP a\n.thread B\nJMP a\n"))
                .extracting(Diagnostic::line)
                .containsExactly(2, 3, 6);
    }

    @Test
    void theAssemblerGoesOnAtTheNextInstruction() {
        assertThat(
                        errors(
                                "m.asm",
                                ".shared x i32\n.thread A\nagain: LAOD r1, x\nSTORE y, r1\nSTORE y, r1\nJMP again\n.thread B\nADD r1,"))
                .extracting(Diagnostic::line)
                .containsExactly(3, 4, 8);
    }

    @Test
    void aSpecListsItsMistakesInOrder(@TempDir Path folder) throws IOException {
        Path spec = Files.writeString(folder.resolve("spec.json"), """
                {"format": 1, "checks": [
                  {"model": "decker", "expect": {"progress": "holds"}},
                  {"modle": "dekker", "expect": {"progress": "holds"}},
                  {"model": "dekker",
                   "options": {"thread": 2,
                               "memory": "tos"},
                   "expect": {"progres": "holds",
                              "mutual-exclusion": "hold"}}]}
                """);
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> Spec.load(spec))
                .satisfies(error -> assertThat(error.diagnostics())
                        .extracting(Diagnostic::line)
                        .containsExactly(2, 3, 5, 6, 7, 8));
    }

    private static String program(String main) {
        return """
                #include <pthread.h>
                int count;
                struct pair { int first; } both;
                void *work(void *argument) { return 0; }
                void unused(void) { both.frist = 1; }
                void foreign(void) { struct sockaddr_in a; a.sin_port = fork() + SOCK_STREAM; }
                int main(void) { pthread_t t; pthread_create(&t, 0, work, 0);
                """ + main + "}";
    }

    @Test
    void aMisspeltNameThatNoRunReachesIsAWarning() {
        Report report = Checker.check(Model.of("p.c", program("if (count) cuont++;")));
        assertThat(report.verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(report.warnings()).extracting(Diagnostic::line).containsExactly(5, 8);
    }

    @Test
    void aRunThatReachesOneMisspeltNameReportsThemAll() {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> Checker.check(Model.of("p.c", program("cuont++;\npthread_jion(t, 0);"))))
                .satisfies(error -> assertThat(error.diagnostics())
                        .extracting(Diagnostic::line)
                        .containsExactly(5, 8, 9));
    }

    @Test
    void anArgumentLeftOutInAProgramIsAWarningAndUndefinedWhereItIsUsed() {
        Report report = Checker.check(Model.of("p.c", program("pthread_join(t);")));
        assertThat(report.warnings())
                .extracting(Diagnostic::message)
                .contains("'pthread_join' takes 2 arguments, but has 1 here.");
        assertThat(report.result(Property.DEFINED_BEHAVIOR).orElseThrow().verdict())
                .isEqualTo(Verdict.VIOLATED);
    }

    private static List<Diagnostic> errors(String name, String text) {
        try {
            Model.of(name, text).assembly(Options.defaults());
            return List.of();
        } catch (InputException error) {
            return error.diagnostics();
        }
    }
}
