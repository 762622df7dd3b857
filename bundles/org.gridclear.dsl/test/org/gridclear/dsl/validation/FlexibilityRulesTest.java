package org.gridclear.dsl.validation;

import static org.gridclear.dsl.validation.Snippets.check;
import static org.gridclear.dsl.validation.Snippets.checkElements;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.source.Finding;
import org.gridclear.model.validation.Validator;
import org.junit.jupiter.api.Test;

/** Consumers, stores, plants with actuals, and reserves. */
class FlexibilityRulesTest {
    @Test
    void consumers() {
        checkElements("""
                consumer c0 at a { bid 5 MW at 9  bid 5 MW at 9  minimum 10 MW  up unlimited at 12  down 2 MW at 3 }
                consumer c1 at a { }                                       // [missing-attribute] consumer c1 has no bids
                consumer c2 at a { bid 5 MW at 9  bid 5 MW at 10 }         // [offer-order] bid 2 of consumer c2 pays 10, more than the 9
                consumer c3 at a { bid 5 MW at 9  minimum 6 MW }           // [minimum-above-maximum] above its bids, which sum to 5 MW
                consumer c4 at a { bid 5 MW at 9  up 1 MW at 1 of offer }  // [relative-without-offers] only a generator's can be
                consumer c5 at a { bid 5 MW at 9  up 1 MW at 3  down 1 MW at 4 }  // [up-below-down] consumer c5 asks 3 to go up
                """);
    }

    @Test
    void stores() {
        checkElements("""
                battery s0 at a { discharge 1 MW  capacity 4 MWh  minimum 4 MWh  initial 4 MWh  target 4 MWh  chargeEfficiency 1  leakage 0 }
                battery s1 at a { capacity 4 MWh }                                            // [missing-attribute] store s1 has no discharge
                battery s2 at a { discharge 1 MW }                                            // [missing-attribute] store s2 has no capacity
                battery s3 at a { discharge 1 MW  capacity 4 MW }                             // [wrong-unit] write an energy
                battery s4 at a { discharge 1 MW  capacity 4 MWh  chargeEfficiency 90 }       // [out-of-range] is 9000 %
                battery s5 at a { discharge 1 MW  capacity 4 MWh  dischargeEfficiency 0 }     // [not-positive] the dischargeEfficiency of store s5
                battery s6 at a { discharge 1 MW  capacity 4 MWh  leakage 100 % }             // [out-of-range] below 100 %
                battery s7 at a { discharge 1 MW  capacity 4 MWh  minimum 5 MWh  initial 4 MWh }  // [level-order] the minimum of store s7, 5 MWh, is above its capacity
                battery s8 at a { discharge 1 MW  capacity 4 MWh  minimum 2 MWh  initial 1 MWh }  // [level-order] is below its minimum of 2 MWh
                reservoir s9 at a { discharge 1 MW  capacity 4 MWh  target 5 MWh }            // [level-order] the target of store s9
                reservoir s10 at a { discharge 1 MW  capacity 4 MWh  inflow -1 MW }           // [negative-value] the inflow of store s10
                """);
    }

    @Test
    void actualsAndMinimums() {
        checkElements("""
                plant p0 at a { capacity 5 MW  forecast 1 MW  actual 100 %  minimum 9 MW }
                plant p1 at a { capacity 5 MW  forecast 1 MW  actual 6 MW }    // [above-capacity] the actual of plant p1 is 6 MW
                plant p2 at a { capacity 5 MW  forecast 1 MW  minimum 101 % }  // [out-of-range] at most 100 %
                load d at a { demand 5 MW  actual -1 MW }                      // [negative-value] the actual of load d
                """);
    }

    @Test
    void reserves() {
        check("""
                system S {
                  zone north  zone south
                  bus a { zone north }  bus b { zone south }
                  line l from a to b { reactance 1 }
                  reserve any { requirement 1 MW  response 10 min  ramping }
                  reserve local { requirement 1 MW  in north }
                  reserve r1 { }                               // [missing-attribute] reserve r1 has no requirement
                  reserve r2 { requirement 1 MW  ramping }     // [ramping-without-response] as in response 10 min
                  reserve r3 { requirement 1 MW  in south }    // [no-provider] no generator is in service in its zones
                  reserve r4 { requirement 1 MW }              // [no-provider] all that provide reserve r4 are out of service
                  generator off at a { provides r4  outOfService }
                  generator g at a {
                    offer 9 MW at 1
                    provides local upTo unlimited at 2
                    provides local                             // [duplicate-name] generator g provides reserve local twice
                  }
                  battery s at b { discharge 1 MW  capacity 1 MWh  provides local }  // [wrong-provider] bus b lies outside zone north
                }
                """);
    }

    @Test
    void whatOnlyTheApiCanState() {
        String text = """
                system S {
                  bus a
                  fuel gas  // [always-in-service] mark its generators instead
                  reserve r { requirement 1 MW }
                  load d at a { demand 0 }
                  generator g at a { offer 1 MW at 1  provides r }  // [wrong-provider] a load does not respond
                }
                """;
        ModelFile root = Snippets.model(text);
        List<Element> elements = ((PowerSystem) root.getDeclarations().get(0)).getElements();
        List<Finding> findings = new ArrayList<>();
        elements.get(1).setOutOfService(true);
        findings.addAll(Validator.validate(root, Map.of()));
        elements.get(1).setOutOfService(false);
        ((Load) elements.get(3)).getProvides().addAll(((Generator) elements.get(4)).getProvides());
        findings.addAll(Validator.validate(root, Map.of()));
        Snippets.compare(text, findings);
    }
}
