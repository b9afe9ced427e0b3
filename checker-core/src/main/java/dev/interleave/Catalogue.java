package dev.interleave;

import dev.interleave.source.FileNames;
import dev.interleave.source.SourceFile;
import dev.interleave.source.SourceFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The algorithms that come with the checker. {@link Model#fromCatalogue} loads one. */
public final class Catalogue {
    private static final String FOLDER = "/dev/interleave/catalogue/";
    private static final String TOPIC_MARK = "## ";

    private Catalogue() {}

    /** Every entry, topic by topic. */
    public static List<Entry> entries() {
        return parseIndex(read("index.txt").text());
    }

    /** The entries whose name, topic or summary contains a word, in any case. */
    public static List<Entry> search(String word) {
        String wanted = word.toLowerCase(Locale.ROOT);
        return entries().stream()
                .filter(entry -> String.join("\n", entry.name(), entry.topic(), entry.summary())
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted))
                .toList();
    }

    /** The entry with exactly this name. */
    public static Optional<Entry> find(String name) {
        return entries().stream().filter(entry -> entry.name().equals(name)).findFirst();
    }

    static List<Entry> parseIndex(String index) {
        List<Entry> entries = new ArrayList<>();
        String topic = "";
        for (String line : index.lines().map(String::strip).toList()) {
            if (line.startsWith(TOPIC_MARK)) {
                topic = line.substring(TOPIC_MARK.length());
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                String[] fields = line.split("\\s+", 2);
                entries.add(new Entry(topic, fields[0], fields.length == 2 ? fields[1] : ""));
            }
        }
        return List.copyOf(entries);
    }

    private static SourceFile read(String path) {
        try (InputStream input = Catalogue.class.getResourceAsStream(FOLDER + path)) {
            if (input == null) {
                throw new IllegalStateException(FOLDER + path + " is not on the class path");
            }
            return SourceFiles.decode(FileNames.base(path), input.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One algorithm of the catalogue. */
    public static final class Entry {
        private final String topic;
        private final String path;
        private final String summary;

        private Entry(String topic, String path, String summary) {
            this.topic = topic;
            this.path = path;
            this.summary = summary;
        }

        /** The name that commands and specs use, such as {@code peterson}. */
        public String name() {
            return FileNames.stem(path);
        }

        /** The title of its group, such as "Mutual exclusion". */
        public String topic() {
            return topic;
        }

        /** What it is, in one line. */
        public String summary() {
            return summary;
        }

        SourceFile file() {
            return read(path);
        }

        @Override
        public String toString() {
            return name();
        }
    }
}
