package dev.interleave;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Texts that are too long to write out. */
final class Generated {
    private Generated() {}

    /** A pattern again and again, with {@code @} counting from 0 and {@code $} from 1. */
    static String numbered(String pattern, int times) {
        return IntStream.range(0, times)
                .mapToObj(i -> pattern.replace("@", Integer.toString(i)).replace("$", Integer.toString(i + 1)))
                .collect(Collectors.joining());
    }

    static String nested(String opening, String middle, String closing, int depth) {
        return opening.repeat(depth) + middle + closing.repeat(depth);
    }

    static String model(String declarations, String body) {
        return "int x, y;\n" + declarations + "\nthread A {\n" + body + "\n}\nthread B { y = 1; }";
    }

    static String program(String declarations, String body) {
        return "int x; void *f(void *a) { return 0; }\n" + declarations
                + "\nint main() { pthread_t t; pthread_create(&t, 0, f, 0); pthread_join(t, 0);\n" + body + "\n}";
    }
}
