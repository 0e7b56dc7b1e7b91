package org.cofault.report.diagram;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cofault.report.diagram.Scene.Anchor;
import org.cofault.report.diagram.Scene.Ellipse;
import org.cofault.report.diagram.Scene.Polyline;
import org.cofault.report.diagram.Scene.Rectangle;
import org.cofault.report.diagram.Scene.Shape;
import org.cofault.report.diagram.Scene.Style;
import org.cofault.report.diagram.Scene.Text;

/** Writes a scene as SVG without ids, scripts, style sheets or references, so that a page can hold many. */
public final class SceneSvg {
    private SceneSvg() {}

    /** A file of its own, to be written in UTF-8. */
    public static String document(Scene scene, String title) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + inline(scene, title);
    }

    /** An {@code svg} element for a web page. */
    public static String inline(Scene scene, String title) {
        String width = number(scene.width());
        String height = number(scene.height());
        StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
        svg.append(" viewBox=\"0 0 " + width + " " + height + "\" width=\"" + width + "\" height=\"" + height + "\"");
        svg.append(" font-family=\"Helvetica, Arial, sans-serif\" stroke-linejoin=\"round\">\n");
        svg.append("<title>" + escaped(title) + "</title>\n");
        svg.append(element(new Rectangle(0, 0, scene.width(), scene.height(), 0, Styles.solid(Colour.PAPER))));
        scene.shapes().forEach(shape -> svg.append(element(shape)));
        return svg.append("</svg>\n").toString();
    }

    private static String element(Shape shape) {
        if (shape instanceof Polyline line) {
            String points = line.points().stream()
                    .map(point -> number(point.x()) + "," + number(point.y()))
                    .collect(Collectors.joining(" "));
            return (line.closed() ? "<polygon" : "<polyline") + " points=\"" + points + "\"" + ending(line.style());
        }
        if (shape instanceof Rectangle box) {
            return "<rect" + attribute("x", box.x()) + attribute("y", box.y()) + attribute("width", box.width())
                    + attribute("height", box.height()) + attribute("rx", box.radius()) + ending(box.style());
        }
        if (shape instanceof Ellipse oval) {
            return "<ellipse" + attribute("cx", oval.x() + oval.width() / 2)
                    + attribute("cy", oval.y() + oval.height() / 2) + attribute("rx", oval.width() / 2)
                    + attribute("ry", oval.height() / 2) + ending(oval.style());
        }
        Text text = (Text) shape;
        return "<text" + attribute("x", text.x()) + attribute("y", text.y()) + attribute("font-size", text.size())
                + (text.anchor() == Anchor.MIDDLE ? " text-anchor=\"middle\"" : "") + paint("fill", text.colour()) + ">"
                + (text.whole().equals(text.text()) ? "" : "<title>" + escaped(text.whole()) + "</title>")
                + escaped(text.text()) + "</text>\n";
    }

    private static String ending(Style style) {
        String stroke = style.stroke() == Colour.NONE
                ? ""
                : paint("stroke", style.stroke()) + attribute("stroke-width", style.lineWidth());
        return paint("fill", style.fill()) + stroke + (style.dashed() ? " stroke-dasharray=\"5 3\"" : "") + "/>\n";
    }

    private static String paint(String name, Colour colour) {
        return " " + name + "=\"" + (colour == Colour.NONE ? "none" : String.format(Locale.ROOT, "#%06x", colour.rgb()))
                + "\"";
    }

    private static String attribute(String name, double value) {
        return " " + name + "=\"" + number(value) + "\"";
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 10), 1)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String escaped(String text) {
        return Lettering.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
