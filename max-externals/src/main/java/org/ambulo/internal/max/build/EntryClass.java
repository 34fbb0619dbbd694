package org.ambulo.internal.max.build;

import org.ambulo.internal.max.Externals;
import org.ambulo.internal.max.Vocabulary;

/**
 * The source of a class that Max loads. It is generated because mxj binds each attribute to a getter and a setter of its
 * own, and does not tell them its name. Nothing in it is public and void, since mxj would take that for a message.
 */
final class EntryClass {
    private static final String CLASS = """
            package ambulo;

            import com.cycling74.max.Atom;
            import org.ambulo.internal.max.Behaviour;

            /** Generated from Ambulo's declarations. */
            public class %1$s extends %2$s {
                private final Behaviour behaviour;

                @SuppressWarnings("this-escape")
                public %1$s(Atom[] arguments) {
                    try {
                        behaviour = Behaviour.create("%1$s", this, arguments);
                    } catch (IllegalArgumentException e) {
                        bail(e.getMessage());
                        throw e;
                    }
                    declareInlets(ports(behaviour.inlets().length));
                    declareOutlets(ports(behaviour.outlets().length - 1));
                    setInletAssist(behaviour.inlets());
                    setOutletAssist(behaviour.outlets());
            %4$s    }

                private static int[] ports(int count) {
                    int[] types = new int[count];
                    java.util.Arrays.fill(types, %3$s);
                    return types;
                }

                @Override protected void anything(String selector, Atom[] values) { behaviour.receive(selector, values); }
                @Override protected void list(Atom[] values) { anything("list", values); }
                @Override protected void bang() { anything("bang", new Atom[0]); }
                @Override protected void inlet(int value) { anything("int", new Atom[] {Atom.newAtom(value)}); }
                @Override protected void inlet(float value) { anything("float", new Atom[] {Atom.newAtom(value)}); }
                @Override protected void save() { for (Atom[] line : behaviour.state()) embedMessage("restore", line); }
                @Override protected void notifyDeleted() { behaviour.close(); }
            %5$s}
            """;
    private static final String SIGNALS = """
                @Override public void dspsetup(%1$s[] inputs, %1$s[] outputs) { behaviour.dspsetup(outputs); }
                @Override public void perform(%1$s[] inputs, %1$s[] outputs) { behaviour.perform(inputs, outputs); }
            """.formatted("com.cycling74.msp.MSPSignal");

    private EntryClass() {}

    static String source(Vocabulary vocabulary) {
        boolean signals = !vocabulary.name().equals(Externals.STAIRCASE);
        StringBuilder declarations = new StringBuilder();
        StringBuilder methods = new StringBuilder(signals ? SIGNALS : "");
        for (int i = 0; i < vocabulary.attributes().size(); i++) {
            String name = vocabulary.attributes().get(i).name();
            boolean readable = !name.equals(Vocabulary.SOURCE);
            declarations.append("        declareAttribute(\"%s\", %s, \"put%s\");\n"
                    .formatted(name, readable ? "\"take" + i + '"' : "null", i));
            methods.append("    private void put%s(Atom[] values) { anything(\"%s\", values); }\n".formatted(i, name));
            if (readable)
                methods.append("    private Atom[] take%s() { return behaviour.get(\"%s\"); }\n".formatted(i, name));
        }
        return CLASS.formatted(
                vocabulary.name(),
                signals ? "com.cycling74.msp.MSPPerformer" : "com.cycling74.max.MaxObject",
                signals ? "SIGNAL" : "com.cycling74.max.DataTypes.ALL",
                declarations,
                methods);
    }
}
