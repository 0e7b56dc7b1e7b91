package org.cofault.exchange.common;

import java.io.IOException;
import java.io.StringReader;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.cofault.model.io.Limits;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.ext.LexicalHandler;

/** Makes XML parsers that open nothing but their input, and that accept the same files on every Java. */
public final class XmlParsers {
    /**
     * From Java 24 on, the defaults refuse ordinary files. Each reader refuses deep nesting itself, in its own words
     * and before this depth. Only built-in entities such as {@code &amp;} occur, and those cannot outgrow a file.
     */
    private static final Map<String, Integer> LIMITS = Map.of(
            "maxElementDepth", 10 * Limits.NESTING,
            "elementAttributeLimit", 10_000,
            "maxXMLNameLimit", 1000,
            "entityExpansionLimit", Limits.FILE_SIZE,
            "entityReplacementLimit", Limits.FILE_SIZE,
            "maxGeneralEntitySizeLimit", Limits.FILE_SIZE,
            "totalEntitySizeLimit", Limits.FILE_SIZE);

    private XmlParsers() {}

    /** Loads the parser's classes, for a caller that would otherwise wait idle. */
    public static void preload() {
        DefaultHandler2 handler = new DefaultHandler2();
        try {
            create(handler).parse(new InputSource(new StringReader("<a b='c'/>")), handler);
        } catch (SAXException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The handler must throw when a DTD starts, since the limits leave no guard against its entities. */
    public static SAXParser create(LexicalHandler refusingDtds) {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", refusingDtds);
            for (Map.Entry<String, Integer> limit : LIMITS.entrySet()) {
                parser.setProperty("jdk.xml." + limit.getKey(), limit.getValue().toString());
            }
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The XML parser of this Java lacks a standard feature", e);
        }
    }
}
