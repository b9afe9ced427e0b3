package dev.interleave.spec;

import dev.interleave.Property;
import dev.interleave.Verdict;
import dev.interleave.report.Escapes;
import dev.interleave.source.FileNames;
import dev.interleave.source.SourceFile;
import dev.interleave.spec.JsonValue.Kind;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads a JSON report. It touches no file, whatever the report names. */
public final class ReportReader {
    private static final List<String> KEYS = List.of(
            "format",
            "model",
            "options",
            "verdict",
            "message",
            "properties",
            "concurrency",
            "outcomes",
            "notes",
            "assumptions",
            "warnings",
            "statistics",
            "run");

    /** Each is looked for in every source. */
    private static final int MOST_NAMESAKES = 8;

    private ReportReader() {}

    public static ExportedReport read(SourceFile file) {
        JsonValue report = JsonReader.read(file, "a report");
        // First, since a newer format may well have keys that this one lacks.
        SpecReader.requireKnownFormat(report.requiredMember("format"));
        if (report.member("checks").isPresent()) {
            throw report.position().error("This is a spec, not a report. 'interleave verify' runs it.");
        }
        report.allowOnly("key", KEYS);
        JsonValue model = report.requiredMember("model");
        JsonValue properties = report.requiredMember("properties");
        if (report.member("outcomes").isPresent() != properties.members().isEmpty()) {
            throw properties.position().error("A report has either properties or outcomes.");
        }
        return new ExportedReport(
                sources(model),
                sentences(model.requiredMember("threads")),
                SpecOptions.readWithoutFolders(report.requiredMember("options")),
                verdict(report),
                properties.members().stream().map(ReportReader::result).toList(),
                count(report, "concurrency"),
                report.member("outcomes").map(outcomes -> outcomes(report, outcomes)),
                sentences(report.requiredMember("assumptions")),
                effort(report.requiredMember("statistics"), report.requiredMember("run")));
    }

    private static Map<String, String> sources(JsonValue model) {
        JsonValue json = model.requiredMember("sources");
        if (json.members().isEmpty()) {
            throw json.position().error("The report has no source to replay.");
        }
        Map<String, String> sources = new LinkedHashMap<>();
        model.member("name")
                .flatMap(name -> mainSource(json.members(), name.string()))
                .ifPresent(main -> sources.put(main.name(), main.string()));
        json.members().forEach(source -> sources.put(source.name(), source.string()));
        return sources;
    }

    /** A tool may have sorted the keys, so it need not be the first. It has the model's name, and is not included. */
    private static Optional<JsonValue> mainSource(List<JsonValue> sources, String model) {
        List<JsonValue> named = sources.stream()
                .filter(source -> FileNames.stem(source.name()).equals(model))
                .limit(MOST_NAMESAKES)
                .toList();
        return named.stream()
                .filter(candidate -> sources.stream().noneMatch(source -> includes(source, candidate)))
                .findFirst()
                .or(() -> named.stream().findFirst());
    }

    private static boolean includes(JsonValue source, JsonValue header) {
        String name = FileNames.base(header.name());
        return source.string()
                .lines()
                .anyMatch(line -> line.stripLeading().startsWith("#")
                        && (line.contains(name + '"') || line.contains(name + '>')));
    }

    private static ExportedReport.Result result(JsonValue json) {
        json.allowOnly("key", List.of("verdict", "bound", "message", "trace"));
        return new ExportedReport.Result(
                json.key().position().blame(() -> Property.parse(json.name())),
                verdict(json),
                count(json, "bound"),
                json.member("message").map(ReportReader::sentence).orElse(""),
                json.member("trace").map(ExportedTrace::read));
    }

    private static ExportedReport.Outcomes outcomes(JsonValue report, JsonValue list) {
        return new ExportedReport.Outcomes(
                list.elements().stream().map(ReportReader::outcome).toList(),
                report.member("message").map(ReportReader::sentence),
                report.member("notes").map(ReportReader::sentences).orElse(List.of()));
    }

    private static ExportedReport.Outcome outcome(JsonValue json) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (JsonValue value : json.requiredMember("values").members()) {
            values.put(value.name(), value.kind() == Kind.STRING ? value.text() : Long.valueOf(value.integer()));
        }
        return new ExportedReport.Outcome(values, ExportedTrace.read(json.requiredMember("trace")));
    }

    private static ExportedReport.Effort effort(JsonValue statistics, JsonValue run) {
        return new ExportedReport.Effort(
                statistics.requiredMember("states").integer(),
                statistics.requiredMember("transitions").integer(),
                duration(run.requiredMember("seconds")),
                duration(run.requiredMember("searchSeconds")),
                run.requiredMember("workers").integerFrom(1, Integer.MAX_VALUE));
    }

    private static Duration duration(JsonValue seconds) {
        double millis = 1000 * Double.parseDouble(seconds.require(Kind.NUMBER).text());
        return Duration.ofMillis(Math.max(0, Math.round(millis)));
    }

    private static Verdict verdict(JsonValue owner) {
        return owner.requiredMember("verdict").oneOf(List.of(Verdict.values()), Verdict::id);
    }

    private static OptionalInt count(JsonValue owner, String key) {
        Optional<JsonValue> count = owner.member(key);
        return count.isPresent() ? OptionalInt.of(count.get().integerFrom(0, Integer.MAX_VALUE)) : OptionalInt.empty();
    }

    private static List<String> sentences(JsonValue list) {
        return list.elements().stream().map(ReportReader::sentence).toList();
    }

    /** It is shown as it stands, so it must not be able to start a line of its own. */
    private static String sentence(JsonValue json) {
        return Escapes.visible(json.string());
    }
}
