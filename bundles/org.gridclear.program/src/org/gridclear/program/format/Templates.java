package org.gridclear.program.format;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Fills in the templates that lie beside this class. */
final class Templates {
    private Templates() {}

    static void fill(Mustache.Compiler compiler, String name, Object content, Writer out) throws IOException {
        try (InputStream template = Templates.class.getResourceAsStream(name)) {
            if (template == null) {
                throw new IllegalStateException("the template " + name + " is missing from the build");
            }
            compiler.compile(new String(template.readAllBytes(), StandardCharsets.UTF_8))
                    .execute(content, out);
        } catch (MustacheException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw e;
        }
    }
}
