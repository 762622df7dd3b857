package org.gridclear.model.validation;

import java.util.Set;
import java.util.function.Consumer;
import org.gridclear.model.market.Parameter;

/** Rules that have to be checked again wherever one of the parameters they read takes another value. */
record Recheck(Set<Parameter> uses, Consumer<Values> rules) {}
