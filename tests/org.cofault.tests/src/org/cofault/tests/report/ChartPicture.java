package org.cofault.tests.report;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.cofault.report.chart.Chart;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Reads a chart's SVG back, as a reader would. */
final class ChartPicture {
    /** How far the baseline of a tick's label is below the tick. */
    private static final double BASELINE = 4;

    private final Element root;

    ChartPicture(Optional<Chart> chart) {
        this(chart.orElseThrow().svg());
    }

    ChartPicture(String svg) {
        try {
            root = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(svg)))
                    .getDocumentElement();
        } catch (IOException | ParserConfigurationException | SAXException malformed) {
            throw new AssertionError(svg, malformed);
        }
    }

    List<String> tags() {
        return elements("*").map(Element::getTagName).distinct().sorted().toList();
    }

    List<String> texts() {
        return elements("text").map(Element::getTextContent).toList();
    }

    /** Where a tick of the bottom axis is. */
    double x(String label) {
        return coordinate(label, "middle", "x");
    }

    /** Where a tick of the left axis is. */
    double y(String label) {
        return coordinate(label, "end", "y") - BASELINE;
    }

    /** The centres of the round symbols, the legend's first. A circle is drawn from its right to its bottom. */
    List<double[]> dots() {
        return elements("path")
                .filter(path ->
                        path.hasAttribute("fill") && path.getAttribute("d").contains("C"))
                .map(path -> path.getAttribute("d").split("[MC ]"))
                .map(numbers -> new double[] {Double.parseDouble(numbers[7]), Double.parseDouble(numbers[2])})
                .toList();
    }

    private double coordinate(String label, String anchor, String name) {
        return elements("text")
                .filter(text -> text.getTextContent().equals(label)
                        && text.getAttribute("text-anchor").equals(anchor))
                .mapToDouble(text -> Double.parseDouble(text.getAttribute(name)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(label + " is not among " + texts()));
    }

    private Stream<Element> elements(String tag) {
        NodeList nodes = root.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i));
    }
}
