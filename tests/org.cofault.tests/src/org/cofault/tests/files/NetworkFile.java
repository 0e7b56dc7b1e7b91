package org.cofault.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads XMLBIF or XDSL as another tool would, and sums over all joint states. It shares no code with the writer. */
final class NetworkFile {
    private record Node(String id, List<String> states, int[] parents, double[] table, double[] marginal) {}

    private final List<Node> nodes = new ArrayList<>();
    private final List<String> ids = new ArrayList<>();
    private final List<String> titles = new ArrayList<>();
    private final Element root;

    NetworkFile(Path file) throws Exception {
        root = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
        List<Element> definitions = all(root, "DEFINITION");
        for (Element variable : all(root, "VARIABLE")) {
            String id = texts(variable, "NAME").get(0);
            Element definition = definitions.get(nodes.size());
            assertEquals(List.of(id), texts(definition, "FOR"));
            add(id, texts(variable, "OUTCOME"), texts(definition, "GIVEN"), texts(definition, "TABLE"));
            texts(variable, "PROPERTY").stream()
                    .filter(property -> property.startsWith("label = "))
                    .forEach(property -> titles.add(property.substring("label = ".length())));
        }
        for (Element cpt : all(root, "cpt")) {
            add(
                    cpt.getAttribute("id"),
                    all(cpt, "state").stream()
                            .map(state -> state.getAttribute("id"))
                            .toList(),
                    texts(cpt, "parents").stream()
                            .flatMap(list -> Arrays.stream(list.split(" ")))
                            .toList(),
                    texts(cpt, "probabilities"));
        }
        titles.addAll(texts(root, "name"));
        enumerate(new int[nodes.size()], 0, 1);
    }

    List<String> states(String title) {
        return nodes.get(titles.indexOf(title)).states;
    }

    double[] marginal(String title) {
        return nodes.get(titles.indexOf(title)).marginal;
    }

    String id(String title) {
        return ids.get(titles.indexOf(title));
    }

    int largestTable() {
        return nodes.stream().mapToInt(node -> node.table.length).max().orElseThrow();
    }

    String text() {
        return root.getTextContent();
    }

    private void add(String id, List<String> states, List<String> parents, List<String> table) {
        assertTrue(ids.stream().noneMatch(id::equalsIgnoreCase), id);
        assertTrue(ids.containsAll(parents) && new HashSet<>(parents).size() == parents.size(), id);
        assertTrue(states.size() >= 2 && new HashSet<>(states).size() == states.size(), id);
        assertTrue(isIdentifier(id) && states.stream().allMatch(NetworkFile::isIdentifier), id);
        int[] given = parents.stream().mapToInt(ids::indexOf).toArray();
        double[] numbers = Arrays.stream(table.get(0).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        int rows = Arrays.stream(given)
                .map(parent -> nodes.get(parent).states.size())
                .reduce(1, (a, b) -> a * b);
        assertEquals(rows * states.size(), numbers.length, id);
        for (int start = 0; start < numbers.length; start += states.size()) {
            assertEquals(1, Arrays.stream(numbers, start, start + states.size()).sum(), 1e-12, id);
        }
        ids.add(id);
        nodes.add(new Node(id, states, given, numbers, new double[states.size()]));
    }

    private void enumerate(int[] chosen, int next, double weight) {
        if (next == chosen.length) {
            return;
        }
        Node node = nodes.get(next);
        int row = 0;
        for (int parent : node.parents) {
            row = row * nodes.get(parent).states.size() + chosen[parent];
        }
        for (int state = 0; state < node.marginal.length; state++) {
            double joint = weight * node.table[row * node.marginal.length + state];
            if (joint > 0) {
                node.marginal[state] += joint;
                chosen[next] = state;
                enumerate(chosen, next + 1, joint);
            }
        }
    }

    private static boolean isIdentifier(String name) {
        return name.matches("[A-Za-z][A-Za-z0-9_]*");
    }

    private static List<Element> all(Element parent, String tag) {
        NodeList found = parent.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    private static List<String> texts(Element parent, String tag) {
        return all(parent, tag).stream().map(Element::getTextContent).toList();
    }
}
