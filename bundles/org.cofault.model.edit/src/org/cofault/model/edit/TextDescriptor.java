package org.cofault.model.edit;

import java.util.Collection;
import java.util.Objects;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;

/** Shows a {@link Property} to EMF.Edit as a string. */
final class TextDescriptor extends ItemPropertyDescriptor {
    private final Property property;

    TextDescriptor(AdapterFactory factory, Property property) {
        // The feature only tells the cell editor that the value is one string.
        super(factory, null, property.label(), property.label(), EcorePackage.Literals.ENAMED_ELEMENT__NAME, true);
        this.property = property;
    }

    @Override
    public String getId(Object object) {
        return property.label();
    }

    @Override
    public Object getPropertyValue(Object object) {
        return property.read().get();
    }

    @Override
    public Collection<?> getChoiceOfValues(Object object) {
        return property.choices().isEmpty() ? null : property.choices();
    }

    /** No value has a default to go back to. */
    @Override
    public boolean isPropertySet(Object object) {
        return false;
    }

    @Override
    public void resetPropertyValue(Object object) {
        // See isPropertySet.
    }

    @Override
    public ValueHandler getValueHandler(Object object) {
        return new DataTypeValueHandler(EcorePackage.Literals.ESTRING) {
            @Override
            public String isValid(String text) {
                return property.objection(text.strip()).orElse(null);
            }
        };
    }

    @Override
    public void setPropertyValue(Object object, Object value) {
        String text = Objects.toString(value, "").strip();
        if (text.equals(property.read().get())) {
            return;
        }
        property.objection(text).ifPresent(objection -> {
            throw new IllegalArgumentException(objection);
        });
        EObject owner = property.owner();
        EditingDomain domain = getEditingDomain(owner);
        if (domain == null) {
            property.write().accept(owner, text);
            return;
        }
        domain.getCommandStack().execute(new SetProperty(property, text));
    }
}
