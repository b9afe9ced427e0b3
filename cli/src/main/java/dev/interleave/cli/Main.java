package dev.interleave.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.Model.CommandSpec;

/** The entry point. Answers go to standard output; warnings and errors go to standard error. */
@Command(
        name = "interleave",
        mixinStandardHelpOptions = true,
        synopsisSubcommandLabel = "COMMAND",
        description = "Checks a concurrent algorithm by exploring every interleaving of its threads.",
        subcommands = {
            CheckCommand.class,
            OutcomesCommand.class,
            VerifyCommand.class,
            ReplayCommand.class,
            RunCommand.class,
            ListCommand.class,
            ShowCommand.class,
            CompletionCommand.class,
            HelpCommand.class
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  interleave list                       the algorithms that come with it",
            "  interleave check bakery --threads 3   a lock that is right",
            "  interleave check naive-flag           one that is not, and why",
            "  interleave show peterson > lock.c     a model to start from",
            "  interleave check lock.c",
            "  interleave outcomes counter-race      every result that a race can have",
            "  interleave verify specs               compare models with expected answers"
        })
public final class Main {
    /** Picocli lays out nothing narrower. */
    private static final int NARROWEST_HELP = 55;

    private static final int WIDEST_HELP = 80;

    private static final Set<String> SEARCHING = Set.of("check", "outcomes", "verify");

    private Main() {}

    public static void main(String[] args) {
        // Not System.out, which would hide a failed write from the writer above it.
        PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8);
        PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        boolean searches = args.length > 0 && SEARCHING.contains(args[0]);
        System.exit(searches ? Interruption.during(err, () -> run(out, err, args)) : run(out, err, args));
    }

    /** Runs one command line and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            int exitCode = commandLine(args).setOut(out).setErr(err).execute(args);
            return out.checkError() ? Failures.reportLostOutput(exitCode, err) : exitCode;
        } catch (RuntimeException | Error fault) {
            // Left uncaught, it would end the JVM with 1, which means a violation.
            return Failures.report(fault, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static CommandLine commandLine(String[] args) {
        CommandLine commandLine = commandsFor(args)
                .setColorScheme(Help.defaultColorScheme(Terminal.showsColour() ? Help.Ansi.ON : Help.Ansi.OFF))
                .setUsageHelpWidth(Math.max(NARROWEST_HELP, Math.min(WIDEST_HELP, Terminal.width())))
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setParameterExceptionHandler((problem, words) -> Failures.reportUsage(problem))
                .setExecutionExceptionHandler((fault, command, parsed) -> Failures.report(fault, command.getErr()));
        String version = Main.class.getPackage().getImplementationVersion();
        commandLine.getCommandSpec().version("interleave " + Objects.requireNonNullElse(version, "(unpackaged)"));
        return commandLine;
    }

    /** Reading a command's annotations takes a noticeable part of a small check, so a check reads only its own. */
    private static CommandLine commandsFor(String[] args) {
        return args.length > 0 && args[0].equals("check")
                ? new CommandLine(CommandSpec.create().name("interleave")).addSubcommand(new CheckCommand())
                : new CommandLine(new Main());
    }
}
