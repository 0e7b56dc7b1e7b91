package org.cofault.report.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A titled table of text, the same for every kind of report. */
public record Grid(String title, List<String> header, List<List<String>> rows) {
    /** Leaves out the columns that are empty in every row. */
    public Grid {
        List<List<String>> given = rows;
        int[] used = IntStream.range(0, header.size())
                .filter(column ->
                        given.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .toArray();
        header = Arrays.stream(used).mapToObj(header::get).toList();
        rows = given.stream()
                .map(row -> Arrays.stream(used).mapToObj(row::get).toList())
                .toList();
    }
}
