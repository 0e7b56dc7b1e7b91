package org.cofault.report.diagram;

import org.cofault.transform.bn.ChanceNode;
import org.cofault.transform.bn.Coupling;
import org.cofault.transform.bn.FunctionNode;
import org.cofault.transform.bn.RateGroup;
import org.cofault.transform.bn.RepairQueue;
import org.cofault.transform.bn.Standby;
import org.cofault.transform.calculus.Containment;
import org.cofault.transform.calculus.CountedRoot;
import org.cofault.transform.calculus.Distribution;
import org.cofault.transform.calculus.FailureTime;
import org.cofault.transform.calculus.Flow;
import org.cofault.transform.calculus.GroupEvent;
import org.cofault.transform.calculus.GroupStep;
import org.cofault.transform.calculus.LevelFunction;
import org.cofault.transform.calculus.ModuleState;
import org.cofault.transform.calculus.Occurrence;
import org.cofault.transform.calculus.PatternBit;
import org.cofault.transform.calculus.PatternDigit;
import org.cofault.transform.calculus.Preset;
import org.cofault.transform.calculus.Primitive;
import org.cofault.transform.calculus.RowDraw;
import org.cofault.transform.calculus.Traced;

/** Says in a word or two what a node of a Bayesian network or of a dynamic module computes. */
public final class NodeWording {
    private NodeWording() {}

    public static String of(Traced node) {
        if (node instanceof FailureTime time) {
            return switch (time.getKind()) {
                case LIFETIME -> "lifetime";
                case VOTE ->
                    time.getK() == 1
                            ? "first failure"
                            : time.getK() == time.getInputs().size() ? "last failure" : "failure no. " + time.getK();
                case PAND -> "PAND";
                case POR -> "POR";
                case SPARE -> "spare gate";
            };
        }
        return node instanceof FunctionNode function
                ? of(function.getFunction(), function.getParents().size())
                : distribution(((ChanceNode) node).getDistribution());
    }

    public static String of(LevelFunction function, int inputs) {
        if (!(function instanceof Primitive primitive)) {
            return function instanceof Flow
                    ? "max flow"
                    : function instanceof PatternBit || function instanceof PatternDigit ? "output" : "table";
        }
        boolean single = inputs == 1;
        return switch (primitive.getKind()) {
            case MINIMUM -> single ? "copy" : "min";
            case MAXIMUM -> single ? "copy" : "max";
            case SUM -> "sum";
            case KTH_HIGHEST -> primitive.getK() + " of " + inputs;
            case EVEN_FAILURES -> single ? "works" : "xor";
            case ODD_FAILURES -> single ? "not" : "not xor";
            case GUARDED -> "unless hit";
            case CHOICE -> "choice";
            case FIRST -> "first";
            case MEETS -> "meets";
            case SHORTFALL -> "shortfall";
        };
    }

    static String ofCoupling(Coupling coupling) {
        if (coupling instanceof Standby) {
            return coupling.getName() + " stands by for those ahead of it";
        }
        return (coupling instanceof RepairQueue
                        ? "Wait for the crew "
                        : coupling instanceof RateGroup ? "Fail together in the group " : "Hit by the recurring shock ")
                + coupling.getName();
    }

    private static String distribution(Distribution distribution) {
        if (distribution instanceof ModuleState || distribution instanceof CountedRoot) {
            return "state";
        }
        if (distribution instanceof GroupEvent || distribution instanceof GroupStep) {
            return distribution instanceof GroupStep step
                    ? "draw " + (step.getPosition() + 1) + ", " + step.getFailedBefore() + " hit"
                    : "CCF event";
        }
        if (distribution instanceof Occurrence occurrence) {
            return occurrence.getGroup() == null ? "chance" : "shock";
        }
        if (distribution instanceof Preset) {
            return "constant";
        }
        return distribution instanceof RowDraw
                ? "row outcome"
                : distribution instanceof Containment
                        ? "containment"
                        : Lettering.counted(distribution.getLevels().size(), "state");
    }
}
