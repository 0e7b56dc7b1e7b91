package org.cofault.ui.views.commands;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.analysis.internal.AnalysisPlan;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.model.io.ModelDocument;
import org.cofault.transform.tobn.SystemToBn;
import org.cofault.transform.tobn.Variant;
import org.cofault.ui.views.analysis.ModelSource;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IWorkbenchPage;

/** Solves a model as its analysis block asks, and writes the models that were solved beside it. */
public final class ExportDerivedHandler extends ModelHandler {
    @Override
    void run(IWorkbenchPage page, URI model) {
        new OutputJob("Exporting the derived models of ", page, model) {
            private String shortfall = "";

            @Override
            Map<String, byte[]> produce(ModelSource source, ModelDocument document)
                    throws AnalysisException, IOException {
                List<EObject> models;
                try {
                    models = solved(document, step(0, 1));
                } catch (AnalysisException refusal) {
                    if (refusal.reason() != AnalysisException.Reason.LIMIT) {
                        throw refusal;
                    }
                    models = List.of(SystemToBn.transform(Instantiation.of(document.model()), Variant.PLAIN));
                    shortfall = " It holds only the network of the whole system. "
                            + refusal.problems().get(0).message();
                }
                stopIfCancelled();
                return Map.of(".derived.xmi", DerivedXmi.of(models));
            }

            @Override
            void written(List<Path> files) {
                note("Wrote " + files.get(0).getFileName() + " beside the model." + shortfall);
            }
        }.schedule();
    }

    /** The models hold no times, so any will do where none is given. */
    private static List<EObject> solved(ModelDocument document, Progress progress) throws AnalysisException {
        PreparedAnalysis prepared = Analyser.prepare(document);
        boolean timed =
                !AnalysisPlan.timesOf(Instantiation.of(document.model())).isEmpty();
        return prepared.derivation(
                        Request.defaults().withBounds(false).withTimes(timed ? List.of() : List.of(0.0)), progress)
                .models();
    }
}
