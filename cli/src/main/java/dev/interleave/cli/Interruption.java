package dev.interleave.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;

/** Lets Ctrl-C, or a request to terminate, stop a search instead of the process, so that what is known is reported. */
final class Interruption {
    private static final List<String> SIGNALS = List.of("INT", "TERM", "HUP");

    private final Thread searching = Thread.currentThread();
    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private final PrintWriter err;

    private Interruption(PrintWriter err) {
        this.err = err;
    }

    /** Runs a command that stops, and reports, when its thread is interrupted. */
    static int during(PrintWriter err, IntSupplier command) {
        Interruption interruption = new Interruption(err);
        Runtime.getRuntime().addShutdownHook(new Thread(interruption::onShutdown, "interleave-interruption"));
        int code = ExitCode.INTERNAL_FAULT;
        try {
            code = command.getAsInt();
            return code;
        } finally {
            interruption.exitCode.complete(code);
        }
    }

    private void onShutdown() {
        if (exitCode.isDone()) {
            return;
        }
        String hint = letNextSignalKill() ? " Press Ctrl-C again to quit at once." : "";
        err.println((Terminal.showsProgress() ? "\n" : "")
                + "interleave: Stopping, and examining what has been searched." + hint);
        searching.interrupt();
        // The JVM is on its way out with the code of the signal, which only halt can replace.
        Runtime.getRuntime().halt(exitCode.join());
    }

    /** A JVM that is shutting down ignores signals. The class that changes this is not on every one, hence reflection. */
    private static boolean letNextSignalKill() {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            for (String name : SIGNALS) {
                signal.getMethod("handle", signal, handler)
                        .invoke(
                                null,
                                signal.getConstructor(String.class).newInstance(name),
                                handler.getField("SIG_DFL").get(null));
            }
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
