package dev.interleave.cli;

import dev.interleave.Model;
import dev.interleave.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The model, and the options that decide what it compiles to and what machine it runs on. */
final class ModelArguments {
    @Parameters(
            index = "0",
            paramLabel = "MODEL",
            description = "A .c or .asm file or, if there is none, a catalogue name.")
    String model = "";

    @Parameters(index = "1..*", paramLabel = "ARGS", description = "After --, the arguments of a program's main.")
    List<String> args = new ArrayList<>();

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    @Option(names = "--stdin", paramLabel = "TEXT", description = "What a program reads from standard input.")
    @Nullable
    String stdin;

    @Option(names = "--threads", paramLabel = "K", description = "The number of threads: sets the model's N.")
    @Nullable
    String threads;

    @Option(
            names = {"-D", "--define"},
            paramLabel = "NAME=VALUE",
            description = "Set a param or a macro.")
    List<String> defines = new ArrayList<>();

    @Option(
            names = {"-I", "--include"},
            paramLabel = "DIR",
            description = "Look for headers here too.")
    List<String> includes = new ArrayList<>();

    @Option(
            names = "--queues",
            paramLabel = "KIND",
            description = "Who gets a semaphore, mutex or monitor: weak (default), handoff or fifo.")
    @Nullable
    String queues;

    @Option(
            names = "--spurious-wakeups",
            negatable = true,
            description = "Let a wait on a condition end without a signal, or forbid it.")
    @Nullable
    Boolean spuriousWakeups;

    @Option(names = "--memory", paramLabel = "KIND", description = "The memory model: sc (default), tso or pso.")
    @Nullable
    String memory;

    @Option(
            names = "--buffer-size",
            paramLabel = "K",
            description = "The most stores that a thread has pending under tso and pso. Default: 4.")
    @Nullable
    String bufferSize;

    @Option(
            names = "--scheduler",
            paramLabel = "KIND",
            description = "any (default), uniprocessor, priority or cooperative.")
    @Nullable
    String scheduler;

    @Option(names = "--crashes", paramLabel = "K", description = "Let up to K threads stop for ever, anywhere.")
    @Nullable
    String crashes;

    Model model() {
        return Model.resolve(model);
    }

    Options options() {
        requireDashes();
        return new GivenOptions()
                .addAll("args", args)
                .add("stdin", stdin)
                .add("threads", threads)
                .addAll("define", defines)
                .addAll("include", includes)
                .add("queues", queues)
                .add("spurious-wakeups", spuriousWakeups)
                .add("memory", memory)
                .add("buffer-size", bufferSize)
                .add("scheduler", scheduler)
                .add("crashes", crashes)
                .toOptions();
    }

    /** Otherwise a second model, or a value whose option was forgotten, would pass for an argument. */
    private void requireDashes() {
        CommandLine commandLine = Objects.requireNonNull(command).commandLine();
        List<String> typed = commandLine.getParseResult().originalArgs();
        int afterDashes = typed.contains("--") ? typed.size() - 1 - typed.indexOf("--") : 0;
        if (args.size() > afterDashes) {
            String advice = args.get(0).matches("[\\p{Pd}\\u2212&&[^-]].*")
                    ? "Its dash is not ASCII. An option begins with '--'."
                    : "Give one model; a program's arguments go after --.";
            throw new ParameterException(commandLine, "Unexpected '" + args.get(0) + "'. " + advice);
        }
    }
}
