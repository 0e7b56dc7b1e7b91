package org.cofault.report.diagram;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.analysis.Result;
import org.cofault.model.mss.Initiator;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.SequenceEnd;
import org.cofault.model.query.EventPath;
import org.cofault.model.query.Systems;
import org.cofault.report.diagram.Scene.Style;
import org.cofault.report.diagram.Twig.Question;
import org.cofault.report.internal.Numbers;

/** Draws the event tree of one initiator: questions as columns, success up, and a table of sequences at the right. */
final class EventTreeDiagram {
    private static final double ROW = 21;
    private static final double LINE = 14;
    private static final double PAD = 5;
    private static final double LABEL = 10;
    private static final double FINE = 8.5;
    private static final double NARROWEST = 44;
    private static final double WIDEST = 130;
    private static final double WIDEST_CELL = 190;
    private static final int HEAD_LINES = 3;

    private static final Style GUIDE = new Style(Colour.NONE, Colour.SYMBOL, 1, false);
    private static final Style CUT_OFF = new Style(Colour.NONE, Colour.LINE, 1.2, true);

    private final Initiator initiator;
    private final EventTreeLayout layout;
    private final List<Twig> tips;
    private final Map<String, Result> frequencies;
    private final Drawing drawing = new Drawing();
    /** The left edge of the initiator's column, of each question's, and of the table. */
    private final double[] edges;

    private final double head;

    /** @param frequencies by the name of the sequence in results; may be empty */
    EventTreeDiagram(Initiator initiator, Map<String, Result> frequencies, int mostRows) {
        this.initiator = initiator;
        this.frequencies = frequencies;
        layout = new EventTreeLayout(initiator, mostRows, this::weight);
        tips = layout.tips();
        List<Question> columns = layout.columns;
        edges = new double[columns.size() + 2];
        edges[1] = fitted(
                Math.max(Lettering.width(Lettering.name(initiator), Lettering.SMALL), Lettering.width(rate(), LABEL)));
        int lines = 1;
        for (int i = 0; i < columns.size(); i++) {
            edges[i + 2] = edges[i + 1] + width(i);
            lines = Math.max(lines, title(i).size() + (subtitle(columns.get(i)).isEmpty() ? 0 : 1));
        }
        head = lines * LINE + 2 * PAD;
    }

    int rows() {
        return tips.size();
    }

    boolean isCutOff() {
        return tips.stream().anyMatch(tip -> !tip.outcomes().isEmpty());
    }

    Drawing draw() {
        Map<String, List<String>> table = table();
        double right = edges[edges.length - 1]
                + table.entrySet().stream()
                        .mapToDouble(column -> width(column.getKey(), column.getValue()))
                        .sum();
        drawing.rectangle(0, 0, right, head, 0, Styles.solid(Colour.SYMBOL));
        for (int i = 1; i < edges.length; i++) {
            drawing.line(Drawing.points(edges[i], 0, edges[i], head), Styles.FRAME);
            drawing.line(Drawing.points(edges[i], head, edges[i], y(tips.size() - 1) + PAD), GUIDE);
        }
        drawHead(0, List.of(Lettering.name(initiator)), "", initiator);
        for (int i = 0; i < layout.columns.size(); i++) {
            Question question = layout.columns.get(i);
            drawHead(i + 1, title(i), subtitle(question), question.part());
        }
        drawTwig(layout.root, rate(), 0, 0);
        double x = edges[edges.length - 1];
        for (Map.Entry<String, List<String>> column : table.entrySet()) {
            drawing.text(x + PAD, head - PAD - 3, column.getKey(), Lettering.SMALL, Colour.INK, WIDEST_CELL);
            for (int row = 0; row < tips.size(); row++) {
                if (!column.getValue().get(row).isEmpty()) {
                    drawing.text(
                            x + PAD, y(row) + 4, column.getValue().get(row), Lettering.SMALL, Colour.INK, WIDEST_CELL);
                }
            }
            x += width(column.getKey(), column.getValue());
        }
        double left = edges[edges.length - 1];
        for (int row = 0; row < tips.size(); row++) {
            if (tips.get(row).route instanceof SequenceEnd end) {
                drawing.place(
                        new Drawing()
                                .reach(right - left, ROW - 4)
                                .standingFor(initiator.getName() + "." + end.getName()),
                        left,
                        y(row) - ROW / 2 + 2);
            }
        }
        return drawing;
    }

    private void drawHead(int edge, List<String> lines, String subtitle, NamedElement declaration) {
        double width = edges[edge + 1] - edges[edge];
        Drawing cell = new Drawing().reach(width - 1, head);
        double y = head - PAD - LINE * (lines.size() - (subtitle.isEmpty() ? 0.5 : -0.5));
        for (String line : lines) {
            cell.centred(width / 2, y, line, Lettering.SMALL, Colour.INK, width - PAD);
            y += LINE;
        }
        if (!subtitle.isEmpty()) {
            cell.centred(width / 2, y, subtitle, FINE, Colour.MUTED, width - 2);
        }
        drawing.place(cell.standingFor(declaration), edges[edge], 0);
    }

    /** Draws from an edge onwards, and returns the first row that is still free. */
    private int drawTwig(Twig twig, String label, int edge, int row) {
        if (!label.isEmpty()) {
            drawing.text(
                    edges[edge] + PAD, y(row) - 4, label, LABEL, Colour.MUTED, edges[edge + 1] - edges[edge] - PAD);
        }
        if (twig.branches.isEmpty()) {
            drawing.line(
                    Drawing.points(edges[edge], y(row), edges[edges.length - 1], y(row)),
                    twig.route instanceof SequenceEnd ? Styles.WIRE : CUT_OFF);
            return row + 1;
        }
        double x = edges[twig.column + 1];
        int last = row;
        int free = row;
        for (Twig branch : twig.branches) {
            last = free;
            free = drawTwig(branch, branch.label, twig.column + 1, free);
        }
        drawing.wire(edges[edge], y(row), x, y(row), x, y(last)).circle(x, y(row), 2.2, Styles.solid(Colour.LINE));
        return free;
    }

    /** The cells under each heading. A column with nothing in it is left out. */
    private Map<String, List<String>> table() {
        Map<String, List<String>> table = new LinkedHashMap<>();
        table.put("Sequence", tips.stream().map(this::name).toList());
        table.put("End state", cells(end -> Objects.requireNonNullElse(end.getEndState(), "")));
        table.put("Consequence", cells(end -> end.getConsequence() == null ? "" : Twig.number(end.getConsequence())));
        table.put("Frequency", frequencyCells());
        table.values().removeIf(cells -> cells.stream().allMatch(String::isEmpty));
        return table;
    }

    private double weight(SequenceEnd end) {
        Result result = frequencies.get(initiator.getName() + "." + end.getName());
        return result == null
                ? 0
                : result.value().orElse(result.range().map(Result.Range::upper).orElse(0.0));
    }

    /** A sequence has one frequency, however many paths end in it. */
    private List<String> frequencyCells() {
        Map<String, Long> paths = frequencies.isEmpty()
                ? Map.of()
                : EventPath.from(initiator).stream()
                        .collect(Collectors.groupingBy(EventPath::sequence, Collectors.counting()));
        Set<String> shown = new HashSet<>();
        return cells(end -> {
            String name = initiator.getName() + "." + end.getName();
            if (!frequencies.containsKey(name)) {
                return "";
            }
            return shown.add(name)
                    ? spelt(frequencies.get(name))
                            + (paths.getOrDefault(name, 0L) > 1 ? " (" + paths.get(name) + " paths)" : "")
                    : "counted above";
        });
    }

    private static String spelt(Result result) {
        if (result.range()
                .filter(range -> range.basis() == Result.Basis.GUARANTEED)
                .isPresent()) {
            return Numbers.rangeOf(result);
        }
        if (result.value().isEmpty()) {
            return "no value";
        }
        return (result.accuracy() == Result.Accuracy.EXACT ? "" : "≈ ")
                + frequency(result.value().getAsDouble());
    }

    /** All in one form, so that a column of them can be compared at a glance. */
    private static String frequency(double value) {
        return value == 0 ? "0" : String.format(Locale.ROOT, "%.2e", value).replaceAll("e\\+?(-?)0?(?=\\d)", "e$1");
    }

    private List<String> cells(Function<SequenceEnd, String> text) {
        return tips.stream()
                .map(tip -> tip.route instanceof SequenceEnd end ? text.apply(end) : "")
                .toList();
    }

    private String name(Twig tip) {
        if (tip.route instanceof SequenceEnd end) {
            return Lettering.name(end);
        }
        return tip.outcomes().isEmpty() ? "?" : "… " + Lettering.counted((int) layout.paths(tip), "path");
    }

    private String rate() {
        BigDecimal rate = Systems.nominal(initiator.getFrequency());
        return rate == null ? "" : frequency(rate.doubleValue());
    }

    private List<String> title(int column) {
        return Lettering.wrapped(
                layout.columns.get(column).title(),
                Lettering.SMALL,
                edges[column + 2] - edges[column + 1] - PAD,
                HEAD_LINES);
    }

    private static String subtitle(Question question) {
        String name = Lettering.name(question.part());
        return question.part() == null || name.equals(question.title()) ? "" : name;
    }

    private double width(int column) {
        Question question = layout.columns.get(column);
        double labels = layout.root
                .withAllAfter()
                .filter(twig -> twig.column == column)
                .flatMap(twig -> twig.branches.stream())
                .mapToDouble(branch -> Lettering.width(branch.label, LABEL))
                .max()
                .orElse(0);
        double word = Stream.of(question.title().split(" "))
                .mapToDouble(own -> Lettering.width(own, Lettering.SMALL))
                .max()
                .orElse(0);
        double wrapped = Lettering.width(question.title(), Lettering.SMALL) / (HEAD_LINES - 1);
        return fitted(
                Math.max(Math.max(labels, Lettering.width(subtitle(question), FINE) - PAD), Math.max(word, wrapped)));
    }

    private static double width(String heading, List<String> cells) {
        double widest = Stream.concat(Stream.of(heading), cells.stream())
                .mapToDouble(text -> Lettering.width(text, Lettering.SMALL))
                .max()
                .orElseThrow();
        return Math.min(WIDEST_CELL, widest) + 2 * PAD;
    }

    private static double fitted(double text) {
        return Math.max(NARROWEST, Math.min(WIDEST, Math.ceil(text) + PAD + 3));
    }

    private double y(int row) {
        return head + ROW * (row + 1);
    }
}
