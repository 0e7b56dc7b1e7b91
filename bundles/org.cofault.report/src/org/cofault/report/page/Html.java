package org.cofault.report.page;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.cofault.report.chart.Chart;
import org.cofault.report.chart.ChartsUnavailableException;
import org.cofault.report.internal.Grid;

/** Builds a page. Every method escapes the text that it is given, except {@link #markup}. */
final class Html {
    private static final Pattern NUMERIC = Pattern.compile("[-\\d.e]+( - [-\\d.e]+)?( ± \\S+)?( \\[[^\\]]*]\\*?)?");
    private static final int LONG_NAME = 20;

    private final StringBuilder out = new StringBuilder();

    static String escaped(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(character -> {
            switch (character) {
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '&' -> safe.append("&amp;");
                case '"' -> safe.append("&quot;");
                default -> safe.appendCodePoint(Character.isISOControl(character) ? ' ' : character);
            }
        });
        return safe.toString();
    }

    /** Adds trusted markup. */
    Html markup(String markup) {
        out.append(markup);
        return this;
    }

    /** Adds an element, whose opening tag may carry attributes. */
    Html element(String tag, String text) {
        return markup("<" + tag + ">" + escaped(text) + "</" + tag.split(" ")[0] + ">\n");
    }

    void figure(String title, String svg, String caption) {
        markup("<figure>\n").element("h3", title).markup(svg);
        if (!caption.isEmpty()) {
            element("figcaption", caption);
        }
        markup("</figure>\n");
    }

    void chart(Supplier<Optional<Chart>> source) {
        try {
            source.get().ifPresent(chart -> figure(chart.title(), chart.svg(), chart.caption()));
        } catch (ChartsUnavailableException unavailable) {
            element("p class=\"aside\"", "A chart is missing here. " + unavailable.getMessage());
        }
    }

    void table(Grid grid) {
        table(grid, Integer.MAX_VALUE);
    }

    /** Shows the first rows, and says how many there are in all. */
    void table(Grid grid, int mostRows) {
        table(grid, mostRows, " 'cofault analyse --format csv' lists all.");
    }

    /** The same with other words on where the rest is. */
    void table(Grid grid, int mostRows, String rest) {
        if (grid.rows().isEmpty()) {
            return;
        }
        markup(grid.rows().size() > 15 ? "<table>\n" : "<table class=\"short\">\n")
                .element("caption", grid.title());
        markup("<thead><tr>");
        grid.header().forEach(cell -> markup("<th scope=\"col\">" + escaped(cell) + "</th>"));
        markup("</tr></thead>\n<tbody>\n");
        for (List<String> row :
                grid.rows().subList(0, Math.min(mostRows, grid.rows().size()))) {
            markup("<tr>");
            row.forEach(cell -> markup("<td>" + breakable(cell) + "</td>"));
            markup("</tr>\n");
        }
        markup("</tbody>\n</table>\n");
        if (grid.rows().size() > mostRows) {
            element(
                    "p class=\"aside\"",
                    "The first " + mostRows + " of " + grid.rows().size() + " rows." + rest);
        }
    }

    /** A long event name may break after a plus, but a number or a range never does. */
    private static String breakable(String cell) {
        String safe = escaped(cell);
        if (NUMERIC.matcher(cell).matches()) {
            return cell.contains(" [")
                    ? "<span>" + safe.replace(" [", "</span> <span>[") + "</span>"
                    : "<span>" + safe + "</span>";
        }
        return cell.length() > LONG_NAME ? safe.replace("+", "+<wbr>") : safe;
    }

    boolean isEmpty() {
        return out.isEmpty();
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
