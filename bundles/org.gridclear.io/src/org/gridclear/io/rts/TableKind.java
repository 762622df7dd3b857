package org.gridclear.io.rts;

import java.util.regex.Pattern;

/** The tables of the layout, and the headings that each is known to have, in lower case. */
enum TableKind {
    BUSES(
            "bus.csv",
            "Bus ID",
            "bus (id|name|type)|basekv|(mw|mvar) load|v (mag|angle)|mw shunt g|mvar shunt b|(sub )?area|zone|lat|lng"),
    BRANCHES(
            "branch.csv",
            "From Bus",
            "uid|(from|to) bus|[rxb]|(cont|lte|ste) rating|(perm|tran) outrate|duration|tr ratio|length"),
    DC_LINES(
            "dc_branch.csv",
            "From Bus",
            "uid|(from|to|line|mttr|r) .*|control mode|mw load|v mag kv|margin|metered end"),
    UNITS(
            "gen.csv",
            "GEN UID",
            "gen u?id|bus id|unit (group|type)|category|fuel|(mw|mvar) inj|.* p\\.u\\.|p(max|min) mw|q(max|min) mvar"
                    + "|min (down|up) time hr|ramp rate mw/min|start (time (cold|warm|hot) hr|heat (cold|warm|hot) mm?btu)"
                    + "|non fuel (start|shutdown) cost \\$|for|mtt[fr] hr|scheduled maint weeks|fuel price \\$/mmbtu"
                    + "|(output_pct|hr_incr)_\\d+|hr_avg_0|vom|fuel sulfur content %|emissions \\w+ lbs/mmbtu"
                    + "|damping ratio|inertia mj/mw|base mva|pump load mw|storage roundtrip efficiency"),
    STORAGE(
            "storage.csv",
            "GEN UID",
            "gen uid|storage|(max|initial) volume gwh|start energy|inflow limit gwh|rating mva|position"),
    RESERVES(
            "reserves.csv",
            "Reserve Product",
            "reserve product|timeframe \\(sec\\)|requirement \\(mw\\)|direction"
                    + "|eligible (regions|gen types|device (sub)?categories)"),
    SIMULATION("simulation_objects.csv", "DAY_AHEAD", "simulation_parameters|description|day_ahead|real_time"),
    POINTERS("timeseries_pointers.csv", "Data File", "simulation|category|object|parameter|scaling factor|data file"),
    /** Its headings are the names of units. */
    INITIAL_STATUS("initial_status.csv", "", ".*");

    final String file;
    /** A heading by which the header is found; empty if the header is the first row. */
    final String key;

    final Pattern headings;

    TableKind(String file, String key, String headings) {
        this.file = file;
        this.key = key;
        this.headings = Pattern.compile(headings);
    }
}
