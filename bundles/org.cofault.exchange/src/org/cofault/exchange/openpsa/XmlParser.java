package org.cofault.exchange.openpsa;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cofault.exchange.common.XmlParsers;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Limits;
import org.cofault.model.io.LineIndex;
import org.cofault.model.io.Location;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Turns XML text into elements. It opens nothing else, and expands no entity that a file declares. */
final class XmlParser extends DefaultHandler2 {
    private static final Pattern DECLARATION = Pattern.compile("\\s*<\\?xml\\s[^>]*>");
    private static final Pattern PLAIN_DOCTYPE = Pattern.compile("<!DOCTYPE\\s[^\\[<>]*>");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Set<String> ATTRIBUTES =
            Set.of("name", "value", "role", "type", "min", "max", "model", "level", "unit");
    private static final Set<String> INCLUDE_ATTRIBUTES = Set.of("href", "parse", "xpointer");
    private static final Set<String> XINCLUDE =
            Set.of("http://www.w3.org/2001/XInclude", "http://www.w3.org/2003/XInclude");

    private final LineIndex lines;
    private final String text;
    private final Notes notes;
    private final Deque<Element> open = new ArrayDeque<>();
    private final StringBuilder label = new StringBuilder();
    private Element root;
    private int cursor;

    private XmlParser(String file, String text, Notes notes) {
        this.lines = new LineIndex(file, text);
        this.text = text;
        this.notes = notes;
    }

    /** The root element. */
    static Element parse(String file, String content, Notes notes) {
        XmlParser handler =
                new XmlParser(file, withoutProlog(content.replace("\r\n", "\n").replace('\r', '\n')), notes);
        if (content.isBlank()) {
            throw fault(Codes.EMPTY_FILE, "The file holds no model.", Location.startOf(file));
        }
        try {
            XmlParsers.create(handler).parse(new InputSource(new StringReader(handler.text)), handler);
            return handler.root;
        } catch (SAXException | IOException e) {
            Location location = e instanceof SAXParseException at && at.getLineNumber() > 0
                    ? new Location(file, at.getLineNumber(), Math.max(1, at.getColumnNumber()))
                    : handler.lines.locate(handler.text.length());
            throw fault(Codes.SYNTAX, "The file is cut off or is not well-formed XML. " + e.getMessage(), location);
        }
    }

    /** Blanks the declaration, as the text is decoded already, and a document type that declares nothing itself. */
    private static String withoutProlog(String content) {
        StringBuilder text = new StringBuilder(content);
        Matcher declaration = DECLARATION.matcher(content);
        if (declaration.lookingAt()) {
            blank(text, declaration);
        }
        Matcher doctype = PLAIN_DOCTYPE.matcher(content);
        if (doctype.find() && doctype.start() == nextTag(content, 0)) {
            blank(text, doctype);
        }
        return text.toString();
    }

    private static void blank(StringBuilder text, Matcher match) {
        text.replace(match.start(), match.end(), match.group().replaceAll("\\S", " "));
    }

    /** SAX tells only where a tag ends, so its start is looked up. In a tag that SAX has accepted, no '<' follows. */
    private static int nextTag(String text, int from) {
        int at = text.indexOf('<', from);
        while (at >= 0) {
            String end;
            if (text.startsWith("<!--", at)) {
                end = "-->";
                at += "<!--".length();
            } else if (text.startsWith("<![CDATA[", at)) {
                end = "]]>";
            } else if (text.startsWith("<?", at)) {
                end = "?>";
            } else if (text.startsWith("</", at)) {
                end = ">";
            } else {
                return at;
            }
            at = text.indexOf(end, at);
            at = at < 0 ? at : text.indexOf('<', at);
        }
        return text.length();
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) {
        throw fault(
                Codes.EXTERNAL_REFERENCE,
                "Declarations in a DOCTYPE are never read. Remove it, and write out its entities.",
                lines.locate(nextTag(text, 0)));
    }

    @Override
    public void startElement(String uri, String localName, String tag, Attributes attributes) {
        cursor = nextTag(text, cursor);
        Location location = lines.locate(cursor++);
        Element element = element(tag, attributes, location);
        if (open.size() > Limits.NESTING) {
            throw element.limit(Codes.NESTING_TOO_DEEP, Limits.TOO_DEEP);
        }
        Element parent = open.peek();
        if (parent == null) {
            root = element;
        } else if (parent.is("label") || parent.is("attributes") && !element.is("attribute")) {
            throw element.fault(Codes.SYNTAX, element + " cannot stand in " + parent + ".");
        } else if (parent.is("attributes")) {
            Element owner = open.stream().skip(1).findFirst().orElse(parent);
            if (Marks.isMark(owner, element.attribute("name", ""))) {
                owner.addMark(element);
            } else {
                notes.once(
                        Severity.NOTE,
                        Codes.OPENPSA_DROPPED,
                        "<attributes> have no effect and are not kept.",
                        parent.location());
            }
        } else if (!element.is("label") && !element.is("attributes")) {
            parent.children().add(element);
        }
        open.push(element);
    }

    private Element element(String tag, Attributes attributes, Location location) {
        boolean include = isInclude(tag, attributes);
        Map<String, String> values = new HashMap<>();
        Element element = new Element(include ? Includes.TAG : tag, values, location);
        for (int i = 0; i < attributes.getLength(); i++) {
            String name = attributes.getQName(i);
            // The attributes of event trees are checked only if the trees are read.
            if ((include ? INCLUDE_ATTRIBUTES.contains(name) || isOfXml(name) : isRead(name))
                    || DefinitionIndex.isOfEventTrees(element)
                    || open.stream().anyMatch(DefinitionIndex::isOfEventTrees)) {
                values.put(name, attributes.getValue(i).strip());
            } else {
                warnOfUnread(name, location, notes);
            }
        }
        if (include && inherited("xml:base", attributes) != null) {
            throw element.unsupported("xml:base is not supported. Remove it, and give paths from this file's folder.");
        }
        return element;
    }

    static boolean isRead(String attribute) {
        return ATTRIBUTES.contains(attribute) || isOfXml(attribute);
    }

    private static boolean isOfXml(String attribute) {
        return attribute.startsWith("xml") || attribute.startsWith("xsi:");
    }

    static void warnOfUnread(String attribute, Location location, Notes notes) {
        notes.once(Severity.WARNING, Codes.OPENPSA_DROPPED, "The attribute '" + attribute + "' is not read.", location);
    }

    /** People often write the usual prefix and forget to declare it. */
    private boolean isInclude(String tag, Attributes attributes) {
        if (!tag.equals("include") && !tag.endsWith(":include")) {
            return false;
        }
        String prefix = tag.substring(0, Math.max(0, tag.indexOf(':')));
        String namespace = inherited(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, attributes);
        return tag.equals(Includes.TAG) || namespace != null && XINCLUDE.contains(namespace);
    }

    /** The attribute of the element that starts, or else of the nearest one around it; null if none has it. */
    private String inherited(String name, Attributes own) {
        return Stream.concat(
                        Stream.ofNullable(own.getValue(name)), open.stream().map(outer -> outer.attribute(name, null)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        Element element = open.element();
        if (element.is("label")) {
            label.append(characters, start, length);
        } else if (!new String(characters, start, length).isBlank()) {
            throw element.fault(Codes.SYNTAX, element + " holds text, which only a <label> may. Remove the text.");
        }
    }

    @Override
    public void endElement(String uri, String localName, String tag) {
        if (open.pop().is("label")) {
            String words = SPACES.matcher(label).replaceAll(" ").strip();
            if (!words.isEmpty() && !open.isEmpty()) {
                open.element().addLabel(words);
            }
            label.setLength(0);
        }
    }

    private static Fault fault(String code, String message, Location location) {
        return new Fault(new Problem(Severity.ERROR, code, message, location));
    }
}
