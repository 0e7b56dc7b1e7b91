package org.cofault.exchange;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Limits;
import org.cofault.model.io.Location;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.MssPackage.Literals;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.ClassNotFoundException;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/** EMF's XMI loader made strict: it stays within the file, drops nothing in silence, and notes where elements are. */
final class XmiHandler extends SAXXMIHandler {
    /** A level of nesting takes at most two elements: a link and its capacity. A formula may nest below. */
    private static final int DEEPEST_ELEMENT = 3 * Limits.NESTING + 10;

    private final String file;
    private final Map<EObject, Location> locations = new HashMap<>();
    private int depth;

    XmiHandler(String file, XMLResource resource) {
        super(resource, new XMIHelperImpl(resource), Map.of(XMLResource.OPTION_DEFER_IDREF_RESOLUTION, true));
        this.file = file;
    }

    /** The end of the start tag of the element. */
    Location locate(EObject element) {
        return locations.getOrDefault(element, Location.startOf(file));
    }

    Location here() {
        return at(getLineNumber(), getColumnNumber());
    }

    Refusal refusal(String code, String message) {
        return new Refusal(new Problem(Severity.ERROR, code, message, here()));
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        if (++depth > DEEPEST_ELEMENT) {
            throw new Refusal(new Problem(Severity.LIMIT, Codes.NESTING_TOO_DEEP, Limits.TOO_DEEP, here()));
        }
        if (attributes.getValue(XMLResource.HREF) != null) {
            throw external(attributes.getValue(XMLResource.HREF));
        }
        super.startElement(uri, localName, name, attributes);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        depth--;
        super.endElement(uri, localName, name);
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        if (text == null && !new String(characters, start, length).isBlank()) {
            throw refusal(Codes.INVALID_XMI, "Text between elements has no meaning in a model. Remove it.");
        }
        super.characters(characters, start, length);
    }

    @Override
    protected void handleObjectAttribs(EObject element) {
        locations.put(element, here());
        super.handleObjectAttribs(element);
    }

    /** EMF would fetch an unknown namespace as if it were an address. */
    @Override
    protected EPackage getPackageForURI(String namespace) {
        if (!MssPackage.eNS_URI.equals(namespace)) {
            throw refusal(
                    Codes.INVALID_XMI,
                    "This is not a Cofault model: its namespace is " + (namespace == null ? "missing" : namespace)
                            + ", and should be " + MssPackage.eNS_URI + ".");
        }
        return MssPackage.eINSTANCE;
    }

    @Override
    protected void handleSchemaLocation() {
        // The one metamodel is built in.
    }

    @Override
    protected void setValueFromId(EObject element, EReference reference, String paths) {
        if (paths.contains("#") || paths.contains(":")) {
            throw external(paths);
        }
        if (reference.isContainment() || !reference.isMany() && paths.strip().contains(" ")) {
            throw refusal(Codes.INVALID_XMI, "'" + reference.getName() + "' cannot have the value '" + paths + "'.");
        }
        super.setValueFromId(element, reference, paths);
    }

    @Override
    protected void setFeatureValue(EObject element, EStructuralFeature feature, Object value, int position) {
        if (!feature.isMany() && element.eIsSet(feature)) {
            throw refusal(Codes.INVALID_XMI, "'" + feature.getName() + "' is given twice. Keep one.");
        }
        if (feature instanceof EReference reference
                && !reference.getEReferenceType().isInstance(value)) {
            String message = "'" + feature.getName() + "' must be a "
                    + reference.getEReferenceType().getName() + ".";
            throw new Refusal(new Problem(Severity.ERROR, Codes.INVALID_XMI, message, locate(element)));
        }
        super.setFeatureValue(element, feature, value instanceof String given ? tidy(feature, given) : value, position);
    }

    private String tidy(EStructuralFeature feature, String value) {
        if (feature.getEType().getInstanceClass() == String.class) {
            boolean name = feature != Literals.NAMED_ELEMENT__DESCRIPTION && feature != Literals.IMPORT__PATH;
            return name ? Normalizer.normalize(value, Normalizer.Form.NFC) : value;
        }
        if (!feature.isMany() && value.length() > 2 * Limits.DIGITS || value.matches("(?s).*\\d{2001}.*")) {
            throw refusal(Codes.INVALID_NUMBER, Limits.UNUSABLE_NUMBER);
        }
        if (value.matches("(?s).*\\d,\\d.*")) {
            throw refusal(
                    Codes.DECIMAL_COMMA, "'" + value + "' looks like a number with a decimal comma. Use a point.");
        }
        return value.strip();
    }

    @Override
    public void error(XMIException fault) {
        String code = fault instanceof UnresolvedReferenceException ? Codes.UNKNOWN_NAME : Codes.INVALID_XMI;
        throw new Refusal(new Problem(Severity.ERROR, code, explain(fault), at(fault.getLine(), fault.getColumn())));
    }

    private static String explain(XMIException fault) {
        if (fault instanceof FeatureNotFoundException unknown) {
            return "'" + unknown.getName() + "' has no meaning here. Correct or remove it.";
        } else if (fault instanceof ClassNotFoundException unknown) {
            return "'" + unknown.getName() + "' is not a concrete class of the metamodel. Name one in xsi:type.";
        } else if (fault instanceof UnresolvedReferenceException unknown) {
            return "The reference '" + unknown.getReference() + "' leads to nothing in this file. Correct it.";
        } else if (fault instanceof IllegalValueException illegal) {
            return "'" + illegal.getFeature().getName() + "' cannot have "
                    + (illegal.getValue() instanceof String value ? "the value '" + value + "'." : "this value.");
        }
        return "This is not valid in a system model. Compare it with a file that Cofault wrote.";
    }

    private Refusal external(String target) {
        return refusal(
                Codes.EXTERNAL_REFERENCE,
                "A model is one file, so '" + target + "' is not followed. Refer by a path such as //@declarations.0.");
    }

    private Location at(int line, int column) {
        return new Location(file, Math.max(1, line), Math.max(1, column));
    }

    /** Ends the reading at the first fault, since references by position mean nothing once an element is lost. */
    static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Problem problem;

        Refusal(Problem problem) {
            super(problem.message());
            this.problem = problem;
        }

        Problem problem() {
            return problem;
        }
    }
}
