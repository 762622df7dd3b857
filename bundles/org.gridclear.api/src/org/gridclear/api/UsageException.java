package org.gridclear.api;

import java.util.List;
import org.gridclear.model.market.Named;

/** An option names something that the model lacks, or has a value that it cannot have. */
public final class UsageException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    UsageException(String message) {
        super(message);
    }

    static UsageException unknown(String kind, String name, List<? extends Named> known) {
        List<String> names = known.stream().map(Named::getName).distinct().toList();
        return new UsageException("the model has no " + kind + " " + name
                + (names.isEmpty() ? ", nor any other" : "; it has " + String.join(", ", names)));
    }
}
