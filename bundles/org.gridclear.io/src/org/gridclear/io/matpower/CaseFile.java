package org.gridclear.io.matpower;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.io.matlab.Matrix;
import org.gridclear.io.matlab.Script;
import org.gridclear.io.matlab.Struct;
import org.gridclear.io.matlab.Value;
import org.gridclear.model.quantity.Decimals;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Position;
import org.gridclear.model.source.SourceText;

/**
 * A case as its file states it, after the file's statements have run.
 *
 * @param function the name of the case function; empty if there is none
 * @param fields everything that the case holds, read or not
 * @param variables the variables of the file that are not part of the case
 */
record CaseFile(String file, String function, int version, Struct fields, Struct variables) {
    private static final List<String> OUTPUTS = List.of("baseMVA", "bus", "gen", "branch", "areas", "gencost");
    private static final int GEN_COLUMNS_OF_VERSION_2 = 21;

    static CaseFile read(SourceText source) throws BadInputException {
        Script script = Script.run(source, new MatpowerToolbox());
        Map<String, Struct.Member> rest = new LinkedHashMap<>(script.variables().members());
        String name = structName(script);
        if (name == null) {
            Struct fields = matrices(script.outputs().isEmpty() ? OUTPUTS : script.outputs(), rest);
            return new CaseFile(source.name(), script.function(), 1, fields, new Struct(rest));
        }
        Struct.Member member = script.variables().member(name);
        if (member != null && member.value() instanceof Value.Unknown unknown) {
            throw unknown.neededAs("the case");
        }
        if (member == null || !(member.value() instanceof Struct fields)) {
            throw new BadInputException(
                    Position.startOf(source.name()),
                    "the function returns '" + name + "', but the file sets no " + name + ".bus or other field of it",
                    "matpower-missing-data");
        }
        rest.remove(name);
        return new CaseFile(source.name(), script.function(), version(fields), fields, new Struct(rest));
    }

    /** The variable that holds the case, or null if its matrices are variables of their own. */
    private static @Nullable String structName(Script script) throws BadInputException {
        Struct variables = script.variables();
        if (!script.outputs().isEmpty()) {
            String first = script.outputs().get(0);
            Struct.Member member = variables.member(first);
            return script.outputs().size() == 1 || member != null && member.value() instanceof Struct ? first : null;
        }
        String found = null;
        for (Map.Entry<String, Struct.Member> variable : variables.members().entrySet()) {
            if (variable.getKey().equals("mpc")
                    || variable.getValue().value() instanceof Struct struct && struct.member("bus") != null) {
                if (found != null) {
                    throw new BadInputException(
                            variable.getValue().position(),
                            "both '" + found + "' and '" + variable.getKey() + "' may be the case; "
                                    + "start the file with a line such as 'function " + found + " = name'",
                            "matpower-missing-data");
                }
                found = variable.getKey();
            }
        }
        return found;
    }

    /** Moves the outputs out of the variables. They count by place, whatever they are called. */
    private static Struct matrices(List<String> outputs, Map<String, Struct.Member> variables) {
        Map<String, Struct.Member> fields = new LinkedHashMap<>();
        for (int i = 0; i < outputs.size(); i++) {
            String name = outputs.get(i);
            boolean byName = i >= OUTPUTS.size() || outputs.size() == 5 && name.equals("gencost");
            if (variables.containsKey(name)) {
                fields.put(byName ? name : OUTPUTS.get(i), variables.remove(name));
            }
        }
        return new Struct(fields);
    }

    private static int version(Struct fields) throws BadInputException {
        Struct.Member stated = fields.member("version");
        if (stated == null) {
            Struct.Member gen = fields.member("gen");
            return gen != null && gen.value() instanceof Matrix matrix && matrix.columns() < GEN_COLUMNS_OF_VERSION_2
                    ? 1
                    : 2;
        }
        String text = "";
        if (stated.value() instanceof Value.Text quoted) {
            text = quoted.text().strip();
        } else if (stated.value() instanceof Matrix number && number.isScalar()) {
            text = Decimals.plain(number.get(0, 0));
        }
        if (!text.equals("1") && !text.equals("2")) {
            throw new BadInputException(
                    stated.position(), "the version of the case format must be '1' or '2'", "matpower-version");
        }
        return Integer.parseInt(text);
    }

    /** The table of baseMVA, whose one entry is above zero. */
    Table basePower() throws BadInputException {
        Table table = required("baseMVA");
        Matrix value = table.matrix();
        if (!value.isScalar() || !(value.get(0, 0) > 0) || Double.isInfinite(value.get(0, 0))) {
            throw new BadInputException(
                    table.position(), "baseMVA must be one finite number above 0", "matpower-bad-value");
        }
        return table;
    }

    Table buses() throws BadInputException {
        Table table = reaching(required("bus"), Column.BUS_CONDUCTANCE);
        if (table.size() == 0) {
            throw new BadInputException(
                    table.position(),
                    "the bus matrix is empty; a case needs at least one bus",
                    "matpower-missing-data");
        }
        return table;
    }

    Table generators() throws BadInputException {
        return reaching(required("gen"), Column.GEN_MINIMUM);
    }

    Table branches() throws BadInputException {
        Table table = reaching(required("branch"), Column.BRANCH_STATUS);
        return version == 2 && table.has(Column.BRANCH_MINIMUM_ANGLE)
                ? reaching(table, Column.BRANCH_MAXIMUM_ANGLE)
                : table;
    }

    Table dcLines() throws BadInputException {
        return reaching(optional("dcline"), Column.DC_LOSS);
    }

    Table generatorCosts() throws BadInputException {
        return reaching(optional("gencost"), Column.COST_COUNT);
    }

    Table dcLineCosts() throws BadInputException {
        return reaching(optional("dclinecost"), Column.COST_COUNT);
    }

    private Table required(String name) throws BadInputException {
        if (fields.member(name) == null) {
            throw new BadInputException(
                    Position.startOf(file),
                    "the case has no '" + name
                            + "'; it needs baseMVA, bus, gen and branch, so the file may have been cut short",
                    "matpower-missing-data");
        }
        return optional(name);
    }

    private Table optional(String name) throws BadInputException {
        Struct.Member member = fields.member(name);
        if (member == null) {
            return new Table(name, Matrix.EMPTY, Position.startOf(file));
        }
        if (member.value() instanceof Value.Unknown unknown) {
            throw unknown.neededAs(name);
        }
        if (!(member.value() instanceof Matrix matrix)) {
            throw new BadInputException(
                    member.position(), name + " must hold numbers, not text, cells or fields", "matpower-bad-value");
        }
        return new Table(name, matrix, member.position());
    }

    private static Table reaching(Table table, Column last) throws BadInputException {
        if (table.size() > 0 && !table.has(last)) {
            throw table.row(0)
                    .error(
                            "the rows end at column " + table.matrix().columns() + ", but must go on to "
                                    + last.label(),
                            "matpower-too-few-columns");
        }
        return table;
    }
}
