package org.cofault.report;

import java.io.IOException;
import java.io.Writer;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.cofault.analysis.Verdict;
import org.cofault.analysis.Verification;
import org.cofault.model.io.ModelDocument;
import org.cofault.report.internal.Numbers;
import org.cofault.report.internal.Requirements;

/** Writes verdicts as the results of tests. One that is undecided fails too. */
final class JunitXml {
    private JunitXml() {}

    static void write(Writer out, ModelDocument document, Verification verification) throws IOException {
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            String system = legal(verification.results().system());
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeCharacters("\n");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", system);
            xml.writeAttribute("tests", Integer.toString(verification.verdicts().size()));
            xml.writeAttribute(
                    "failures",
                    Integer.toString(
                            new Requirements(verification.verdicts()).misses().size()));
            xml.writeAttribute("errors", "0");
            for (Verdict verdict : verification.verdicts()) {
                xml.writeCharacters("\n  ");
                xml.writeStartElement("testcase");
                xml.writeAttribute("classname", system);
                xml.writeAttribute("name", legal(verdict.requirement()));
                xml.writeAttribute("file", legal(document.file()));
                xml.writeAttribute("line", Integer.toString(verdict.location().line()));
                String sentence = legal(Requirements.sentence(verdict));
                xml.writeStartElement(verdict.isMet() ? "system-out" : "failure");
                if (!verdict.isMet()) {
                    xml.writeAttribute("type", Numbers.id(verdict.status()));
                    xml.writeAttribute("message", sentence);
                }
                xml.writeCharacters(sentence
                        + (Double.isNaN(verdict.margin())
                                ? ""
                                : " Margin: " + Numbers.rounded(verdict.margin()) + "."));
                xml.writeEndElement();
                xml.writeEndElement();
            }
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.flush();
            out.append('\n').flush();
        } catch (XMLStreamException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    /** XML has no way to write most control characters. */
    private static String legal(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
    }
}
