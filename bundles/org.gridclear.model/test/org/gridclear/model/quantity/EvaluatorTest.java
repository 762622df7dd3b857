package org.gridclear.model.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.gridclear.model.market.Arithmetic;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Literal;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Operator;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.ParameterUse;
import org.junit.jupiter.api.Test;

/** Replaced parameters, and arithmetic without a value. */
class EvaluatorTest {
    private static final MarketFactory FACTORY = MarketFactory.eINSTANCE;

    @Test
    void aBareNumberInThePlaceOfAShareIsAShare() {
        ParameterUse use = useOf(literal(50, "%"));
        Evaluator evaluator = new Evaluator(Map.of(use.getParameter(), Amount.bare(0.8)));
        assertThat(evaluator.power(use, 200)).isEqualTo(160);
    }

    @Test
    void aBareNumberInThePlaceOfABareOneStaysBare() {
        ParameterUse use = useOf(literal(30, null));
        assertThat(new Evaluator(Map.of(use.getParameter(), Amount.bare(40))).amount(use))
                .isEqualTo(Amount.bare(40));
    }

    @Test
    void aReplacedParameterNeedsNoDeclaredValue() {
        ParameterUse use = useOf(quotient(literal(1, null), literal(0, null)));
        assertThat(new Evaluator(Map.of(use.getParameter(), Amount.bare(2))).value(use))
                .isEqualTo(2);
    }

    @Test
    void dividingByUnlimitedDoesNotGiveZero() {
        Expression quotient = quotient(literal(1, "MW"), FACTORY.createUnlimited());
        assertThatThrownBy(() -> Evaluator.ofDeclaredValues().value(quotient))
                .isInstanceOf(QuantityException.class)
                .hasMessageContaining("unlimited cannot be part of a calculation");
    }

    private static Literal literal(double value, String unit) {
        Literal literal = FACTORY.createLiteral();
        literal.setValue(value);
        literal.setUnit(unit);
        return literal;
    }

    private static Expression quotient(Expression left, Expression right) {
        Arithmetic quotient = FACTORY.createArithmetic();
        quotient.setLeft(left);
        quotient.setOperator(Operator.DIVIDED_BY);
        quotient.setRight(right);
        return quotient;
    }

    private static ParameterUse useOf(Expression declared) {
        Parameter parameter = FACTORY.createParameter();
        parameter.setValue(declared);
        ParameterUse use = FACTORY.createParameterUse();
        use.setParameter(parameter);
        return use;
    }
}
