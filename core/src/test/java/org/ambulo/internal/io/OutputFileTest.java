package org.ambulo.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ambulo.api.AmbuloException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    /** A folder in the way stands for a file that a player holds open on Windows. */
    @Test
    void aResultThatCannotTakeItsNameIsKeptUnderAFreeOne(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("mix-1.wav"), "earlier");
        try (OutputFile output = new OutputFile(folder.resolve("mix.wav"))) {
            Files.writeString(output.draft(), "hours of work");
            Files.createDirectories(folder.resolve("mix.wav/held"));

            assertThatThrownBy(output::commit)
                    .isInstanceOf(AmbuloException.class)
                    .hasMessageContainingAll("mix.wav cannot be replaced", "mix-2.wav");
        }
        assertThat(folder.resolve("mix-1.wav")).hasContent("earlier");
        assertThat(folder.resolve("mix-2.wav")).hasContent("hours of work");
        assertThat(folder).isDirectoryNotContaining("glob:**.part");
    }
}
