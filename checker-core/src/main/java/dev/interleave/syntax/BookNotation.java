package dev.interleave.syntax;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Notation that books and slides use and we do not, each with our spelling. */
public final class BookNotation {
    private static final Map<String, String> SPELLINGS = new HashMap<>();
    private static final Set<String> STRUCTURES = new HashSet<>();

    static {
        spell(":=", "Write '=' to assign");
        spell("<>", "Write '!='");
        spell("and", "Write '&&'");
        spell("or", "Write '||'");
        spell("not", "Write '!'");
        spell("\u27E8 \u27E9 \u2329 \u232A \u3008 \u3009", "Write 'atomic { ... }'");
        spell("mod", "Write '%'");
        spell("div", "Write '/'");
        spell("xor", "Write '^'");
        structure("begin end endif endwhile fi od", "Write blocks in braces, { ... }");
        structure("then", "Write 'if (condition) { ... }'");
        spell("elif elsif elseif", "Write 'else if'");
        structure("repeat until", "Write 'do { ... } while (!condition);'");
        structure("loop forever", "Write 'while (true) { ... }'");
        structure("to downto", "Write 'for (int i = 0; i < N; i++)'");
        structure("cobegin coend parbegin parend co oc", "Write 'thread A { ... }' for each branch; all start at once");
        structure("process task", "Write 'thread A { ... }' or 'thread P(int i : N) { ... }'");
        structure("procedure function", "Write a C function, as in 'void f(int x) { ... }'");
        spell("var integer", "Write a C declaration, as in 'int x;'");
        spell("array", "Write a C array, as in 'int a[N];'");
        spell("shared", "Leave it out, since every global is shared");
        spell("skip noop nop", "Write an empty statement, ';'");
        structure("section critical_section criticalsection", "Write 'critical { ... }' and 'remainder;'");
        spell("noncritical remainder_section noncritical_section non_critical_section", "Write 'remainder;'");
    }

    private BookNotation() {}

    /** A sentence that shows our spelling, if the word or symbol is known from books. */
    public static Optional<String> advice(String text) {
        return Optional.ofNullable(SPELLINGS.get(text.toLowerCase(Locale.ROOT)))
                .map(spelling -> "'" + text + "' is not part of this language. " + spelling + ".");
    }

    /** Whether the word gives the text a structure other than C's, so that there is no telling what follows it. */
    static boolean isStructure(String word) {
        return STRUCTURES.contains(word.toLowerCase(Locale.ROOT));
    }

    private static void structure(String words, String spelling) {
        STRUCTURES.addAll(List.of(words.split(" ")));
        spell(words, spelling);
    }

    private static void spell(String notations, String spelling) {
        Arrays.stream(notations.split(" ")).forEach(notation -> SPELLINGS.put(notation, spelling));
    }
}
