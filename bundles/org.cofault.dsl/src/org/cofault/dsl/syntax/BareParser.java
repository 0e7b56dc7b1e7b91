package org.cofault.dsl.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.cofault.dsl.parser.antlr.internal.InternalMssLexer;
import org.cofault.dsl.parser.antlr.internal.InternalMssParser;
import org.cofault.dsl.services.MssGrammarAccess;
import org.cofault.model.mss.SystemModel;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.parser.impl.DatatypeRuleToken;

/** Runs the generated rules without building a node model. It gives up at the first fault. */
public final class BareParser extends BoundedRules {
    /** A name that a reference of an element uses. */
    public record Mention(EObject owner, EReference reference, String name) {}

    /** A call of a rule, which Xtext would make a node of. */
    private static final class Call {
        final Call caller;
        final EObject grammarElement;
        final int offset;
        EObject made;

        Call(Call caller, EObject grammarElement, int offset) {
            this.caller = caller;
            this.grammarElement = grammarElement;
            this.offset = offset;
        }
    }

    private final TokenWindow tokens;
    private final Offsets offsets = new Offsets();
    private final List<Mention> mentions = new ArrayList<>();
    private final Map<EObject, String> featureNames = new HashMap<>();
    /** Large models repeat their numbers. */
    private final Map<String, Object> numbers = new HashMap<>();

    private Call call;

    public BareParser(String text, MssGrammarAccess grammar) {
        super(new TokenWindow(text), grammar);
        tokens = (TokenWindow) input;
    }

    /** Unpacks the tables of the lexer and the parser, and touches no metamodel. */
    public static void preload() {
        new InternalMssLexer(new ANTLRStringStream(InternalMssParser.tokenNames[0])).nextToken();
    }

    /**
     * The model, with no reference set.
     *
     * @throws NeedsNodes if the text has a syntax error or a faulty value
     */
    public SystemModel model() {
        try {
            return (SystemModel) entryRuleSystemModel();
        } catch (RecognitionException | ValueConverterException fault) {
            throw new NeedsNodes();
        }
    }

    /** In the order of the text. */
    public List<Mention> mentions() {
        return mentions;
    }

    public Offsets offsets() {
        return offsets;
    }

    @Override
    protected void registerRules(Grammar grammar) {
        // Only the nodes of spaces and comments need them.
    }

    @Override
    protected void newCompositeNode(EObject grammarElement) {
        call = new Call(call, grammarElement, TokenWindow.offset(tokens.LT(1)));
    }

    @Override
    protected void afterParserOrEnumRuleCall() {
        if (call.grammarElement instanceof CrossReference link) {
            EObject owner = call.caller.made;
            String name = featureNames.computeIfAbsent(
                    link, key -> GrammarUtil.containingAssignment(key).getFeature());
            EReference reference = (EReference) owner.eClass().getEStructuralFeature(name);
            mentions.add(new Mention(
                    owner, reference, MssValueConverters.readName(tokens.LT(-1).getText(), null)));
            offsets.add(owner, reference, call.offset);
        }
        call = call.caller;
    }

    @Override
    protected void newLeafNode(Token token, EObject grammarElement) {
        tokens.forgetPassed();
    }

    @Override
    protected EObject createModelElement(AbstractRule rule) {
        return create(rule.getType().getClassifier(), call);
    }

    @Override
    protected EObject createModelElementForParent(AbstractRule rule) {
        return create(rule.getType().getClassifier(), call.caller);
    }

    @Override
    protected EObject forceCreateModelElement(Action action, EObject previous) {
        return create(action.getType().getClassifier(), call);
    }

    @Override
    protected EObject forceCreateModelElementAndAdd(Action action, EObject first) {
        if (isTooLong(first)) {
            throw new NeedsNodes();
        }
        EObject made = forceCreateModelElement(action, first);
        put(made, action.getFeature(), first, null, call.offset);
        return made;
    }

    @Override
    protected void set(EObject owner, String feature, Object value, String rule) {
        put(owner, feature, value, rule, call.offset);
    }

    @Override
    protected void add(EObject owner, String feature, Object value, String rule) {
        put(owner, feature, value, rule, call.offset);
    }

    @Override
    protected void setWithLastConsumed(EObject owner, String feature, Object value, String rule) {
        put(owner, feature, value, rule, TokenWindow.offset(tokens.LT(-1)));
    }

    @Override
    protected void setWithLastConsumed(EObject owner, String feature, boolean value, String rule) {
        put(owner, feature, value, rule, TokenWindow.offset(tokens.LT(-1)));
    }

    @Override
    public void recover(IntStream stream, RecognitionException fault) {
        throw new NeedsNodes();
    }

    @Override
    protected Object recoverFromMismatchedToken(IntStream stream, int type, BitSet follow) {
        throw new NeedsNodes();
    }

    private EObject create(EClassifier type, Call maker) {
        maker.made = EcoreUtil.create((EClass) type);
        offsets.add(maker.made, null, maker.offset);
        return maker.made;
    }

    @SuppressWarnings("unchecked")
    private void put(EObject owner, String name, Object written, String rule, int offset) {
        EStructuralFeature feature = owner.eClass().getEStructuralFeature(name);
        Object value = written instanceof DatatypeRuleToken words
                ? converted(words.getText(), rule, feature)
                : written instanceof Token word ? converted(word.getText(), rule, feature) : written;
        if (feature.isMany()) {
            ((InternalEList<Object>) owner.eGet(feature)).addUnique(value);
        } else {
            owner.eSet(feature, value);
        }
        offsets.add(owner, feature, offset);
    }

    private Object converted(String text, String rule, EStructuralFeature feature) {
        return feature.getEType() == EcorePackage.Literals.EBIG_DECIMAL
                ? numbers.computeIfAbsent(text, number -> MssValueConverters.read(rule, number))
                : MssValueConverters.read(rule, text);
    }
}
