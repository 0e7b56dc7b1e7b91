package org.cofault.exchange;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofault.model.io.Codes;
import org.cofault.model.io.DecodedText;
import org.cofault.model.io.Finding;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Severity;
import org.cofault.model.io.TextFiles;
import org.cofault.model.io.UnreadableFileException;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.Import;
import org.cofault.model.mss.Profile;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.validation.ModelValidator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;

/** EMF's standard XML, with references by position, so that any EMF tool can read it. */
final class XmiFormat implements ModelFormat {
    private static final Set<String> UNWRITABLE = Set.of(Codes.UNKNOWN_NAME, Codes.NESTING_TOO_DEEP);

    @Override
    public String extension() {
        return ".xmi";
    }

    @Override
    public ModelDocument read(String file, byte[] content, ReadOptions options) throws UnreadableFileException {
        DecodedText decoded = TextFiles.decodeXml(content, options.encoding());
        if (decoded.text().isBlank()) {
            throw new UnreadableFileException(Severity.ERROR, Codes.EMPTY_FILE, "The file holds no model.");
        }
        return new XmiReader(file)
                .read(decoded.text())
                .with(decoded.warning(file).stream().toList());
    }

    @Override
    public byte[] write(SystemModel model, Path target) throws IOException {
        if (model.eResource() != null && !model.eResource().getErrors().isEmpty()) {
            throw new IOException("The model is not saved, because it was read with errors and may be incomplete.");
        }
        for (Finding finding : ModelValidator.validate(model)) {
            boolean unread = (finding.element() instanceof Import
                            || finding.element() instanceof Profile profile && profile.getPath() != null)
                    && finding.severity().blocks();
            if (unread || UNWRITABLE.contains(finding.code())) {
                throw new IOException("The model cannot be saved as XMI. " + finding.message());
            }
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            resource(XmiRoots.of(model, target))
                    .save(out, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", XMLResource.OPTION_LINE_DELIMITER, "\n"));
        } catch (RuntimeException e) {
            // EMF has no narrower type for text that XML cannot hold.
            throw new IOException("The model cannot be saved as XMI. " + e.getMessage(), e);
        }
        return out.toByteArray();
    }

    /** EMF would search the list of declarations for each reference, which takes quadratic time. */
    private static Resource resource(List<SystemModel> roots) {
        Map<EObject, String> paths = new HashMap<>();
        for (int root = 0; root < roots.size(); root++) {
            List<Declaration> declarations = roots.get(root).getDeclarations();
            for (int i = 0; i < declarations.size(); i++) {
                paths.put(declarations.get(i), "/" + (roots.size() == 1 ? "" : root) + "/@declarations." + i);
            }
        }
        Resource resource = new XMIResourceImpl() {
            @Override
            public String getURIFragment(EObject element) {
                return paths.containsKey(element) ? paths.get(element) : super.getURIFragment(element);
            }
        };
        resource.getContents().addAll(roots);
        return resource;
    }
}
