package org.cofault.dsl.resource;

import com.google.inject.Inject;
import java.util.List;
import org.cofault.dsl.serializer.MssSemanticSequencer;
import org.cofault.dsl.services.MssGrammarAccess;
import org.cofault.dsl.services.MssGrammarAccess.AnalysisElements;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.MssPackage.Literals;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.serializer.ISerializationContext;
import org.eclipse.xtext.serializer.acceptor.SequenceFeeder;

/** Writes new times and demands as one list each, where Xtext would repeat the keyword. */
public class ListSequencer extends MssSemanticSequencer {
    @Inject
    private MssGrammarAccess grammar;

    @Override
    protected void sequence_Analysis(ISerializationContext context, Analysis analysis) {
        if (NodeModelUtils.getNode(analysis) != null && !hasNewValues(analysis)) {
            super.sequence_Analysis(context, analysis);
            return;
        }
        AnalysisElements rule = grammar.getAnalysisAccess();
        SequenceFeeder feeder = createSequencerFeeder(context, analysis);
        feed(
                feeder,
                analysis.getTimes(),
                rule.getTimesTimeRangeParserRuleCall_3_0_1_0(),
                rule.getTimesTimeRangeParserRuleCall_3_0_2_1_0());
        feed(
                feeder,
                analysis.getDemands(),
                rule.getDemandsDecimalParserRuleCall_3_1_1_0_0(),
                rule.getDemandsDecimalParserRuleCall_3_1_2_1_0_0());
        RuleCall later = rule.getDemandsFormulaFormulaParserRuleCall_3_1_2_1_1_0();
        feed(
                feeder,
                analysis.getDemandsFormula(),
                analysis.getDemands().isEmpty() ? rule.getDemandsFormulaFormulaParserRuleCall_3_1_1_1_0() : later,
                later);
        feeder.finish();
    }

    private static boolean hasNewValues(Analysis analysis) {
        return analysis.getTimes().stream().anyMatch(time -> NodeModelUtils.getNode(time) == null)
                || analysis.getDemands().size()
                        > NodeModelUtils.findNodesForFeature(analysis, Literals.ANALYSIS__DEMANDS)
                                .size();
    }

    private static void feed(SequenceFeeder feeder, List<?> values, RuleCall first, RuleCall later) {
        for (int i = 0; i < values.size(); i++) {
            feeder.accept(i == 0 ? first : later, values.get(i), i);
        }
    }
}
