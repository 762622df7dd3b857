package org.gridclear.solver.condense;

import static org.assertj.core.api.Assertions.assertThat;

import org.gridclear.program.Family;
import org.gridclear.program.Label;
import org.gridclear.program.Program;
import org.gridclear.program.ProgramBuilder;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;
import org.gridclear.solver.backend.Basis;
import org.gridclear.solver.backend.Point;
import org.junit.jupiter.api.Test;

class SiftedTest {
    /** Ten offers at 0 to 9, in changes from a clearing in which the one at 4 is marginal. */
    @Test
    void keepsTheOffersNearThePriceAndSeesWhenOthersWouldGain() {
        ProgramBuilder builder = new ProgramBuilder();
        Family family = new Family("x", "For a test.");
        Sum supply = new Sum();
        for (int price = 0; price < 10; price++) {
            Variable change = Variable.between(Label.of(family, "e" + price), price <= 4 ? -1 : 0, price >= 4 ? 1 : 0);
            supply.plus(1, builder.add(change.costing(price, 0)));
        }
        builder.add(supply.equalTo(0, Label.of(family, "")));
        Program whole = builder.build("offers");
        boolean[] basic = new boolean[10];
        basic[4] = true;

        Sifted sifted = Sifted.of(whole, new Basis(basic, new boolean[1]), new double[] {4});

        assertThat(sifted.program().columns()).extracting(Variable::cost).containsExactly(3.0, 4.0, 5.0);
        assertThat(sifted.start().columns()).containsExactly(false, true, false);
        Point part = new Point(new double[] {0, 1, 0.5}, new double[] {5}, sifted.start());
        assertThat(sifted.inWhole(part).values()).containsExactly(0, 0, 0, 0, 1, 0.5, 0, 0, 0, 0);
        assertThat(sifted.leavesGain(whole, new double[] {6})).isFalse();
        assertThat(sifted.leavesGain(whole, new double[] {6.1})).isTrue();
        assertThat(sifted.leavesGain(whole, new double[] {1.9})).isTrue();
    }
}
