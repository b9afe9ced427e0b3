package dev.interleave.source;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The characters that slides, PDFs and input methods put in place of those of ASCII. */
public final class Lookalikes {
    private static final Map<Integer, String> REPLACEMENTS = new HashMap<>();

    static {
        replace("\u2010\u2011\u2012\u2013\u2014\u2015\u2212", "-");
        replace("\u201C\u201D\u201E\u201F\u2033\u00AB\u00BB", "\"");
        replace("\u2018\u2019\u201A\u201B\u2032\u00B4", "'");
        replace("\u2260", "!=");
        replace("\u2264\u2266\u2A7D", "<=");
        replace("\u2265\u2267\u2A7E", ">=");
        replace("\u2261", "==");
        replace("\u2190\u27F5\u2254", "=");
        replace("\u2192\u27F6", "->");
        replace("\u00AC", "!");
        replace("\u2227\u22C0", "&&");
        replace("\u2228\u22C1\u2016\u2225", "||");
        replace("\u2223\u00A6", "|");
        replace("\u2295\u02C6", "^");
        replace("\u223C\u02DC", "~");
        replace("\u00D7\u2217\u22C5\u00B7\u22C6", "*");
        replace("\u00F7\u2215\u2044", "/");
        replace("\u226A", "<<");
        replace("\u226B", ">>");
        replace("\u2236", ":");
        replace("\u3001", ",");
        replace("\u3002", ".");
        replace("\u3010", "[");
        replace("\u3011", "]");
        replace("\u2039\u27E8", "<");
        replace("\u203A\u27E9", ">");
        // Slides set signs in the font Symbol, whose characters are copied as private ones.
        pair("\uF02D\uF02B\uF03D\uF03C\uF03E\uF0AC\uF0D8\uF0B4", "-+=<>=!*");
        replace("\uF0B9", "!=");
        replace("\uF0A3", "<=");
        replace("\uF0B3", ">=");
        replace("\uF0AE", "->");
        replace("\uF0D9", "&&");
        replace("\uF0DA", "||");
        // Cyrillic, then Greek.
        pair("\u0430\u0441\u0435\u0456\u0458\u043E\u0440\u0455\u0445\u0443", "aceijopsxy");
        pair("\u0410\u0412\u0421\u0415\u041D\u0406\u0408\u041A\u041C\u041E\u0420\u0405\u0422\u0425", "ABCEHIJKMOPSTX");
        pair(
                "\u03BF\u03BD\u0391\u0392\u0395\u0397\u0399\u039A\u039C\u039D\u039F\u03A1\u03A4\u03A7\u03A5\u0396",
                "ovABEHIKMNOPTXYZ");
        // What a Turkish keyboard or change of case makes of i and I.
        pair("\u0131\u0130", "iI");
    }

    private Lookalikes() {}

    /** The ASCII that a character stands for; empty if it is ASCII, or like none. */
    public static Optional<String> replacement(int character) {
        // A power is not the digit that Unicode folds it to.
        if (isAscii(character) || Character.getType(character) == Character.OTHER_NUMBER || isSpace(character)) {
            return Optional.empty();
        }
        return Optional.ofNullable(REPLACEMENTS.get(character))
                .or(() -> Optional.of(Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKC))
                        .filter(folded -> folded.chars().allMatch(Lookalikes::isAscii)));
    }

    /** The text with every look-alike replaced, and without what is invisible. */
    public static String plain(String text) {
        if (text.chars().allMatch(Lookalikes::isAscii)) {
            return text;
        }
        StringBuilder plain = new StringBuilder();
        text.codePoints()
                .filter(character -> !isInvisible(character))
                .forEach(character -> plain.append(replacement(character).orElse(Character.toString(character))));
        return plain.toString();
    }

    /** A sentence that names the first look-alike or invisible character of a text, and what to write for it. */
    public static Optional<String> advice(String text) {
        return text.codePoints()
                .filter(character ->
                        isInvisible(character) || replacement(character).isPresent())
                .boxed()
                .findFirst()
                .map(character -> replacement(character)
                        .map(ascii -> describe(character) + " is not ASCII. Write " + quote(ascii) + ".")
                        .orElse("There is an invisible " + code(character) + " in it. Delete that."));
    }

    /** What to say of a character that no token can begin with. */
    public static String stray(int character) {
        return advice(Character.toString(character))
                .orElse("The character " + describe(character) + " has no meaning here.");
    }

    /** The advice for a quote that is never closed, if the text after it has a curly one that was meant to. */
    public static Optional<String> curlyEnd(char quote, String text) {
        Optional<String> straight = Optional.of(String.valueOf(quote));
        return text.codePoints()
                .filter(character -> replacement(character).equals(straight))
                .mapToObj(Lookalikes::stray)
                .reduce((earlier, later) -> later);
    }

    /** As in {@code '?' (U+003F)}. */
    private static String describe(int character) {
        return "'" + Character.toString(character) + "' (" + code(character) + ")";
    }

    /** Any of Unicode's spaces and line ends, the no-break ones too. */
    public static boolean isSpace(int character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character) || character == '\u0085';
    }

    /** The text with a plain space for every other kind but the tab, and none at its ends. */
    public static String stripped(String text) {
        StringBuilder spaced = new StringBuilder();
        text.codePoints()
                .forEach(
                        character -> spaced.appendCodePoint(character != '\t' && isSpace(character) ? ' ' : character));
        return spaced.toString().strip();
    }

    /** Slides break a line with a vertical tab or a separator, and a comment must not swallow the code after it. */
    public static boolean endsLine(int character) {
        return character == '\n' || character == '\013' || character == '\u2028' || character == '\u2029';
    }

    /** Whether it takes no room: a zero-width space or joiner, a soft hyphen, a mark of direction or byte order. */
    public static boolean isInvisible(int character) {
        return !isAscii(character)
                && (Character.getType(character) == Character.FORMAT
                        || (character >= '\uFE00' && character <= '\uFE0F'));
    }

    private static boolean isAscii(int character) {
        return character < 0x80;
    }

    private static String code(int character) {
        return String.format(Locale.ROOT, "U+%04X", character);
    }

    private static String quote(String ascii) {
        return ascii.equals("\"") || ascii.equals("'") ? "a straight quote, " + ascii : "'" + ascii + "'";
    }

    private static void replace(String characters, String ascii) {
        characters.chars().forEach(character -> REPLACEMENTS.put(character, ascii));
    }

    private static void pair(String letters, String ascii) {
        for (int i = 0; i < letters.length(); i++) {
            replace(letters.substring(i, i + 1), ascii.substring(i, i + 1));
        }
    }
}
