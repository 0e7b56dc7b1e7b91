package org.cofault.ui.views.commands;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.model.io.ModelDocument;
import org.cofault.transform.bn.BayesianNetwork;
import org.cofault.transform.tobn.SystemToBn;
import org.cofault.transform.tobn.Variant;
import org.cofault.transform.tougf.BnToUgf;
import org.cofault.ui.views.analysis.ModelSource;
import org.eclipse.ui.IWorkbenchPage;

/** Writes the Bayesian network and the generating functions of a model beside it. */
public final class ExportDerivedHandler extends ModelHandler {
    @Override
    void run(IWorkbenchPage page, URI model) {
        new OutputJob("Exporting the derived models of ", page, model) {
            @Override
            Map<String, byte[]> produce(ModelSource source, ModelDocument document) throws IOException {
                SystemInstance instance = Instantiation.of(document.model());
                BayesianNetwork network = SystemToBn.transform(instance, Variant.PLAIN);
                stopIfCancelled();
                return new TreeMap<>(Map.of(
                        ".bn.xmi", DerivedXmi.of(network, instance),
                        ".ugf.xmi", DerivedXmi.of(BnToUgf.transform(network), instance)));
            }

            @Override
            void written(List<Path> files) {
                note("Wrote " + files.get(0).getFileName() + " and "
                        + files.get(1).getFileName() + " beside the model.");
            }
        }.schedule();
    }
}
