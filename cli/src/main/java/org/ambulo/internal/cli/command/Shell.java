package org.ambulo.internal.cli.command;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.text.Names;

/** Words on their way from and to the user's shell. Methods are [control]. */
public final class Shell {
    private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

    private Shell() {}

    /**
     * The arguments as they were typed. On Windows, Java reads them in the system's code page. A letter outside it becomes a similar
     * one, or a question mark that is then expanded as a wildcard, and either can name another file.
     */
    public static String[] arguments(String[] fromJava) {
        if (!WINDOWS) return fromJava;
        Charset codePage = Charset.forName(System.getProperty("sun.jnu.encoding"));
        findFolderForJna(codePage);
        return restored(List.of(fromJava), windowsCommandLine(), codePage).toArray(String[]::new);
    }

    /**
     * JNA unpacks its library to the temporary folder, which lies under the user's name. Java loads a library by its long name and in
     * the code page, so where that lacks a letter the system's own temporary folder serves.
     */
    private static void findFolderForJna(Charset codePage) {
        if (System.getProperty("jna.tmpdir") != null) return;
        try {
            if (codePage.newEncoder().canEncode(new File(System.getProperty("java.io.tmpdir")).getCanonicalPath()))
                return;
        } catch (IOException e) {
            // A folder that cannot be named is of no use either.
        }
        System.setProperty("jna.tmpdir", System.getenv("SystemRoot") + "\\Temp");
    }

    /** {@code typed} is the whole command line, the JVM's part included. Java's own reading is kept where it can be right. */
    static List<String> restored(List<String> fromJava, List<String> typed, Charset codePage) {
        int jar = typed.indexOf("-jar");
        List<String> own = typed.subList(jar < 0 ? 1 : Math.min(jar + 2, typed.size()), typed.size());
        for (String word : own) {
            if (codePage.newEncoder().canEncode(word)) continue;
            if (jar >= 0) return own;
            throw new AmbuloException(
                    "Java on Windows changes the letters of " + Names.quote(word) + "; start Ambulo with ambulo.cmd.");
        }
        return fromJava;
    }

    /** A word as this system's shell takes it. */
    public static String quoted(Object word) {
        return quoted(word.toString(), WINDOWS);
    }

    /** No file name on Windows holds a double quote. */
    static String quoted(String word, boolean windows) {
        if (windows) return word.matches("[\\w./:\\\\-]+") ? word : '"' + word + '"';
        return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    private static List<String> windowsCommandLine() {
        try {
            Pointer line = Function.getFunction("kernel32", "GetCommandLineW", Function.ALT_CONVENTION)
                    .invokePointer(new Object[0]);
            IntByReference count = new IntByReference();
            Pointer words = Function.getFunction("shell32", "CommandLineToArgvW", Function.ALT_CONVENTION)
                    .invokePointer(new Object[] {line, count});
            return List.of(words.getWideStringArray(0, count.getValue()));
        } catch (LinkageError e) {
            throw new AmbuloException(
                    "The command line cannot be read from Windows (" + e.getMessage()
                            + "); name a folder from which programs may run with -Djna.tmpdir=FOLDER in JAVA_TOOL_OPTIONS.",
                    e);
        }
    }
}
