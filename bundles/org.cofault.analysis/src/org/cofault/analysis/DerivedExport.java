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
    /**
     * Solves the request with one value for each parameter that the sweep sets.
     *
     * @throws IOException with a message for the user
     */
    public static DerivedExport of(ModelDocument document, Request given, Sweep sweep, Progress progress)
            throws AnalysisException, IOException {
        if (sweep.size() > 1) {
            throw new IOException(
                    "An export holds one case. Give '" + sweep.swept().get(0) + "' one value.");
        }
        Request request = sweep.withFixedValues(given).withBounds(false);
        if (request.engine() == Engine.SIMULATION) {
            throw new IOException("A simulation solves no model of a module. Choose another engine for this export.");
        }
        PreparedAnalysis prepared = Analyser.prepare(document);

        try {
            List<EObject> models =
                    solvedAtAnyTime(prepared, request, sweep, progress).models();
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
    private static Derivation solvedAtAnyTime(
            PreparedAnalysis prepared, Request request, Sweep sweep, Progress progress) throws AnalysisException {
        try {
            return solved(prepared, request, sweep, progress);
        } catch (AnalysisException refusal) {
            if (!refusal.problems().get(0).code().equals(Codes.NO_TIME)
                    || !request.evidence().isEmpty()) {
                throw refusal;
            }
            return solved(prepared, request.withTimes(List.of(0.0)), sweep, progress);
        }
    }

    private static Derivation solved(PreparedAnalysis prepared, Request request, Sweep sweep, Progress progress)
            throws AnalysisException {
        if (!sweep.values().isEmpty()) {
            // Only a sweep checks the units of its values.
            prepared.sweep(request, sweep, progress, results -> {});
        }
        return prepared.derivation(request, progress);
    }
}
