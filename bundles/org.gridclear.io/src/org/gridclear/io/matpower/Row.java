package org.gridclear.io.matpower;

import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Position;

/**
 * One row of a table.
 *
 * @param index counts from 0
 */
record Row(Table table, int index) {
    /** The entry as it stands, which may be infinite or NaN. */
    double raw(Column column) {
        return table.matrix().get(index, column.number - 1);
    }

    double finite(Column column) throws BadInputException {
        double value = raw(column);
        if (!Double.isFinite(value)) {
            throw notFinite(column.label(), value);
        }
        return value;
    }

    /** An entry that is finite, or the one infinity that means no bound. */
    double bound(Column column, double none) throws BadInputException {
        return raw(column) == none ? none : finite(column);
    }

    /** The entry of a column that has no heading of its own, numbered from 1. */
    double finite(int column) throws BadInputException {
        double value = table.matrix().get(index, column - 1);
        if (!Double.isFinite(value)) {
            throw notFinite("column " + column, value);
        }
        return value;
    }

    private BadInputException notFinite(String label, double value) {
        String text = Double.isNaN(value) ? "NaN" : value > 0 ? "Inf" : "-Inf";
        return error(label + " is " + text + "; give it a finite number", "matpower-not-finite");
    }

    Position position() {
        Position origin = table.matrix().origin(index);
        return origin == null ? table.position() : origin;
    }

    BadInputException error(String message, String code) {
        return new BadInputException(position(), "row " + (index + 1) + " of " + table.name() + ": " + message, code);
    }
}
