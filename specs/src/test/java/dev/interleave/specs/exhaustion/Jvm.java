package dev.interleave.specs.exhaustion;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** A program in a JVM of its own, whose heap, streams and signals a test can do with as it likes. */
record Jvm(Process process) implements AutoCloseable {
    record Ending(int exitCode, String out, String err) {}

    static ProcessBuilder command(List<String> flags, Class<?> main, Object... arguments) {
        List<String> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(flags);
        words.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        Arrays.stream(arguments).map(Object::toString).forEach(words::add);
        ProcessBuilder command = new ProcessBuilder(words);
        // The JVM would announce these on standard error.
        command.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        command.environment().put("TERM", "xterm");
        return command;
    }

    static Ending run(ProcessBuilder command) throws IOException, InterruptedException {
        try (Jvm jvm = new Jvm(command.start())) {
            return jvm.awaitEnd();
        }
    }

    Ending awaitEnd() throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Ending(process.waitFor(), out, err);
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
