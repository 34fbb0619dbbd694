package org.ambulo.internal.max.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.ambulo.internal.max.Behaviour;
import org.ambulo.internal.max.Vocabulary;

/** Writes and compiles the classes that Max loads, and writes the reference pages. */
public final class Generate {
    private Generate() {}

    /** Takes the folder of the sources and the build folder. */
    public static void main(String[] arguments) throws IOException {
        Path target = Path.of(arguments[1]);
        Path sources = Files.createDirectories(target.resolve("entry-sources/ambulo"));
        Path pages = Files.createDirectories(target.resolve("reference"));
        List<String> javac =
                new ArrayList<>(List.of("--release", "8", "-Xlint:all,-options,-classfile,-path", "-Werror"));
        javac.addAll(List.of("-proc:none", "-encoding", "UTF-8", "-cp", System.getProperty("java.class.path")));
        javac.addAll(List.of("-d", target.resolve("classes").toString()));
        javac.add(Path.of(arguments[0], Behaviour.class.getName().replace('.', '/') + ".java")
                .toString());
        for (String name : Vocabulary.EXTERNALS) {
            Vocabulary vocabulary = Vocabulary.of(name);
            javac.add(Files.writeString(sources.resolve(name + ".java"), EntryClass.source(vocabulary))
                    .toString());
            for (ReferencePage page :
                    List.of(new ReferencePage(vocabulary, false), new ReferencePage(vocabulary, true)))
                Files.writeString(pages.resolve(page.object() + ".maxref.xml"), page.xml());
        }
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, javac.toArray(String[]::new)) != 0)
            throw new IllegalStateException("The entry classes do not compile");
    }
}
