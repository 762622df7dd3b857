package org.gridclear.model.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.gridclear.model.market.BusResult;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Results;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.source.BadInputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Results come back from their file onto the elements that they describe, or not at all. */
class ResultStoreTest {
    private static final MarketFactory FACTORY = MarketFactory.eINSTANCE;
    private static final List<String> BUSES =
            List.of("north", "a/b", "a%2fb", "São \"P\" <&> #1", "x y\n\u0001\uD800", "北京", "~5317~4eac");

    @TempDir
    Path folder;

    private Path file;
    private final SmallModel model = SmallModel.withBuses(BUSES);
    private final Results results = model.results();

    @BeforeEach
    void save() throws IOException {
        file = folder.resolve("results.xmi");
        ResultStore.save(results, model.root(), file);
    }

    @Test
    void everythingComesBack() throws Exception {
        Results loaded = ResultStore.load(file, model.root());

        assertThat(loaded.getFormatVersion()).isEqualTo(2);
        results.setFormatVersion(2);
        assertThat(EcoreUtil.equals(loaded, results)).isTrue();
        assertThat(loaded.getRuns().get(0).getMarket()).isSameAs(model.market());
        assertThat(folder.toFile().list()).containsExactly("results.xmi");
    }

    @Test
    void doublesComeBackBitForBit() throws Exception {
        double[] values = {0.1 + 0.2, -0.0, Double.NaN, Double.MIN_VALUE, -Double.MAX_VALUE, Double.POSITIVE_INFINITY};
        results.getRuns().get(0).getCycles().get(0).getStages().get(0).setCost(Column.of(values));
        results.getRuns().get(0).setGap(-0.0);
        results.getRuns().get(0).unsetCost();
        ResultStore.save(results, model.root(), file);

        Run run = ResultStore.load(file, model.root()).getRuns().get(0);

        assertThat(Arrays.equals(
                        run.getCycles().get(0).getStages().get(0).getCost().toArray(), values))
                .isTrue();
        assertThat(Double.toString(run.getGap())).isEqualTo("-0.0");
        assertThat(run.isSetCost()).isFalse();
    }

    @Test
    void theStagesOfTheFirstVersionBecomeOneCycleOfAnHour() throws Exception {
        Files.writeString(file, """
                <market:Results xmlns:market="urn:gridclear:market" formatVersion="1">
                  <runs study="gridclear:model#Study/Compare" market="gridclear:library#Market/Nodal">
                    <stages stage="gridclear:library#Stage/Nodal/dispatch" cost="7.0 8.0"/>
                  </runs>
                </market:Results>
                """);

        StageResult stage = firstStage(model);

        assertThat(stage.getCost()).isEqualTo(Column.of(7, 8));
        assertThat(stage.getStep()).isEqualTo(60);
        assertThat(((Cycle) stage.eContainer()).getMinutes()).isEqualTo(60);
    }

    @Test
    void aMessageSurvivesWithoutWhatXmlCannotHold() throws Exception {
        results.getRuns().get(0).setMessage("bus \u0001 😀");
        ResultStore.save(results, model.root(), file);

        assertThat(ResultStore.load(file, model.root()).getRuns().get(0).getMessage())
                .isEqualTo("bus \uFFFD 😀");
    }

    @Test
    void resultsFollowTheirBusesThroughInsertionReorderingAndAMoveToAnotherFile() throws Exception {
        List<String> names = new ArrayList<>(BUSES);
        Collections.reverse(names);
        names.add(0, "new");
        SmallModel edited = SmallModel.withBuses(names);
        ModelFile other = FACTORY.createModelFile();
        other.getDeclarations().add(edited.system());
        SmallModel.imports(edited.root(), other);

        List<BusResult> buses = firstStage(edited).getBuses();

        assertThat(buses).hasSameSizeAs(BUSES).allSatisfy(bus -> {
            assertThat(bus.getBus().eContainer()).isSameAs(edited.system());
            assertThat(bus.getPrice().get(0))
                    .isEqualTo(BUSES.indexOf(bus.getBus().getName()));
        });
    }

    @Test
    void theResultOfARemovedBusIsLeftOut() throws Exception {
        SmallModel edited = SmallModel.withBuses(BUSES);
        edited.system().getElements().get(0).setName("renamed");

        StageResult stage = firstStage(edited);

        assertThat(stage.getBuses())
                .extracting(bus -> bus.getBus().getName())
                .isEqualTo(BUSES.subList(1, BUSES.size()));
        assertThat(stage.getDispatch()).hasSize(1);
    }

    @Test
    void anElementOfAnotherKindDoesNotTakeOverAResult() throws Exception {
        SmallModel edited = SmallModel.withBuses(BUSES);
        EcoreUtil.replace(edited.unit(), SmallModel.named(FACTORY.createLoad(), "north"));

        assertThat(firstStage(edited).getDispatch()).isEmpty();
    }

    @Test
    void aRunThatLostAScenarioIsLeftOut() throws Exception {
        SmallModel edited = SmallModel.withBuses(BUSES);
        edited.study().getScenarios().getScenarios().remove(0);

        Results loaded = ResultStore.load(file, edited.root());

        assertThat(loaded.getRuns()).isEmpty();
        assertThat(loaded.getFingerprint()).isEqualTo("abc");
    }

    @Test
    void aUsersMarketDoesNotTakeOverTheResultsOfTheLibrarys() throws Exception {
        SmallModel edited = SmallModel.withBuses(BUSES);
        edited.root().getDeclarations().add(EcoreUtil.copy(edited.market()));

        assertThat(ResultStore.load(file, edited.root()).getRuns().get(0).getMarket())
                .isSameAs(edited.market());
    }

    @Test
    void emfReadsTheFileAsXmi() throws IOException {
        Resource resource = new XMIResourceImpl(URI.createFileURI(file.toString()));
        resource.load(null);

        StageResult stage = ((Results) resource.getContents().get(0))
                .getRuns()
                .get(0)
                .getCycles()
                .get(0)
                .getStages()
                .get(0);
        assertThat(stage.getDispatch().get(0).getBlocks()).containsExactly(Column.of(1, 2), Column.of(1, 2));
        assertThat(((InternalEObject) stage.getDispatch().get(0).getParticipant()).eProxyURI())
                .hasToString("gridclear:model#Generator/Grid/north");
    }

    @Test
    void aFailedSaveLeavesTheEarlierFile() throws IOException {
        String before = Files.readString(file);
        EcoreUtil.remove(model.unit());

        assertThatThrownBy(() -> ResultStore.save(results, model.root(), file)).hasMessageContaining("Generator north");
        assertThat(Files.readString(file)).isEqualTo(before);
        assertThat(folder.toFile().list()).containsExactly("results.xmi");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "formatVersion=\"2\" | formatVersion=\"3\" future=\"x\" | format version 3 | newer-results",
                "formatVersion=\"2\" | '' | no format version | damaged-results",
                "urn:gridclear:market | urn:other | no Gridclear results | not-results",
                "price=\"0.0\" | price=\"cheap\" | the value of 'price' | damaged-results",
                "status=\"optimal\" | status=\"fine\" | the value of 'status' | damaged-results",
                "<buses | <trams | 'trams' is no part | damaged-results",
                "#Bus/Grid/north | #Study/Compare | does not name a Bus | damaged-results"
            })
    void anAlteredFileIsRefused(String from, String to, String cause, String code) throws IOException {
        Files.writeString(file, Files.readString(file).replace(from, to));

        assertRefused(cause, code);
    }

    @Test
    void aFileCutAnywhereIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(file);
        for (int length = 0; length < whole.length - 1; length += 7) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> ResultStore.load(file, model.root())).isInstanceOf(BadInputException.class);
        }
        Files.write(file, Arrays.copyOf(whole, whole.length / 2));
        assertRefused("cut short", "damaged-results");
    }

    @Test
    void otherFilesAreRefused() throws IOException {
        Files.write(file, new byte[] {'P', 'K', 3, 4, (byte) 0xFF});
        assertRefused("no Gridclear results", "not-results");
        Files.delete(file);
        assertRefused("no such file", "unreadable-file");
    }

    @Test
    void anExternalEntityIsNotRead() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "text");
        Files.writeString(
                file,
                Files.readString(file)
                        .replace(
                                "<market:Results",
                                "<!DOCTYPE r [<!ENTITY other SYSTEM \"" + other.toUri() + "\">]><market:Results")
                        .replace("<objections>", "<objections>&other;"));

        assertRefused("no Gridclear results", "not-results");
    }

    private void assertRefused(String cause, String code) {
        assertThatThrownBy(() -> ResultStore.load(file, model.root()))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(file + ":")
                .hasMessageContaining(cause)
                .hasMessageEndingWith("[" + code + "]");
    }

    private StageResult firstStage(SmallModel onto) throws BadInputException {
        return ResultStore.load(file, onto.root())
                .getRuns()
                .get(0)
                .getCycles()
                .get(0)
                .getStages()
                .get(0);
    }
}
