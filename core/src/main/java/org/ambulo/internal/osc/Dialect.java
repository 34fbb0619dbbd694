package org.ambulo.internal.osc;

import java.util.List;
import java.util.function.Consumer;

/** One family of addresses. One thread at a time. */
interface Dialect {
    /** For people. */
    String name();

    /**
     * Acts on a message, if its address is of this family.
     *
     * @param parts the address between its slashes, less the receiver's name
     * @throws Refusal if it is, but the message is wrong
     */
    boolean read(List<String> parts, Message message, Consumer<Message> replies);
}
