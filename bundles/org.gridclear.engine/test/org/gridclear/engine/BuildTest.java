package org.gridclear.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildTest {
    private static String ofJar(Path file, int code) throws IOException {
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(file))) {
            jar.putNextEntry(new ZipEntry("A.class"));
            jar.write(code);
        }
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        return Build.of(file);
    }

    @Test
    void aJarCountsByItsContent(@TempDir Path folder) throws IOException {
        String first = ofJar(folder.resolve("a.jar"), 1);
        assertThat(ofJar(folder.resolve("b.jar"), 1)).isEqualTo(first);
        assertThat(ofJar(folder.resolve("a.jar"), 2)).isNotEqualTo(first);
    }

    @Test
    void aClassThatIsCompiledAgainMakesAnotherBuild(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("A.class"), "1");
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        String first = Build.of(folder);
        assertThat(Build.of(folder)).isEqualTo(first);
        Files.writeString(file, "2");
        assertThat(Build.of(folder)).isNotEqualTo(first);
    }

    @Test
    void codeThatCannotBeReadIsNeverTheSame() {
        assertThat(Build.of(Engine.class)).isEqualTo(Build.of(Engine.class));
        assertThat(Build.of(String.class)).isNotEqualTo(Build.of(String.class));
    }
}
