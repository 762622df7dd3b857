package org.gridclear.io.matpower;

import org.gridclear.io.matlab.Matrix;
import org.gridclear.model.source.Position;

/**
 * One matrix of a case. A matrix that the file lacks is an empty table.
 *
 * @param position the statement that last changed it
 */
record Table(String name, Matrix matrix, Position position) {
    int size() {
        return matrix.rows();
    }

    boolean has(Column column) {
        return matrix.columns() >= column.number;
    }

    Row row(int index) {
        return new Row(this, index);
    }
}
