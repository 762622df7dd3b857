package org.gridclear.io.matlab;

import java.util.List;
import java.util.Map;
import org.gridclear.model.source.Position;

/** The functions and scripts that a kind of file may call, beside those of MATLAB. */
public interface Toolbox {
    /** All results of the function; none if it is not known with these arguments. */
    List<Value> call(String name, List<Value> arguments, Position position);

    /** The variables that the script sets; none if it is not known. */
    Map<String, Value> run(String name);
}
