package dev.interleave.cli;

import dev.interleave.InputException;
import dev.interleave.TextStyle;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever stopped a command into a message and an exit code. Only our own faults show a stack trace. */
final class Failures {
    private static final String PREFIX = "interleave: ";

    private Failures() {}

    static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof InputException input) {
            err.println(TextStyle.printable((input.diagnostics().isEmpty() ? PREFIX : "") + input.getMessage()));
            return ExitCode.BAD_INPUT;
        }
        if (failure instanceof OutOfMemoryError) {
            err.println(PREFIX + "Out of memory. Allow more with JAVA_OPTS=-Xmx<size>, or set --max-states.");
            return ExitCode.UNKNOWN;
        }
        err.println(PREFIX + "The checker itself failed. Please report this, with the model and the command.");
        failure.printStackTrace(err);
        return ExitCode.INTERNAL_FAULT;
    }

    /** An answer that nobody got is no success, but a fault of the checker matters more. */
    static int reportLostOutput(int exitCode, PrintWriter err) {
        err.println(PREFIX + "Cannot write to standard output: its reader has gone, or its disk is full.");
        return exitCode == ExitCode.INTERNAL_FAULT ? exitCode : ExitCode.BAD_INPUT;
    }

    static int reportUsage(ParameterException problem) {
        CommandLine command = problem.getCommandLine();
        PrintWriter err = command.getErr();
        if (command.getParent() == null
                && command.getParseResult().originalArgs().isEmpty()) {
            command.usage(err);
            return ExitCode.BAD_INPUT;
        }
        err.println(PREFIX + describe(problem));
        err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.BAD_INPUT;
    }

    private static String describe(ParameterException problem) {
        if (!(problem instanceof UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return String.valueOf(problem.getMessage());
        }
        CommandLine command = problem.getCommandLine();
        String word = unmatched.getUnmatched().get(0);
        if (word.startsWith("-")) {
            return unknown("option", word.split("=", 2)[0], longOptions(command));
        }
        if (command.getSubcommands().isEmpty()) {
            return "Unexpected argument '" + word + "'.";
        }
        return unknown("command", word, List.copyOf(command.getSubcommands().keySet()));
    }

    private static String unknown(String kind, String word, List<String> names) {
        return String.valueOf(InputException.unknownName(kind, word, names).getMessage());
    }

    private static List<String> longOptions(CommandLine command) {
        return command.getCommandSpec().options().stream()
                .flatMap(option -> Arrays.stream(option.names()))
                .filter(name -> name.startsWith("--"))
                .toList();
    }
}
