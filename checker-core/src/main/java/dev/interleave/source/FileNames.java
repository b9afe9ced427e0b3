package dev.interleave.source;

/** The parts of a file name. It is taken as text, since a model held in memory may have any name. */
public final class FileNames {
    private FileNames() {}

    /** Without its folders. */
    public static String base(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    /** Without its folders and its extension. */
    public static String stem(String path) {
        String base = base(path);
        int dot = base.lastIndexOf('.');
        return dot > 0 ? base.substring(0, dot) : base;
    }
}
