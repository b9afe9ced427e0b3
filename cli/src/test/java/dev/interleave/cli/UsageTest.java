package dev.interleave.cli;

import static dev.interleave.cli.Invocation.interleave;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    chekc bakery                           | Unknown command 'chekc'. Did you mean 'check'?
                    bakery                                 | Unknown command 'bakery'. Choose from: check
                    check bakrey                           | Did you mean 'bakery'?
                    check bakery --wrokers 2               | Unknown option '--wrokers'. Did you mean '--workers'?
                    check bakery --thread=2                | Did you mean '--threads'?
                    check --thread 2 bakery                | Did you mean '--threads'?
                    check bakery --property mutual         | Did you mean 'mutual-exclusion'?
                    check bakery --trace progres           | Did you mean 'progress'?
                    check bakery --trace non               | Did you mean 'none'?
                    check bakery --threads two             | --threads takes a whole number
                    check bakery --threads                 | '--threads'
                    check bakery peterson                  | Unexpected 'peterson'. Give one model
                    check bakery –threads 2                | Its dash is not ASCII
                    check bakery --json no/such/out.json   | its folder does not exist
                    check                                  | MODEL
                    show bakery --threads 2                | needs --asm
                    list zzz                               | Nothing in the catalogue mentions 'zzz'.
                    completion fish                        | Unknown shell 'fish'.
                    help chekc                             | 'chekc'
                    """)
    void explainsAMistakeAndExitsWithTwo(String commandLine, String message) {
        Invocation run = interleave((Object[]) commandLine.split(" ", -1));
        assertThat(run.err()).contains(message).doesNotContain("Exception", "\tat ");
        assertThat(run.out()).isEmpty();
        assertThat(run.exitCode()).isEqualTo(2);
    }

    @Test
    void showsTheCommandsWhenGivenNone() {
        Invocation run = interleave();
        assertThat(run.err()).contains("check", "list", "show");
        assertThat(run.exitCode()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "check --help", "list -h", "show --help", "help check", "completion -h"})
    void helpHasExamples(String commandLine) {
        Invocation run = interleave((Object[]) commandLine.split(" ", -1));
        assertThat(run.out()).contains("Usage:", "Examples:");
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void namesItsVersion() {
        Invocation run = interleave("--version");
        assertThat(run.out()).startsWith("interleave ").hasLineCount(1);
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void aCommandHasTheSameHelpHoweverItIsAskedFor() {
        assertThat(interleave("check", "--help")).isEqualTo(interleave("help", "check"));
    }

    @Test
    void ourOwnFaultExitsWithSeventyAndShowsWhere() {
        StringWriter err = new StringWriter();
        assertThat(Failures.report(new IllegalStateException("broken"), new PrintWriter(err)))
                .isEqualTo(70);
        assertThat(err.toString()).contains("The checker itself failed", "broken", "\tat ");
    }
}
