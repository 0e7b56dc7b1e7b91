package org.cofault.dsl.formatting2;

import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.TimeRange;
import org.eclipse.xtext.formatting2.AbstractJavaFormatter;
import org.eclipse.xtext.formatting2.IFormattableDocument;

public class MssFormatter extends AbstractJavaFormatter {

    protected void format(SystemModel systemModel, IFormattableDocument doc) {
        for (Declaration declaration : systemModel.getDeclarations()) {
            doc.format(declaration);
        }
    }

    protected void format(Analysis analysis, IFormattableDocument doc) {
        for (TimeRange timeRange : analysis.getTimes()) {
            doc.format(timeRange);
        }
    }
}
