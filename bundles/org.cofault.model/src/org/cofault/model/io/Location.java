package org.cofault.model.io;

/** A place in a file. Lines and columns count from 1. */
public record Location(String file, int line, int column) {
    /** The place for what concerns a file as a whole. */
    public static Location startOf(String file) {
        return new Location(file, 1, 1);
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
