package org.cofault.design;

import java.io.File;
import java.net.URI;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.cofault.design.shapes.Mention;
import org.cofault.design.shapes.Outline;
import org.cofault.model.mss.Part;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.ecore.EObject;

/** Where the results layer gets its numbers. */
public final class Shading {
    /** Follows the name of an array. */
    public static final String EVERY_ELEMENT = "[*]";

    private static volatile BiFunction<URI, String, OptionalDouble> source = (file, name) -> OptionalDouble.empty();

    private Shading() {}

    /** Sets the function from a file's location and a part's name to its Fussell-Vesely importance. */
    public static void register(BiFunction<URI, String, OptionalDouble> importance) {
        source = importance;
    }

    /** For an array, the highest of its elements. Empty without a result, and for a shape that is not a whole part. */
    public static OptionalDouble importance(EObject shape) {
        Part part = Outline.partOf(shape);
        if (part == null
                || shape.eResource() == null
                || shape != part && !Mention.in(shape).isWhole()) {
            return OptionalDouble.empty();
        }
        String path = CommonPlugin.resolve(shape.eResource().getURI()).toFileString();
        String name = part.getName() + (part.getArray() == null ? "" : EVERY_ELEMENT);
        OptionalDouble value = path == null ? OptionalDouble.empty() : source.apply(new File(path).toURI(), name);
        return value.stream().filter(Double::isFinite).findAny();
    }
}
