package dev.interleave.cli;

import dev.interleave.Diagnostic;
import dev.interleave.InputException;
import dev.interleave.Options;
import dev.interleave.Spec;
import dev.interleave.SpecCheck;
import dev.interleave.TextStyle;
import dev.interleave.Verdict;
import dev.interleave.cli.CheckRun.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = "Compare models with the answers that specs expect.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Every expectation is met.",
            "1:One is not, or its answer is unknown.",
            "2:A spec, a model or the command is wrong.",
            "70:The checker itself failed."
        },
        footer = {
            "  interleave verify locks.json",
            "  interleave verify specs --junit results.xml",
            "  interleave verify specs --engine reference --timeout 60"
        })
final class VerifyCommand extends Subcommand {
    private static final String INDENT = "    ";

    @Parameters(
            paramLabel = "SPEC|DIR",
            arity = "1..*",
            description = "A spec, or a folder with specs (*.json) in or below it.")
    List<Path> specs = new ArrayList<>();

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write the results as JUnit XML.")
    @Nullable
    String junit;

    @Mixin
    SearchArguments searchArguments = new SearchArguments();

    @Override
    public Integer call() {
        Options overrides = searchArguments.options();
        List<SpecCheck> checks = specs.stream()
                .flatMap(path -> Spec.load(path).checks().stream())
                .map(check -> check.overriddenBy(overrides))
                .toList();
        Optional<OutputFile> junitFile = Optional.ofNullable(junit).map(name -> junitFile(name, checks));

        List<CheckRun> runs = runAll(checks);

        out().print("\n" + summary(runs) + "\n");
        junitFile.ifPresent(file -> file.write(JUnitXml.render(runs)));
        if (CheckRun.count(runs, Status.ERROR) > 0) {
            return ExitCode.BAD_INPUT;
        }
        return CheckRun.count(runs, Status.PASSED) < runs.size() ? ExitCode.VIOLATED : ExitCode.OK;
    }

    private static OutputFile junitFile(String name, List<SpecCheck> checks) {
        OutputFile file = OutputFile.named(name);
        // As in `verify --junit a.json b.json`, where the option's own file name was left out.
        if (name.endsWith(".json")) {
            throw new InputException("--junit writes XML, and '" + name + "' is the name of a spec.");
        }
        file.requireDistinctFrom(checks.stream()
                .flatMap(check -> Stream.concat(Stream.of(check.file()), check.model().path().stream()))
                .toList());
        return file;
    }

    private List<CheckRun> runAll(List<SpecCheck> checks) {
        TextStyle style = TextStyle.defaults().withWidth(Terminal.width() - INDENT.length());
        Set<Diagnostic> warned = new HashSet<>();
        List<CheckRun> runs = new ArrayList<>();
        for (SpecCheck check : checks) {
            if (Thread.currentThread().isInterrupted()) {
                runs.add(CheckRun.skipped(check));
                continue;
            }
            CheckRun run = ProgressLine.during(err(), control -> CheckRun.of(check, style, control));
            run.warnings().stream().filter(warned::add).forEachOrdered(err()::println);
            print(run);
            runs.add(run);
        }
        return runs;
    }

    private void print(CheckRun run) {
        TextStyle style = TextStyle.defaults().withColour(Terminal.showsColour());
        String label = switch (run.status()) {
            case PASSED -> style.paint(Verdict.HOLDS, "ok     ");
            case FAILED -> style.paint(Verdict.VIOLATED, "FAIL   ");
            case ERROR, SKIPPED -> style.paint(Verdict.UNKNOWN, "ERROR  ");
        };
        String check =
                run.status() == Status.PASSED ? run.check().name() : run.check().toString();
        out().print(label + TextStyle.printable(check) + "\n");
        if (run.status() != Status.PASSED) {
            TextStyle.printable(run.details())
                    .lines()
                    .forEach(line -> out().print((INDENT + line).stripTrailing() + "\n"));
            out().print("\n");
        }
        out().flush();
    }

    private static String summary(List<CheckRun> runs) {
        long failed = CheckRun.count(runs, Status.FAILED);
        long errors = CheckRun.count(runs, Status.ERROR);
        long skipped = CheckRun.count(runs, Status.SKIPPED);
        return runs.size() + (runs.size() == 1 ? " check: " : " checks: ") + CheckRun.count(runs, Status.PASSED)
                + " passed" + (failed > 0 ? ", " + failed + " failed" : "")
                + (errors > 0 ? ", " + errors + " could not be run" : "")
                + (skipped > 0 ? ", " + skipped + " skipped after the interruption" : "") + ".";
    }
}
