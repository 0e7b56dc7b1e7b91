package org.cofault.analysis;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.model.io.Codes;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.solver.util.Tasks;
import org.cofault.transform.Refusal;
import org.cofault.transform.modules.Derivation;
import org.cofault.transform.modules.DerivedXmi;
import org.cofault.transform.tobn.SystemToBn;
import org.cofault.transform.tobn.Variant;
import org.eclipse.emf.ecore.EObject;

/**
 * The models that were solved for a request, as one XMI file.
 *
 * @param shortfall says why the modules are missing, if the system was too hard
 * @noreference For Cofault's own command line and workbench.
 */
public record DerivedExport(byte[] xmi, Optional<Problem> shortfall) {
    /** @throws IOException with a message for the user */
    public static DerivedExport of(ModelDocument document, Request request, Progress progress)
            throws AnalysisException, IOException {
        if (request.engine() == Engine.SIMULATION) {
            throw new IOException("A simulation solves no model of a module. Choose another engine for this export.");
        }
        PreparedAnalysis prepared = Analyser.prepare(document);

        try {
            List<EObject> models =
                    solved(prepared, request.withBounds(false), progress).models();
            return new DerivedExport(DerivedXmi.of(models), Optional.empty());
        } catch (AnalysisException refusal) {
            if (refusal.reason() != AnalysisException.Reason.LIMIT) {
                throw refusal;
            }
            Variant variant = new Variant(request.ignoresCommonCauses(), true, component -> false, false);
            EObject network;
            try {
                network = Tasks.onDeepStack(() -> SystemToBn.transform(
                        new Instantiation(document.model(), request.parameters()).instance(), variant));
            } catch (Refusal notEvenThat) {
                throw refusal;
            }
            Problem why = refusal.problems().get(0).asWarning("The file holds only the network of the whole system.");
            return new DerivedExport(DerivedXmi.of(List.of(network)), Optional.of(why));
        }
    }

    /** The models hold no times, so any will do where none is given, unless evidence refers to it. */
    private static Derivation solved(PreparedAnalysis prepared, Request request, Progress progress)
            throws AnalysisException {
        try {
            return prepared.derivation(request, progress);
        } catch (AnalysisException refusal) {
            if (!refusal.problems().get(0).code().equals(Codes.NO_TIME)
                    || !request.evidence().isEmpty()) {
                throw refusal;
            }
            return prepared.derivation(request.withTimes(List.of(0.0)), progress);
        }
    }
}
