package org.cofault.exchange.bayes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.exchange.bayes.Variable.Label;

/** Writes one network as XML, once. Variables are placed in rows by depth, so that editors do not pile them up. */
final class NetworkWriter {
    private static final int WIDTH = 120;
    private static final int HEIGHT = 40;
    private static final int GAP = 40;
    /** Some readers validate, and complain of a file without a grammar. */
    private static final String BIF_GRAMMAR = """
            <!DOCTYPE BIF [
              <!ELEMENT BIF (NETWORK)>
              <!ATTLIST BIF VERSION CDATA #REQUIRED>
              <!ELEMENT NETWORK (NAME, PROPERTY*, VARIABLE*, DEFINITION*)>
              <!ELEMENT VARIABLE (NAME, OUTCOME+, PROPERTY*)>
              <!ATTLIST VARIABLE TYPE CDATA #REQUIRED>
              <!ELEMENT DEFINITION (FOR, GIVEN*, TABLE)>
            """
            + Stream.of("NAME", "PROPERTY", "OUTCOME", "FOR", "GIVEN", "TABLE")
                    .map(tag -> "  <!ELEMENT " + tag + " (#PCDATA)>\n")
                    .collect(Collectors.joining())
            + "]>";

    private final StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    private final Map<Integer, Integer> placedInRow = new HashMap<>();
    private final String name;
    private final String comment;
    private final List<Variable> variables;

    private record Corner(int left, int top) {}

    NetworkWriter(String name, String comment, List<Variable> variables) {
        this.name = name;
        this.comment = comment;
        this.variables = variables;
    }

    String xmlBif() {
        line(0, BIF_GRAMMAR);
        line(0, "<BIF VERSION=\"0.3\">");
        line(1, "<NETWORK>");
        element(2, "NAME", Identifiers.safe(name));
        property(2, "description", comment);
        for (Variable variable : variables) {
            Label label = variable.label();
            Corner corner = place(variable);
            line(2, "<VARIABLE TYPE=\"nature\">");
            element(3, "NAME", label.id());
            label.states().forEach(state -> element(3, "OUTCOME", state));
            property(3, "position", "(" + corner.left + ", " + corner.top + ")");
            property(3, "label", label.title());
            property(3, "description", label.comment());
            line(2, "</VARIABLE>");
        }
        for (Variable variable : variables) {
            line(2, "<DEFINITION>");
            element(3, "FOR", variable.label().id());
            variable.parents()
                    .forEach(parent -> element(3, "GIVEN", parent.label().id()));
            element(3, "TABLE", variable.table());
            line(2, "</DEFINITION>");
        }
        line(1, "</NETWORK>");
        line(0, "</BIF>");
        return xml.toString();
    }

    String xdsl() {
        line(0, "<smile version=\"1.0\" id=\"" + Identifiers.safe(name) + "\" numsamples=\"10000\">");
        line(1, "<nodes>");
        variables.forEach(this::xdslTable);
        line(1, "</nodes>");
        line(1, "<extensions>");
        line(2, "<genie version=\"1.0\" app=\"Cofault\" name=\"" + escaped(name) + "\">");
        element(3, "comment", comment);
        variables.forEach(this::xdslShape);
        line(2, "</genie>");
        line(1, "</extensions>");
        line(0, "</smile>");
        return xml.toString();
    }

    private void xdslTable(Variable variable) {
        line(2, "<cpt id=\"" + variable.label().id() + "\">");
        variable.label().states().forEach(state -> line(3, "<state id=\"" + state + "\" />"));
        if (!variable.parents().isEmpty()) {
            element(
                    3,
                    "parents",
                    variable.parents().stream()
                            .map(parent -> parent.label().id())
                            .collect(Collectors.joining(" ")));
        }
        element(3, "probabilities", variable.table());
        line(2, "</cpt>");
    }

    private void xdslShape(Variable variable) {
        Corner at = place(variable);
        line(3, "<node id=\"" + variable.label().id() + "\">");
        element(4, "name", variable.label().title());
        line(4, "<interior color=\"f2f2f2\" />");
        line(4, "<outline color=\"404040\" />");
        line(4, "<font color=\"000000\" name=\"Arial\" size=\"8\" />");
        element(4, "position", at.left + " " + at.top + " " + (at.left + WIDTH) + " " + (at.top + HEIGHT));
        element(4, "comment", variable.label().comment());
        line(3, "</node>");
    }

    private Corner place(Variable variable) {
        int column = placedInRow.merge(variable.depth(), 1, Integer::sum) - 1;
        return new Corner(GAP + column * (WIDTH + GAP), GAP + variable.depth() * (HEIGHT + GAP));
    }

    /** pgmpy splits a property at every equals sign, escaped or not, so the value gets the full-width one. */
    private void property(int depth, String key, String value) {
        element(depth, "PROPERTY", key + " = " + value.replace('=', '\uFF1D'));
    }

    private void element(int depth, String tag, String text) {
        line(depth, "<" + tag + ">" + escaped(text) + "</" + tag + ">");
    }

    private void line(int depth, String markup) {
        xml.append("  ".repeat(depth)).append(markup).append('\n');
    }

    /** Control characters, which XML mostly cannot hold, become spaces. */
    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
    }
}
