package org.cofault.dsl.ide.live;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cofault.dsl.ide.services.Lines;

/**
 * The hints of one line of text, as one.
 *
 * @param line counted from 0
 * @param end the offset at which the line ends
 */
public record HintLine(int line, int end, String label, String detail, Hint.Tone tone, boolean stale) {
    public HintLine asStale() {
        return new HintLine(line, end, label, detail, tone, true);
    }

    /** In the order of the text. Where several declarations share a line, each label says whose it is. */
    static List<HintLine> of(String text, List<Hint> hints) {
        Lines lines = new Lines(text);
        Map<Integer, List<Hint>> byLine = hints.stream()
                .sorted(Comparator.comparingInt(Hint::anchor).thenComparing(Hint::topic))
                .collect(Collectors.groupingBy(hint -> lines.line(hint.anchor()), TreeMap::new, Collectors.toList()));
        List<HintLine> shown = new ArrayList<>();
        byLine.forEach((line, own) -> {
            boolean shared = own.get(0).anchor() != own.get(own.size() - 1).anchor();
            shown.add(new HintLine(
                    line,
                    lines.offset(line, Integer.MAX_VALUE),
                    own.stream()
                            .map(hint -> (shared ? hint.word() + ": " : "") + hint.label())
                            .collect(Collectors.joining("; ")),
                    own.stream().map(Hint::detail).collect(Collectors.joining("\n")),
                    own.stream().map(Hint::tone).max(Comparator.naturalOrder()).orElseThrow(),
                    own.stream().anyMatch(Hint::stale)));
        });
        return shown;
    }
}
