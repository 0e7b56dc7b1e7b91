package org.cofault.dsl;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.cofault.dsl.resource.MssResource;
import org.cofault.dsl.resource.NameFragments;
import org.cofault.dsl.resource.NeededBrackets;
import org.cofault.dsl.resource.PlainSequencer;
import org.cofault.dsl.resource.ReferenceWriter;
import org.cofault.dsl.resource.UnwrittenValues;
import org.cofault.dsl.scoping.MssLinker;
import org.cofault.dsl.scoping.MssNames;
import org.cofault.dsl.syntax.BoundedParser;
import org.cofault.dsl.syntax.MssValueConverters;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.serializer.sequencer.ISemanticSequencer;
import org.eclipse.xtext.serializer.sequencer.ISyntacticSequencer;
import org.eclipse.xtext.serializer.sequencer.ITransientValueService;
import org.eclipse.xtext.serializer.tokens.ICrossReferenceSerializer;
import org.eclipse.xtext.validation.CompositeEValidator;

/** Where the language departs from Xtext's defaults. */
public class MssRuntimeModule extends AbstractMssRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return BoundedParser.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return MssValueConverters.class;
    }

    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return MssResource.class;
    }

    @Override
    public Class<? extends ILinker> bindILinker() {
        return MssLinker.class;
    }

    @Override
    public Class<? extends IFragmentProvider> bindIFragmentProvider() {
        return NameFragments.class;
    }

    @Override
    public Class<? extends IQualifiedNameProvider> bindIQualifiedNameProvider() {
        return MssNames.class;
    }

    @Override
    public Class<? extends ISemanticSequencer> bindISemanticSequencer() {
        return PlainSequencer.class;
    }

    @Override
    public Class<? extends ISyntacticSequencer> bindISyntacticSequencer() {
        return NeededBrackets.class;
    }

    /** Keeps what imports have read out of the text. */
    public Class<? extends ITransientValueService> bindITransientValueService2() {
        return UnwrittenValues.class;
    }

    /** Dots in names separate nothing. */
    public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
        return MssNames.class;
    }

    /** References are written by name, without a search of their scope. */
    public Class<? extends ICrossReferenceSerializer> bindICrossReferenceSerializer() {
        return ReferenceWriter.class;
    }

    /** EMF's generic checks are slow, and the model's own rules cover them in plainer words. */
    public void configureEObjectValidator(Binder binder) {
        binder.bindConstant()
                .annotatedWith(Names.named(CompositeEValidator.USE_EOBJECT_VALIDATOR))
                .to(false);
    }
}
