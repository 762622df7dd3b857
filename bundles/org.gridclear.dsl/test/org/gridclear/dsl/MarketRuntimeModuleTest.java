package org.gridclear.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.gridclear.model.market.ModelFile;
import org.junit.jupiter.api.Test;

/** Xtext's own resource, as an editor uses it, agrees with the reader. */
class MarketRuntimeModuleTest {
    @Test
    void bothGiveTheSameModel() throws Exception {
        String text = Snippets.everything().replace("35 EUR/MWh", "35EUR / MWh");
        ModelFile expected = Snippets.model(text);
        Injector injector = new MarketStandaloneSetup().createInjectorAndDoEMFRegistration();
        Resource resource = injector.getInstance(XtextResourceSet.class).createResource(URI.createURI("m.market"));
        resource.load(
                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
        ModelFile actual = (ModelFile) resource.getContents().get(0);
        actual.getImports().get(0).setFile(MarketFiles.library("gridclear:designs"));
        EcoreUtil.resolveAll(resource);

        assertThat(resource.getErrors()).isEmpty();
        assertThat(EcoreUtil.equals(actual, expected)).isTrue();
    }
}
