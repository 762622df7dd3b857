package org.gridclear.api;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.DcLink;
import org.gridclear.model.market.DcModel;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.PowerSystem;

/** What to change in an input as it is read. Each method sets one option and returns these options. */
public final class ReadOptions {
    private final Map<String, String> parameters = new LinkedHashMap<>();
    private @Nullable DcModel dcModel;
    private boolean dcLines = true;

    /** Replaces a parameter's declared value, and every study's setting of it, with a quantity such as "120 MW". */
    public ReadOptions set(String parameter, String value) {
        parameters.put(parameter, value);
        return this;
    }

    /** Replaces the branch convention of every system. */
    public ReadOptions dcModel(DcModel convention) {
        dcModel = convention;
        return this;
    }

    /** With false, takes every DC link out of service. */
    public ReadOptions dcLines(boolean inService) {
        dcLines = inService;
        return this;
    }

    Map<String, String> parameters() {
        return parameters;
    }

    void applyTo(PowerSystem system) {
        DcModel convention = dcModel;
        if (convention != null) {
            system.setDcModel(convention);
        }
        for (Element element : system.getElements()) {
            if (!dcLines && element instanceof DcLink) {
                element.setOutOfService(true);
            }
        }
    }

    /** The same text for all options that give the same model. */
    String canonical() {
        return dcModel + "\n" + dcLines + "\n" + new TreeMap<>(parameters);
    }
}
