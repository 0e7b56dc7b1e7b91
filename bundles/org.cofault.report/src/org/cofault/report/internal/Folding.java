package org.cofault.report.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.analysis.Result;

/** Makes one line of the elements of an array that read alike, such as {@code pump[*]} or {@code pump[2 to 5]}. */
public final class Folding<T> {
    private static final Pattern INDEX = Pattern.compile("\\[(-?\\d{1,10})]");
    private static final Pattern BOUND = Pattern.compile("(?<=\\[| to )-?\\d{1,10}(?=]| to )");
    private static final String LETTERS = "ijklmn";
    private static final String HIDDEN = "\uFFFF";

    /**
     * One or more items that read alike.
     *
     * @param place where the first of them stood
     * @param cells may use the index that the name declares, as {@code pump[i = 1 to 4]} does
     */
    public record Line<T>(T first, int place, String name, List<String> cells, int count) {
        /** Such as {@code pump[*] (each of 4)}. */
        public String label() {
            return count == 1 ? name : name + " (each of " + count + ")";
        }
    }

    /** Which numbers in the cells are taken for the index of the line. Each way gives the cells back exactly. */
    private enum Reading {
        NONE,
        OWN_PATH,
        EQUAL,
        NEIGHBOURS
    }

    /** A name, cut around one of its indices. */
    private record Cut(String before, long index, String after) {}

    private final Map<String, Integer> namesByPattern = new HashMap<>();
    private final Map<String, Set<Long>> indicesByArray = new HashMap<>();
    private int depth;

    private Folding(Stream<String> allNames) {
        allNames.distinct().forEach(name -> {
            namesByPattern.merge(pattern(name), 1, Integer::sum);
            List<Cut> cuts = cuts(name);
            cuts.forEach(cut -> indicesByArray
                    .computeIfAbsent(cut.before, key -> new HashSet<>())
                    .add(cut.index));
            depth = Math.max(depth, cuts.size());
        });
    }

    /** Folds a table whose first column names every element. */
    public static Grid of(Grid table) {
        return of(table, table.allLines().stream().map(row -> row.get(0).text()));
    }

    /** Folds a table that may lack some of the names. A star stands only for all of them. */
    public static Grid of(Grid table, Stream<String> allNames) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Line<List<Cell>> line : new Folding<List<Cell>>(allNames)
                .fold(table.allLines(), row -> row.get(0).text(), row -> Grid.texts(row.subList(1, row.size())))) {
            rows.add(
                    line.count == 1
                            ? line.first
                            : IntStream.range(0, line.first.size())
                                    .mapToObj(i ->
                                            line.first.get(i).withText(i == 0 ? line.label() : line.cells.get(i - 1)))
                                    .toList());
        }
        return new Grid(table.title(), table.header(), rows, table.allLines());
    }

    /** Folds results of one measure, time and demand that have the same value as it is shown. */
    public static List<Line<Result>> of(List<Result> results) {
        return new Folding<Result>(
                        results.stream().map(result -> result.subject().name()))
                .fold(results, result -> result.subject().name(), result -> List.of(ResultWords.cell(result)));
    }

    /** Writes neighbours in a list of parts as a slice, such as {@code cable[1 to 3]}. */
    public static List<String> sliced(List<String> items) {
        List<String> sliced = new ArrayList<>();
        for (int start = 0, end; start < items.size(); start = end) {
            List<Cut> cuts = items.get(start).contains("(") ? List.of() : cuts(items.get(start));
            Cut cut = cuts.isEmpty() ? null : cuts.get(cuts.size() - 1);
            end = start + 1;
            while (cut != null
                    && end < items.size()
                    && items.get(end).equals(cut.before + (cut.index + end - start) + cut.after)) {
                end++;
            }
            sliced.add(
                    end == start + 1
                            ? items.get(start)
                            : cut.before + cut.index + " to " + (cut.index + end - start - 1) + cut.after);
        }
        return sliced;
    }

    private List<Line<T>> fold(List<T> items, Function<T, String> name, Function<T, List<String>> cells) {
        List<Line<T>> lines = IntStream.range(0, items.size())
                .mapToObj(i -> new Line<>(items.get(i), i, name.apply(items.get(i)), cells.apply(items.get(i)), 1))
                .toList();
        if (depth == 0) {
            return lines;
        }
        lines = wholePatterns(lines);
        for (int position = depth - 1; position >= 0; position--) {
            for (Reading reading : Reading.values()) {
                lines = runs(lines, position, reading);
            }
        }
        return lines.stream().sorted(Comparator.comparingInt(Line::place)).toList();
    }

    /** This also folds the events of a group, whose indices do not vary one by one. */
    private List<Line<T>> wholePatterns(List<Line<T>> lines) {
        List<Line<T>> folded = new ArrayList<>();
        for (List<Line<T>> alike : lines.stream()
                .collect(Collectors.groupingBy(line -> List.of(pattern(line.name), line.cells)))
                .values()) {
            String pattern = pattern(alike.get(0).name);
            boolean all = alike.size() > 1 && alike.size() == namesByPattern.get(pattern);
            folded.addAll(all ? List.of(merged(alike, pattern, alike.get(0).cells)) : alike);
        }
        return folded;
    }

    private List<Line<T>> runs(List<Line<T>> lines, int position, Reading reading) {
        String letter = position < LETTERS.length() ? LETTERS.substring(position, position + 1) : "i" + position;
        List<Line<T>> folded = new ArrayList<>();
        Map<List<Object>, NavigableMap<Long, Line<T>>> groups = new HashMap<>();
        for (Line<T> line : lines) {
            Cut cut = cutAt(line.name, position);
            if (cut == null
                    || groups.computeIfAbsent(
                                            List.of(cut.before, cut.after, read(line, cut, letter, reading)),
                                            key -> new TreeMap<>())
                                    .putIfAbsent(cut.index, line)
                            != null) {
                folded.add(line);
            }
        }
        for (NavigableMap<Long, Line<T>> group : groups.values()) {
            List<Line<T>> run = new ArrayList<>();
            group.forEach((index, line) -> {
                run.add(line);
                if (!group.containsKey(index + 1)) {
                    folded.add(run.size() == 1 ? line : run(run, position, letter, reading));
                    run.clear();
                }
            });
        }
        return folded;
    }

    private Line<T> run(List<Line<T>> run, int position, String letter, Reading reading) {
        Line<T> first = run.get(0);
        Cut cut = cuts(first.name).get(position);
        String range = cut.index + " to " + (cut.index + run.size() - 1);
        boolean all = run.size() == indicesByArray.get(cut.before).size();
        String indices = reading != Reading.NONE ? letter + " = " + range : all ? "*" : range;
        return merged(run, cut.before + indices + cut.after, read(first, cut, letter, reading));
    }

    /** Null unless the name has an index there, with none before it that is folded. */
    private Cut cutAt(String name, int position) {
        List<Cut> cuts = cuts(name);
        return position < cuts.size() && indicesByArray.containsKey(cuts.get(position).before)
                ? cuts.get(position)
                : null;
    }

    private static List<String> read(Line<?> line, Cut cut, String letter, Reading reading) {
        return line.cells.stream()
                .map(cell -> reading == Reading.NONE || !cell.contains("[") || cell.contains(HIDDEN)
                        ? cell
                        : read(cell, cut, letter, reading))
                .toList();
    }

    private static String read(String cell, Cut cut, String letter, Reading reading) {
        if (reading == Reading.OWN_PATH) {
            return cell.replace(cut.before + cut.index + "]", cut.before + letter + "]");
        }
        // The indices of the assembly that the line lies in are not its own.
        String outer = cut.before.substring(0, cut.before.lastIndexOf('.') + 1);
        return BOUND.matcher(outer.isEmpty() ? cell : cell.replace(outer, HIDDEN))
                .replaceAll(number -> {
                    long offset = Long.parseLong(number.group()) - cut.index;
                    boolean near = reading == Reading.NEIGHBOURS && Math.abs(offset) == 1;
                    return offset == 0 ? letter : near ? letter + (offset < 0 ? "-1" : "+1") : number.group();
                })
                .replace(HIDDEN, outer);
    }

    private Line<T> merged(List<Line<T>> lines, String name, List<String> cells) {
        Line<T> first = Collections.min(lines, Comparator.comparingInt(Line::place));
        return new Line<>(
                first.first,
                first.place,
                name,
                cells,
                lines.stream().mapToInt(Line::count).sum());
    }

    private static String pattern(String name) {
        return INDEX.matcher(name).replaceAll("[*]");
    }

    private static List<Cut> cuts(String name) {
        return INDEX.matcher(name)
                .results()
                .map(found -> new Cut(
                        name.substring(0, found.start(1)),
                        Long.parseLong(found.group(1)),
                        name.substring(found.end(1))))
                .toList();
    }
}
