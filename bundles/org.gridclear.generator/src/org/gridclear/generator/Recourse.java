package org.gridclear.generator;

import java.util.List;
import org.gridclear.generator.view.Roster;
import org.gridclear.generator.view.Situation;
import org.gridclear.model.market.Decision;
import org.gridclear.model.structure.StageRules;

/**
 * What a stage foresees: the later stages that see the outcome, as one.
 *
 * @param outcomes the scenarios
 */
public record Recourse(List<StageRules> stages, List<Situation> outcomes) {
    /** The stage whose rules for the network and for moving hold. */
    StageRules dispatching() {
        return stages.stream().filter(StageRules::dispatches).findFirst().orElseThrow();
    }

    boolean sheds() {
        return stages.stream().anyMatch(stage -> stage.decides().contains(Decision.SHEDDING));
    }

    boolean commits(Roster unit) {
        return unit.switchable() && stages.stream().anyMatch(stage -> stage.commits(unit.fast()));
    }

    boolean onlyAdds(Roster unit) {
        return stages.stream().filter(stage -> stage.commits(unit.fast())).allMatch(StageRules::adds);
    }
}
