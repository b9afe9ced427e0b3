package dev.interleave.specs.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Runs Jazzer on one {@link Target} for some seconds. The Maven profile {@code fuzz} starts it; see docs/testing.md. */
public final class Fuzz {
    private static final int LONGEST_INPUT = 4096;
    private static final int SECONDS_FOR_A_HANG = 30;

    /** The search is left out: its coverage says little about the text, and counting it is slow. */
    private static final List<String> GUIDING_PACKAGES =
            List.of("source", "syntax", "compiler", "machine.assembly", "spec", "replay");

    private Fuzz() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Target target = Target.valueOf(args[0].toUpperCase(Locale.ROOT));
        Path folder = Path.of("target", "fuzz", args[0]).toAbsolutePath();
        Findings findings = new Findings(folder);
        findings.clear();
        seed(target, folder);
        int exit = jazzer(target, folder, Integer.parseInt(args[1]));
        findings.keepUnfinished();
        List<Path> found = findings.inputs();
        System.out.println(found.size() + " findings");
        found.forEach(System.out::println);
        System.exit(found.isEmpty() ? exit : 1);
    }

    private static void seed(Target target, Path folder) throws IOException {
        List<String> samples = target.samples();
        Harness.saveSamples(folder, samples);
        Path corpus = Files.createDirectories(folder.resolve("corpus"));
        for (int i = 0; i < samples.size(); i++) {
            Files.write(corpus.resolve("edits-" + i), Edits.none(i));
            if (i % 10 == 0) {
                Files.writeString(corpus.resolve("text-" + i), samples.get(i));
            }
        }
        HexFormat escapes = HexFormat.of().withPrefix("\\x");
        Files.write(
                folder.resolve("dictionary"),
                target.words().stream()
                        .map(word -> '"' + escapes.formatHex(word.getBytes(UTF_8)) + '"')
                        .toList());
    }

    private static int jazzer(Target target, Path folder, int seconds) throws IOException, InterruptedException {
        Stream<String> guides = GUIDING_PACKAGES.stream().map(name -> "dev.interleave." + name + ".**");
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-ea",
                        "-Xmx256m",
                        "-XX:+UseSerialGC",
                        "-XX:-OmitStackTraceInFastThrow",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + Harness.class.getName(),
                        "--target_args=" + target,
                        "--instrumentation_includes=" + String.join(File.pathSeparator, guides.toList()),
                        "--trace=cov",
                        // The hooks look for injections, which are not the question here, and are slow.
                        "--custom_hook_includes=" + Harness.class.getName(),
                        "--keep_going=1000",
                        "-dict=dictionary",
                        "-max_len=" + LONGEST_INPUT,
                        "-timeout=" + SECONDS_FOR_A_HANG,
                        "-max_total_time=" + seconds,
                        "-print_final_stats=1",
                        "corpus",
                        // Jazzer appends a limit under which a script stays at one edit for hours.
                        "-len_control=0",
                        "-ignore_remaining_args=1")
                .directory(folder.toFile())
                .inheritIO()
                .start()
                .waitFor();
    }
}
