package dev.interleave.compiler;

import java.util.Arrays;
import java.util.Optional;

/** What the C library offers and a checked program cannot have. Such a name is not a misspelling. */
enum Facility {
    FILES(
            "files",
            "fopen|freopen|fdopen|fread|fseek|ftell|rewind|tmpfile|open|close|creat|lseek|[fl]?stat|access|unlink|remove|rename|mkdir|opendir|readdir"),
    PROCESSES("processes", "v?fork|exec[lv][pe]*|wait|waitpid|popen"),
    CHANNELS(
            "pipes or sockets",
            "pipe|mkfifo|dup2?|socket|bind|listen|accept|connect|send|recv|poll|gethostbyname|getaddrinfo"),
    MAPPINGS("mapped memory or System V IPC", "mmap|shm_open|ftok|shmget|semget|msgget|mq_open"),
    SIGNALS("signals", "kill|raise|alarm|pthread_kill|sigwait|sigsuspend|setitimer|timer_create"),
    JUMPS("jumps between functions", "(sig)?(set|long)jmp|(get|set|make|swap)context");

    private final String description;
    private final String functions;

    Facility(String description, String functions) {
        this.description = description;
        this.functions = functions;
    }

    static Optional<String> neededBy(String function) {
        return Arrays.stream(values())
                .filter(facility -> function.matches(facility.functions))
                .map(facility -> facility.description)
                .findFirst();
    }
}
