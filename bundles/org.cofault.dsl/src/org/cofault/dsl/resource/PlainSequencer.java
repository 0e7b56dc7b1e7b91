package org.cofault.dsl.resource;

import com.google.inject.Inject;
import java.util.List;
import org.cofault.dsl.serializer.MssSemanticSequencer;
import org.cofault.dsl.services.MssGrammarAccess;
import org.cofault.dsl.services.MssGrammarAccess.AnalysisElements;
import org.cofault.dsl.services.MssGrammarAccess.BranchElements;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.BranchKind;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.MssPackage.Literals;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.serializer.ISerializationContext;
import org.eclipse.xtext.serializer.acceptor.SequenceFeeder;

/** Writes new values the plain way, where Xtext would repeat the keyword of a list or put a number in brackets. */
public class PlainSequencer extends MssSemanticSequencer {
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
        if (analysis.getDemandPart() != null) {
            feeder.accept(rule.getDemandPartPathReferenceParserRuleCall_3_1_1_1_0(), analysis.getDemandPart());
        }
        RuleCall later = rule.getDemandsFormulaFormulaParserRuleCall_3_1_2_1_1_0();
        feed(
                feeder,
                analysis.getDemandsFormula(),
                analysis.getDemands().isEmpty() ? rule.getDemandsFormulaSumParserRuleCall_3_1_1_2_0() : later,
                later);
        feeder.finish();
    }

    @Override
    protected void sequence_Atom_Quantity(ISerializationContext context, Literal number) {
        sequenceNumber(
                context,
                number,
                context.getParserRule() == grammar.getQuantityRule()
                        ? grammar.getQuantityAccess().getValueDecimalParserRuleCall_0_1_0()
                        : grammar.getAtomAccess().getValueFigureParserRuleCall_0_1_0());
    }

    @Override
    protected void sequence_ArgumentValue_Atom_Quantity(ISerializationContext context, Literal number) {
        sequenceNumber(context, number, grammar.getArgumentValueAccess().getValueDecimalParserRuleCall_0_1_0());
    }

    /** Xtext would take a range without a lower end for a 'from' without a value. */
    @Override
    protected void sequence_Branch(ISerializationContext context, Branch branch) {
        if (branch.getKind() != BranchKind.RANGE || branch.getLevel() != null || branch.getLevelFormula() != null) {
            super.sequence_Branch(context, branch);
            return;
        }
        BranchElements rule = grammar.getBranchAccess();
        SequenceFeeder feeder = createSequencerFeeder(context, branch);
        feeder.accept(rule.getKindBelowKindEnumRuleCall_0_3_0_0(), branch.getKind());
        if (branch.getBelowFormula() == null) {
            feeder.accept(rule.getBelowDecimalParserRuleCall_0_3_1_0_0(), branch.getBelow());
        } else {
            feeder.accept(rule.getBelowFormulaFormulaParserRuleCall_0_3_1_1_0(), branch.getBelowFormula());
        }
        feeder.accept(rule.getNextRouteParserRuleCall_2_0(), branch.getNext());
        feeder.finish();
    }

    private void sequenceNumber(ISerializationContext context, Literal number, RuleCall plain) {
        if (NodeModelUtils.getNode(number) != null) {
            genericSequencer.createSequence(context, number);
            return;
        }
        SequenceFeeder feeder = createSequencerFeeder(context, number);
        feeder.accept(plain, number.getValue());
        feeder.finish();
    }

    private static boolean hasNewValues(Analysis analysis) {
        return analysis.getTimes().stream().anyMatch(time -> NodeModelUtils.getNode(time) == null)
                || analysis.getDemandsFormula().stream().anyMatch(demand -> NodeModelUtils.getNode(demand) == null)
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
