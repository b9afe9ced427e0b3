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
import dev.interleave.source.Includes;
import dev.interleave.source.SourceFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
            new Kind("locks in a loop", "", "for (int i = 0; i < 2; i++) {", "lock(m); x = #; unlock(m);", "}"));

    /** One step, so one JVM method if it would fit. From ten times the size it has thousands of instructions. */
    static final Kind ONE_METHOD = new Kind("one atomic step", "", "atomic {", "x = (x + y + #) % 7;", "}");

    /** Any word but the keywords and built-ins that the largest catalogue entry uses. */
    static final Pattern NAME = Pattern.compile("\\b(?!(?:atomic|await|bool|critical|daemon|enum|false|if|int|param"
            + "|remainder|return|thread|true|void|while)\\b)[A-Za-z_]\\w*");

    /** Milliseconds at 1, 10 and 100 times the size. */
    record Times(double one, double ten, double hundred) {
        static Times of(Kind kind, int unit, Consumer<SourceFile> work) {
            return new Times(
                    least(15, kind.ofLength(unit), work),
                    least(5, kind.ofLength(10 * unit), work),
                    least(2, kind.ofLength(100 * unit), work));
        }

        double tenfold() {
            return ten / one;
        }

        double hundredfold() {
            return hundred / one;
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.1f | %.1f | %.0f", one, tenfold(), hundredfold());
        }
    }

    public static void main(String[] arguments) {
        Model largest = Catalogue.entries().stream()
                .map(entry -> Model.fromCatalogue(entry.name()))
                .max(Comparator.comparingInt(model -> model.source().length()))
                .orElseThrow();
        int unit = largest.source().length();
        List<Kind> kinds = Stream.concat(KINDS.stream(), Stream.of(ONE_METHOD)).toList();
        for (Kind kind : kinds) {
            least(2, kind.ofLength(10 * unit), CompileTime::check); // warms up the JVM
        }
        System.out.printf(Locale.ROOT, "1x is %,d characters, the size of %s.%n%n", unit, largest.name());
        System.out.println(
                "| Model grows by | Compile 1x, ms | 10x / 1x | 100x / 1x | Check 1x, ms | 10x / 1x | 100x / 1x |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|");
        List<Times> compiling = new ArrayList<>();
        List<Times> checking = new ArrayList<>();
        for (Kind kind : kinds) {
            Times compile = Times.of(kind, unit, CompileTime::prepare);
            Times check = Times.of(kind, unit, CompileTime::check);
            System.out.println("| " + kind.name() + " | " + compile + " | " + check + " |");
            compiling.add(compile);
            checking.add(check);
        }
        System.out.println();
        double once = least(15, copies(largest, 1), CompileTime::prepare);
        double tenTimes = least(5, copies(largest, 10), CompileTime::prepare);
        System.out.printf(
                Locale.ROOT,
                "Compiling %s: %.1f ms, and %.1f times as long for ten copies in one file%n",
                largest.name(),
                once,
                tenTimes / once);
        summarize("Compiling at ten times the size", compiling, Times::tenfold);
        summarize("Compiling at a hundred times the size", compiling, Times::hundredfold);
        Times oneMethod = checking.get(kinds.indexOf(ONE_METHOD));
        System.out.printf(
                Locale.ROOT,
                "Checking a step too large for one JVM method: %.0f ms at 10x, and %.1f times as long at 100x%n",
                oneMethod.ten(),
                oneMethod.hundred() / oneMethod.ten());
    }

    /** Each copy has names, and so variables and threads, of its own. */
    static String copies(Model model, int count) {
        return IntStream.range(0, count)
                .mapToObj(copy -> NAME.matcher(model.source()).replaceAll("$0_" + copy))
                .collect(Collectors.joining());
    }

    static void summarize(String what, List<Times> times, ToDoubleFunction<Times> ratio) {
        double[] ratios = times.stream().mapToDouble(ratio).sorted().toArray();
        double median = (ratios[(ratios.length - 1) / 2] + ratios[ratios.length / 2]) / 2;
        System.out.printf(
                Locale.ROOT,
                "%s: %.1f times as long (median), %.1f at worst%n",
                what,
                median,
                ratios[ratios.length - 1]);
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

    static double milliseconds(String text, Consumer<SourceFile> work) {
        SourceFile file = new SourceFile("generated.c", text);
        long start = System.nanoTime();
        work.accept(file);
        return (System.nanoTime() - start) / 1e6;
    }
}
