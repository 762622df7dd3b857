package org.gridclear.model.source;

import java.util.Locale;

/** How much a finding matters. Only an error keeps a model from being cleared. */
public enum Severity {
    ERROR,
    WARNING,
    NOTE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
