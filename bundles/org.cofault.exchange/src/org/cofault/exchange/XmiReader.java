package org.cofault.exchange;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.InvalidPathException;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import javax.xml.parsers.SAXParser;
import org.cofault.exchange.common.XmlParsers;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Location;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.validation.LastCheck;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Parses XMI with a parser that opens nothing else, and validates the model. */
record XmiReader(String file) {
    private static final Pattern DECLARATION = Pattern.compile("\\A\\s*<\\?xml\\s[^>]*>");

    ModelDocument read(String text) {
        XMLResource resource = new XMIResourceImpl(URI.createURI("memory:/model.xmi"));
        XmiHandler handler = new XmiHandler(file, resource);
        try {
            parser(handler).parse(new InputSource(new StringReader(withoutDeclaration(text))), handler);
        } catch (XmiHandler.Refusal e) {
            return ModelDocument.unreadable(e.problem());
        } catch (SAXParseException e) {
            return invalid(
                    "The file is not well-formed XML. " + e.getMessage(),
                    new Location(file, Math.max(1, e.getLineNumber()), Math.max(1, e.getColumnNumber())));
        } catch (SAXException | IOException | RuntimeException e) {
            // EMF throws assorted unchecked exceptions for elements and paths in the wrong place.
            return invalid(
                    "This is not valid in a system model. Compare it with a file that Cofault wrote.", handler.here());
        }
        if (resource.getContents().isEmpty() || !(resource.getContents().get(0) instanceof SystemModel model)) {
            return invalid("The file must hold exactly one SystemModel.", Location.startOf(file));
        }
        Optional<EObject> stray = XmiRoots.stray(model, resource.getContents());
        if (stray.isPresent()) {
            return invalid(
                    "The file must hold exactly one SystemModel, and after it only the libraries"
                            + " and lists that it imports, and the built-in units.",
                    handler.locate(stray.get()));
        }
        XmiRoots.useBuiltInUnits(model);
        Function<Finding, Location> locator = finding -> handler.locate(finding.element());
        try {
            Imports.locate(model, file, locator);
        } catch (InvalidPathException e) {
            return invalid("The path of an import is no name of a file. Correct it.", Location.startOf(file));
        }
        return ModelDocument.of(file, model, LastCheck.validate(model), locator);
    }

    private ModelDocument invalid(String message, Location location) {
        return ModelDocument.unreadable(new Problem(Severity.ERROR, Codes.INVALID_XMI, message, location));
    }

    /** The text is decoded already, and editors leave blank lines before a declaration, where XML allows none. */
    private static String withoutDeclaration(String text) {
        return DECLARATION.matcher(text).replaceFirst(match -> match.group().replaceAll("\\S", " "));
    }

    private static SAXParser parser(XmiHandler handler) {
        return XmlParsers.create(new DefaultHandler2() {
            @Override
            public void startDTD(String name, String publicId, String systemId) {
                throw handler.refusal(Codes.EXTERNAL_REFERENCE, "A model file has no DOCTYPE. Remove it.");
            }
        });
    }
}
