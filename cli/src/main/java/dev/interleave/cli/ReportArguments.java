package dev.interleave.cli;

import dev.interleave.Model;
import dev.interleave.SearchControl;
import dev.interleave.SearchReport;
import dev.interleave.TextStyle;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a report is laid out, and where it goes. */
final class ReportArguments {
    private static final String STANDARD_OUTPUT = "-";

    @Option(names = "--instructions", description = "Show every machine instruction in traces.")
    boolean instructions;

    @Option(
            names = "--json",
            paramLabel = "FILE",
            description = "Also write the report as JSON. With -, print it in place of the text.")
    @Nullable
    String json;

    @Option(
            names = "--html",
            paramLabel = "FILE",
            description = "Also write the report as a page, on which its runs can be stepped through.")
    @Nullable
    String html;

    TextStyle style() {
        return Terminal.style().withInstructions(instructions);
    }

    /** Runs a search, but only once its report is known to have somewhere to go, and delivers that. */
    <R extends SearchReport> R deliver(
            Model model, Function<SearchControl, R> search, TextStyle style, Subcommand command) {
        files().forEach(file -> file.requireDistinctFrom(model.path().stream().toList()));

        R report = ProgressLine.during(command.err(), search);

        report.warnings().forEach(command.err()::println);
        command.out().print(STANDARD_OUTPUT.equals(json) ? report.toJson() : report.toText(style));
        command.out().flush();
        files().forEach(file -> file.requireDistinctFrom(sourcesOf(report)));
        jsonFile().ifPresent(file -> file.write(report.toJson()));
        htmlFile().ifPresent(file -> file.write(report.toHtml()));
        return report;
    }

    /** Those that are to be written. */
    List<OutputFile> files() {
        jsonFile().ifPresent(other -> htmlFile().ifPresent(other::requireApartFrom));
        return Stream.concat(jsonFile().stream(), htmlFile().stream()).toList();
    }

    static List<Path> sourcesOf(SearchReport report) {
        return report.sources().keySet().stream().map(Path::of).toList();
    }

    private Optional<OutputFile> jsonFile() {
        return Optional.ofNullable(json)
                .filter(name -> !name.equals(STANDARD_OUTPUT))
                .map(OutputFile::named);
    }

    private Optional<OutputFile> htmlFile() {
        return Optional.ofNullable(html).map(OutputFile::named);
    }
}
