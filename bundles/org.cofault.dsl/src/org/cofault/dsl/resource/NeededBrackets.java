package org.cofault.dsl.resource;

import org.cofault.dsl.serializer.MssSyntacticSequencer;
import org.cofault.model.mss.Quantity;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.serializer.analysis.ISyntacticSequencerPDAProvider.ISynTransition;

/** Gives a new formula only the brackets that it needs. Xtext would add those that stood in its place before. */
public class NeededBrackets extends MssSyntacticSequencer {
    @Override
    protected void emitUnassignedTokens(EObject element, ISynTransition transition, INode from, INode to) {
        boolean isNew = element instanceof Quantity && NodeModelUtils.getNode(element) == null;
        super.emitUnassignedTokens(element, transition, isNew ? null : from, isNew ? null : to);
    }
}
