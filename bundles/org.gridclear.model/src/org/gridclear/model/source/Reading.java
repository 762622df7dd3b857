package org.gridclear.model.source;

import java.util.List;
import org.gridclear.model.market.ModelFile;

/**
 * What a reader made of an input. The model's validation rules have not been applied yet.
 *
 * @param root the model, with its imports resolved; incomplete if any finding is an error
 * @param sources every text that the model depends on, the root's first
 * @param findings what the reader found wrong, dropped or assumed
 */
public record Reading(ModelFile root, List<SourceText> sources, List<Finding> findings) {}
