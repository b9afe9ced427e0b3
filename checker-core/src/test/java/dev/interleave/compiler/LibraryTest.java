package dev.interleave.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.Checker;
import dev.interleave.Model;
import dev.interleave.Options;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.source.Includes;
import dev.interleave.source.SourceFile;
import dev.interleave.syntax.Definition;
import dev.interleave.syntax.LibrarySource;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LibraryTest {
    private static List<Instruction> compile(String text) {
        return Compiler.compile(new SourceFile("p.c", text), Includes.none(), Map.of(), OptionalInt.empty())
                .program()
                .routines()
                .get(0)
                .code();
    }

    private static boolean isFunction(String name) {
        return LibrarySource.definition(name, Map.of(), Predeclared.typeNames()).orElse(null)
                instanceof Definition.Function;
    }

    /** A program's errors are put off until a run reaches them, so a mistake in the library could hide for long. */
    @ParameterizedTest
    @ValueSource(strings = {"", "pthread_cancel|pthread_cleanup_push|.*_settype|.*key_create|tss_create|atexit|perror"})
    void everyFunctionCompilesAtThePlaceOfItsCall(String leftOut) {
        String calls = LibrarySource.names().stream()
                .filter(name -> !name.matches("__[a-z].*|__VERIFIER_atomic.*|" + leftOut) && isFunction(name))
                .sorted()
                .map(name -> "if (x) " + name + "(x, x, x, x, x);\n")
                .collect(Collectors.joining());

        List<Instruction> code = compile("long x; int main(void) {\n" + calls + "}");

        assertThat(code)
                .map(Instruction::position)
                .filteredOn(LibrarySource::contains)
                .isEmpty();
        assertThat(code)
                .filteredOn(instruction -> instruction.opcode() == Opcode.UNSUPPORTED)
                .map(Instruction::text)
                .allMatch(text -> text.matches(
                        "(Asynchronous|The conversion '%n'|This conversion|A width|A system|Reading an infinity).*"));
    }

    @Test
    void aPlainMutexAndAKnownFormatAreOneInstructionEach() {
        List<Instruction> code = compile("""
                pthread_mutex_t m;
                int main(void) { pthread_mutex_lock(&m); printf("%s %d\\n", "n", 1); }
                """);

        assertThat(code)
                .filteredOn(instruction -> instruction.opcode() != Opcode.MOV)
                .map(instruction -> instruction.opcode() + " " + instruction.addresses() + instruction.text())
                .startsWith("LOCK [m]", "PRINT []n %d\n", "EXIT []");
    }

    @ParameterizedTest
    @ValueSource(strings = {"seq_cst", "acq_rel"})
    void theReportSaysWhenAnOrderIsWeaker(String order) {
        Model model = Model.of(
                "p.c",
                "atomic_int n; int main(void) { atomic_fetch_add_explicit(&n, 1, memory_order_" + order + "); }");

        boolean noted = Checker.check(model, Options.defaults()).assumptions().stream()
                .anyMatch(sentence -> sentence.contains("memory order"));

        assertThat(noted).isEqualTo(!order.equals("seq_cst"));
    }
}
