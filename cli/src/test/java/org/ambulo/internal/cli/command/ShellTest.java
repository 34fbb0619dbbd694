package org.ambulo.internal.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.ambulo.api.AmbuloException;
import org.junit.jupiter.api.Test;

class ShellTest {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private static List<String> words(String line) {
        return List.of(line.split(" ", -1));
    }

    @Test
    void aNameOutsideTheCodePageIsNotTakenForAnother() {
        assertThat(Shell.restored(
                        words("render in.wav ?.wav"), words("java -Xmx1g -jar a.jar render in.wav 音.wav"), WESTERN))
                .isEqualTo(words("render in.wav 音.wav"));
        assertThat(Shell.restored(words("info Lukasz.wav"), words("java -jar a.jar info Łukasz.wav"), WESTERN))
                .isEqualTo(words("info Łukasz.wav"));
    }

    @Test
    void wildcardsThatWereTypedStayExpanded() {
        assertThat(Shell.restored(words("info é1.wav é2.wav"), words("C:\\音\\java -jar a.jar info é?.wav"), WESTERN))
                .isEqualTo(words("info é1.wav é2.wav"));
    }

    @Test
    void whereTheArgumentsCannotBeFoundSuchANameIsRefused() {
        assertThatThrownBy(() -> Shell.restored(words("info ?.wav"), words("java @options info 音.wav"), WESTERN))
                .isInstanceOf(AmbuloException.class)
                .hasMessageContainingAll("音.wav", "ambulo.cmd");
    }

    @Test
    void eachSystemGetsItsOwnQuotes() {
        assertThat(Shell.quoted("C:\\demo\\mine.wav", true)).isEqualTo("C:\\demo\\mine.wav");
        assertThat(Shell.quoted("C:\\Bob's mix & more\\a.wav", true)).isEqualTo("\"C:\\Bob's mix & more\\a.wav\"");
        assertThat(Shell.quoted("Bob's mix/a.wav", false)).isEqualTo("'Bob'\\''s mix/a.wav'");
    }
}
