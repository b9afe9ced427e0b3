package dev.interleave.specs.fuzz;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The shortest file for each place that threw, beside its stack trace. Jazzer's own copy may be a script of edits. */
final class Findings {
    private static final String INPUT = ".input";

    private final Path folder;
    private final Path current;

    Findings(Path parent) {
        folder = parent.resolve("findings");
        current = parent.resolve("current");
    }

    void clear() throws IOException {
        for (Path file : list(Files.createDirectories(folder))) {
            Files.delete(file);
        }
    }

    void watch(byte[] file, Runnable reader) throws IOException {
        Files.write(current, file);
        try {
            reader.run();
        } catch (RuntimeException | Error fault) {
            keep(file, fault);
            throw fault;
        } finally {
            Files.delete(current);
        }
    }

    /** The file that was being read when Jazzer gave up waiting. */
    void keepUnfinished() throws IOException {
        if (Files.exists(current)) {
            Files.move(current, folder.resolve("hang" + INPUT));
        }
    }

    List<Path> inputs() throws IOException {
        return list(folder).stream()
                .filter(file -> file.toString().endsWith(INPUT))
                .toList();
    }

    private void keep(byte[] file, Throwable fault) throws IOException {
        Throwable cause = fault;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        String name = Arrays.stream(cause.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("dev.interleave."))
                .limit(3)
                .map(frame -> frame.getFileName() + "-" + frame.getLineNumber())
                .collect(Collectors.joining("_"))
                .replace(".java", "");
        Path input = folder.resolve(name + INPUT);
        if (!Files.exists(input) || Files.size(input) > file.length) {
            Files.write(input, file);
            StringWriter trace = new StringWriter();
            fault.printStackTrace(new PrintWriter(trace));
            Files.write(folder.resolve(name + ".trace"), trace.toString().getBytes(StandardCharsets.UTF_8));
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
