package org.cofault.exchange.openpsa;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An XML element to be written. */
final class Tag {
    private final String name;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<Tag> children = new ArrayList<>();
    private String label = "";

    Tag(String name, Tag... children) {
        this.name = name;
        this.children.addAll(List.of(children));
    }

    static Tag named(String tag, String name) {
        return new Tag(tag).with("name", name);
    }

    static Tag number(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        String text = Math.abs(stripped.scale()) < 7 ? stripped.toPlainString() : stripped.toString();
        return new Tag("float").with("value", text.replace('E', 'e'));
    }

    Tag with(String attribute, Object value) {
        attributes.put(attribute, value.toString());
        return this;
    }

    Tag add(Tag child) {
        children.add(child);
        return this;
    }

    Tag addAll(Collection<Tag> more) {
        children.addAll(more);
        return this;
    }

    /** A label is one line, and XML has no place for control characters. */
    Tag labelled(String text) {
        label = text.replaceAll("[\\s\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]+", " ").strip();
        return this;
    }

    /** The name of the event that this element refers to, or null if it is a connective. */
    String target() {
        return attributes.get("name");
    }

    void write(StringBuilder text, String indent) {
        text.append(indent).append('<').append(name);
        attributes.forEach((key, value) -> text.append(' ')
                .append(key)
                .append("=\"")
                .append(escaped(value))
                .append('"'));
        if (children.isEmpty() && label.isEmpty()) {
            text.append("/>\n");
            return;
        }
        text.append(">\n");
        if (!label.isEmpty()) {
            text.append(indent).append("  <label>").append(escaped(label)).append("</label>\n");
        }
        children.forEach(child -> child.write(text, indent + "  "));
        text.append(indent).append("</").append(name).append(">\n");
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
