package org.gridclear.io.matpower;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridclear.io.matlab.Matrix;
import org.gridclear.io.matlab.Struct;
import org.gridclear.io.matlab.Toolbox;
import org.gridclear.io.matlab.Value;
import org.gridclear.model.source.Position;

/** The functions of MATPOWER that case files call, mostly to name columns. */
final class MatpowerToolbox implements Toolbox {
    /** Names in the order that each function returns them. A value counts up from the one before unless stated. */
    private static final Map<String, String> CONSTANTS = Map.of(
            "idx_bus",
            "PQ PV REF NONE BUS_I=1 BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN"
                    + " LAM_P LAM_Q MU_VMAX MU_VMIN",
            "idx_gen",
            "GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN MU_PMAX=22 MU_PMIN MU_QMAX MU_QMIN"
                    + " PC1=11 PC2 QC1MIN QC1MAX QC2MIN QC2MAX RAMP_AGC RAMP_10 RAMP_30 RAMP_Q APF",
            "idx_brch",
            "F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS PF=14 QF PT QT MU_SF MU_ST"
                    + " ANGMIN=12 ANGMAX MU_ANGMIN=20 MU_ANGMAX",
            "idx_cost",
            "PW_LINEAR POLYNOMIAL MODEL=1 STARTUP SHUTDOWN NCOST COST");

    private static final String DC_LINE = "F_BUS T_BUS BR_STATUS PF PT QF QT VF VT PMIN PMAX QMINF QMAXF QMINT QMAXT"
            + " LOSS0 LOSS1 MU_PMIN MU_PMAX MU_QMINF MU_QMAXF MU_QMINT MU_QMAXT";

    @Override
    public List<Value> call(String name, List<Value> arguments, Position position) {
        if (name.equals("toggle_dcline")
                && arguments.size() == 2
                && arguments.get(1) instanceof Value.Text state
                && state.text().equalsIgnoreCase("on")) {
            return List.of(arguments.get(0));
        }
        if (!arguments.isEmpty()) {
            return List.of();
        }
        if (name.equals("idx_dcline")) {
            Map<String, Struct.Member> members = new LinkedHashMap<>();
            numbered(DC_LINE).forEach((column, value) -> members.put(column, new Struct.Member(value, position)));
            return List.of(new Struct(members));
        }
        return CONSTANTS.containsKey(name)
                ? List.copyOf(numbered(CONSTANTS.get(name)).values())
                : List.of();
    }

    @Override
    public Map<String, Value> run(String name) {
        Map<String, Value> variables = new TreeMap<>();
        if (name.equals("define_constants")) {
            CONSTANTS.values().forEach(names -> variables.putAll(numbered(names)));
        }
        return variables;
    }

    private static Map<String, Value> numbered(String names) {
        Map<String, Value> values = new LinkedHashMap<>();
        int value = 0;
        for (String entry : names.split(" ")) {
            String[] parts = entry.split("=");
            value = parts.length > 1 ? Integer.parseInt(parts[1]) : value + 1;
            values.put(parts[0], Matrix.of(value));
        }
        return values;
    }
}
