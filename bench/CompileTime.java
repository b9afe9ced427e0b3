import dev.interleave.Catalogue;
import dev.interleave.Checker;
import dev.interleave.Model;
import dev.interleave.Options;
import dev.interleave.Reduction;
import dev.interleave.Verdict;
import dev.interleave.analysis.Facts;
import dev.interleave.codegen.CompiledStepper;
import dev.interleave.codegen.Outline;
import dev.interleave.codegen.Plan;
import dev.interleave.codegen.Ranges;
import dev.interleave.compiler.Compiler;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Program;
import dev.interleave.reduction.Independence;
import dev.interleave.reduction.Symmetry;
import dev.interleave.source.DeepStack;
import dev.interleave.source.Includes;
import dev.interleave.source.SourceFile;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Prints how the time before the search grows with the size of a model. See README.md. */
public class CompileTime {
    /** A kind of model. It grows by a declaration and a statement at a time, in which {@code #} is their number. */
    record Kind(String name, String declaration, String opening, String statement, String closing) {
        String ofLength(int characters) {
            StringBuilder declarations = new StringBuilder("int x, y; mutex m;\n");
            StringBuilder body = new StringBuilder();
            for (int i = 0; declarations.length() + body.length() < characters; i++) {
                declarations.append(declaration.replace("#", Integer.toString(i)));
                body.append(statement.replace("#", Integer.toString(i))).append('\n');
            }
            return declarations + "void work() { " + opening + "\n" + body + closing + " }\n"
                    + "thread A { work(); }\nthread B { assert(x >= 0); y = 0; }\n";
        }
    }

    static final List<Kind> KINDS = List.of(
            new Kind("straight function", "", "", "x = y + #;", ""),
            new Kind("branches", "", "", "if (y == #) x = 1; else x = 2;", ""),
            new Kind("early returns", "", "", "if (y > #) return;", ""),
            new Kind("switch cases", "", "switch (y) {", "case #: x = #; break;", "}"),
            new Kind("loops", "", "", "for (int i = 0; i < 30; i++) assert(i != 30 + #);", ""),
            new Kind("functions", "void f#(int a) { x = a + y; }\n", "", "f#(#);", ""),
            new Kind("globals", "int g#;\n", "", "g# = y;", ""),
            new Kind("locals", "", "", "int a# = y; if (y > #) goto end#; x = a#; end#:;", ""),
            new Kind("locks in a loop", "", "for (int i = 0; i < 2; i++) {", "lock(m); x = #; unlock(m);", "}"),
            new Kind("one atomic step", "", "atomic {", "x = (x + y + #) % 7;", "}"));

    static final int[] SCALES = {1, 10, 100};

    public static void main(String[] arguments) {
        int unit = Catalogue.entries().stream()
                .mapToInt(entry -> Model.fromCatalogue(entry.name()).source().length())
                .max()
                .orElseThrow();
        List<Kind> kinds = KINDS.stream()
                .filter(kind -> arguments.length == 0 || Stream.of(arguments).anyMatch(kind.name()::startsWith))
                .toList();
        for (int round = 0; round < 3; round++) {
            kinds.forEach(kind -> milliseconds(kind.ofLength(10 * unit), CompileTime::prepare));
        }
        System.out.printf("1x is %,d characters. Times are milliseconds of CPU.%n%n", unit);
        System.out.println("| Model grows by | 1x | 10x | 100x | 10x / 1x | 100x / 10x | Whole check, 100x / 10x |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|");
        for (Kind kind : kinds) {
            double[] before = new double[SCALES.length];
            double[] whole = new double[SCALES.length];
            for (int i = 0; i < SCALES.length; i++) {
                String text = kind.ofLength(SCALES[i] * unit);
                before[i] = least(i < 2 ? 3 : 2, text, CompileTime::prepare);
                whole[i] = least(1, text, CompileTime::check);
            }
            System.out.printf(
                    "| %s | %.1f | %.0f | %.0f | %.1f | %.1f | %.1f |%n",
                    kind.name(),
                    before[0],
                    before[1],
                    before[2],
                    before[1] / before[0],
                    before[2] / before[1],
                    whole[2] / whole[1]);
        }
    }

    /** All that comes before the search. */
    static void prepare(SourceFile file) {
        Program program = Compiler.compile(file, Includes.none(), Map.of(), OptionalInt.empty())
                .program();
        Facts facts = new Facts(new Machine(program));
        Plan plan = new Plan(Plan.Detail.SAFETY, Reduction.ALL, Set.of());
        CompiledStepper stepper = new CompiledStepper(facts, plan);
        Ranges ranges = new Ranges(facts.machine(), plan, stepper.initialState());
        stepper.describe(ranges);
        List<Outline> outlines = stepper.outlines();
        Independence.of(facts, plan, outlines);
        Symmetry.of(facts, plan, outlines, stepper.initialState());
        stepper.bind(ranges.layout());
    }

    static void check(SourceFile file) {
        Verdict verdict = Checker.check(
                        Model.of(file.name(), file.text()), Options.defaults().withWorkers(1))
                .verdict();
        if (verdict != Verdict.HOLDS) {
            throw new IllegalStateException("The verdict is " + verdict);
        }
    }

    static double least(int rounds, String text, Consumer<SourceFile> work) {
        return DoubleStream.generate(() -> milliseconds(text, work))
                .limit(rounds)
                .min()
                .orElseThrow();
    }

    /** The compiler would start a thread of its own if it were not on one already. */
    static double milliseconds(String text, Consumer<SourceFile> work) {
        SourceFile file = new SourceFile("generated.c", text);
        return DeepStack.read(file, () -> {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            work.accept(file);
            return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
        });
    }
}
