package org.gridclear.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.source.Locator;
import org.gridclear.model.source.Position;
import org.gridclear.model.source.Reading;
import org.gridclear.model.source.SourceText;
import org.junit.jupiter.api.Test;

/** The first places of a file are searched for, and later ones come from an index. */
class ManyPlacesTest {
    @Test
    void everyElementHasItsPlaceHoweverManyAreAskedFor() {
        String buses =
                IntStream.range(0, 300).mapToObj(k -> "  bus b" + k + "\n").collect(Collectors.joining());
        Reading reading = MarketFiles.read(new SourceText("m.market", "system S {\n" + buses + "}\n"), Path.of(""));
        List<Element> elements = ((PowerSystem) reading.root().getDeclarations().get(0)).getElements();
        Element added = MarketFactory.eINSTANCE.createBus();
        elements.add(added);
        for (int k = 0; k < 300; k++) {
            assertThat(Locator.positionOf(elements.get(k), MarketPackage.Literals.NAMED__NAME))
                    .isEqualTo(new Position("m.market", k + 2, 7));
            assertThat(Locator.positionOf(elements.get(k), MarketPackage.Literals.BUS__ZONE))
                    .isEqualTo(new Position("m.market", k + 2, 3));
            assertThat(Locator.positionOf(added, null)).isEqualTo(new Position("m.market", 1, 1));
        }
    }
}
