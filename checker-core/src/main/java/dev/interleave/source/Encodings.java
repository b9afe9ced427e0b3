package dev.interleave.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Tells how a file is encoded from its bytes alone, and decodes it. */
final class Encodings {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /** Ctrl-Z, with which DOS tools end a file. */
    private static final byte END_OF_FILE = 0x1A;

    /** The little-endian mark of UTF-32 begins with that of UTF-16, so it comes first. */
    private static final List<Charset> WIDE =
            List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

    private Encodings() {}

    static String decode(byte[] bytes) {
        boolean oddEnd = bytes.length % 2 == 1 && bytes[bytes.length - 1] == END_OF_FILE;
        byte[] content = oddEnd ? Arrays.copyOf(bytes, bytes.length - 1) : bytes;
        String text = WIDE.stream()
                .filter(charset -> startsWith(content, BYTE_ORDER_MARK.getBytes(charset)))
                .findFirst()
                .or(() -> unmarkedUtf16(content))
                .map(charset -> new String(content, charset))
                .orElseGet(() -> utf8OrWindows(content));
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == END_OF_FILE) {
            end--;
        }
        return text.substring(text.startsWith(BYTE_ORDER_MARK) ? 1 : 0, end);
    }

    private static boolean startsWith(byte[] bytes, byte[] start) {
        return bytes.length >= start.length && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
    }

    /** Code is ASCII, whose high bytes are zero, though comments in another script may be most of the file. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int little = 0;
        int big = 0;
        for (int i = 0; i + 1 < bytes.length; i += 2) {
            little += bytes[i] > 0 && bytes[i + 1] == 0 ? 1 : 0;
            big += bytes[i] == 0 && bytes[i + 1] > 0 ? 1 : 0;
        }
        boolean plain = Math.max(little, big) > bytes.length / 32;
        return bytes.length % 2 == 0 && plain ? Optional.of(little > big ? UTF_16LE : UTF_16BE) : Optional.empty();
    }

    /** Byte by byte, since a file that two editors have saved can hold both. */
    private static String utf8OrWindows(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        while (decoder.decode(input, text, true).isError()) {
            text.put(new String(new byte[] {input.get()}, WINDOWS));
        }
        return text.flip().toString();
    }
}
