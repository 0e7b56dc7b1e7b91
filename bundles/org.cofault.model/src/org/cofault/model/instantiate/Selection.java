package org.cofault.model.instantiate;

import java.util.List;
import org.cofault.model.mss.Declaration;

/**
 * What a name or a path stands for in an instance.
 *
 * @param isList whether it is an array or a list, however many items it has
 * @param first the index of the first item
 */
record Selection(List<Item> items, boolean isList, int first) {
    /** A declaration of the instance. An assembly has a frame for what is inside it. */
    record Item(Declaration made, Frame inside) {}

    static Selection one(Item item) {
        return new Selection(List.of(item), false, 1);
    }
}
