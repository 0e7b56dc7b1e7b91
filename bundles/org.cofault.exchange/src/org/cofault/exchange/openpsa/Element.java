package org.cofault.exchange.openpsa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Location;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;

/** An XML element, with the place of its opening bracket. Two elements are equal only if they are the same one. */
final class Element {
    private final String tag;
    private final Map<String, String> attributes;
    private final Location location;
    private final List<Element> children = new ArrayList<>();
    private String label;
    private Map<String, Element> marks = Map.of();

    Element(String tag, Map<String, String> attributes, Location location) {
        this.tag = tag;
        this.attributes = attributes;
        this.location = location;
    }

    String tag() {
        return tag;
    }

    boolean is(String name) {
        return tag.equals(name);
    }

    Location location() {
        return location;
    }

    /** Without labels and attribute lists. */
    List<Element> children() {
        return children;
    }

    /** The children, of which there must be this many. */
    List<Element> children(int count) {
        if (children.size() != count) {
            String wanted = count == 1 ? "1 element" : count + " elements";
            throw fault(Codes.INPUT_COUNT, this + " must hold " + wanted + ", not " + children.size() + ".");
        }
        return children;
    }

    /** The children, of which there must be one or more. */
    List<Element> someChildren() {
        if (children.isEmpty()) {
            throw fault(Codes.INPUT_COUNT, this + " is empty. Give it at least one element.");
        }
        return children;
    }

    Element onlyChild() {
        return children(1).get(0);
    }

    /** Null if there is none. */
    String label() {
        return label;
    }

    void addLabel(String text) {
        label = label == null ? text : label + " " + text;
    }

    /** The {@code attribute} element that is one of the {@link Marks}, or null. */
    Element mark(String name) {
        return marks.get(name);
    }

    void addMark(Element attribute) {
        marks = marks.isEmpty() ? new HashMap<>() : marks;
        marks.put(attribute.attribute("name"), attribute);
    }

    /** A copy with other children. */
    Element holding(List<Element> others) {
        Element copy = new Element(tag, attributes, location);
        copy.children.addAll(others);
        return copy;
    }

    /** A value that is equal for elements that are written alike. */
    Object shape() {
        return List.of(tag, attributes, children.stream().map(Element::shape).toList());
    }

    Set<String> attributeNames() {
        return attributes.keySet();
    }

    String attribute(String name, String otherwise) {
        return attributes.getOrDefault(name, otherwise);
    }

    String attribute(String name) {
        String value = attribute(name, "");
        if (value.isEmpty()) {
            throw fault(Codes.MISSING_VALUE, this + " needs the attribute '" + name + "'.");
        }
        return value;
    }

    int count(String name) {
        String value = attribute(name);
        if (!value.matches("\\+?[0-9]{1,9}")) {
            throw fault(Codes.INVALID_NUMBER, "'" + name + "' must be a whole number, 0 or more, not '" + value + "'.");
        }
        return Integer.parseInt(value);
    }

    /** The value of a Boolean constant. */
    boolean truth() {
        children(0);
        String value = attribute("value");
        return switch (value) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw fault(Codes.SYNTAX, "The value must be true or false, not '" + value + "'.");
        };
    }

    Fault fault(String code, String message) {
        return new Fault(new Problem(Severity.ERROR, code, message, location));
    }

    Fault limit(String code, String message) {
        return new Fault(new Problem(Severity.LIMIT, code, message, location));
    }

    Fault unsupported(String message) {
        return fault(Codes.OPENPSA_UNSUPPORTED, message);
    }

    @Override
    public String toString() {
        return "<" + tag + ">";
    }
}
