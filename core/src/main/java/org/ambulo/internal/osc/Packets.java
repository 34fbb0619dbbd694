package org.ambulo.internal.osc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.illposed.osc.BufferBytesReceiver;
import com.illposed.osc.OSCMessage;
import com.illposed.osc.OSCParseException;
import com.illposed.osc.OSCParser;
import com.illposed.osc.OSCSerializeException;
import com.illposed.osc.OSCSerializerAndParserBuilder;
import com.illposed.osc.argument.OSCTimeTag64;
import com.illposed.osc.argument.handler.BooleanFalseArgumentHandler;
import com.illposed.osc.argument.handler.BooleanTrueArgumentHandler;
import com.illposed.osc.argument.handler.DoubleArgumentHandler;
import com.illposed.osc.argument.handler.FloatArgumentHandler;
import com.illposed.osc.argument.handler.ImpulseArgumentHandler;
import com.illposed.osc.argument.handler.IntegerArgumentHandler;
import com.illposed.osc.argument.handler.LongArgumentHandler;
import com.illposed.osc.argument.handler.NullArgumentHandler;
import com.illposed.osc.argument.handler.StringArgumentHandler;
import com.illposed.osc.argument.handler.TimeTag64ArgumentHandler;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ambulo.internal.text.Names;

/**
 * Turns datagrams into messages and back. JavaOSC reads and writes the arguments. Bundles and addresses are read here,
 * since the library refuses wildcards and loses a whole bundle to one bad element. Blobs are not read: the library
 * allocates whatever size they claim. Time tags are ignored. One thread at a time.
 */
public final class Packets {
    private static final ByteBuffer BUNDLE = ByteBuffer.wrap("#bundle\0".getBytes(UTF_8));
    private static final int BUNDLE_HEADER_BYTES = 16;
    private static final int DEEPEST_BUNDLE = 8;
    private static final int OPENTRACK_BYTES = 6 * Double.BYTES;
    private static final int MOST_REPLY_BYTES = 2048;

    private final OSCSerializerAndParserBuilder writers = plainTypes();
    private final OSCParser parser = plainTypes()
            .registerArgumentHandler(DoubleArgumentHandler.INSTANCE)
            .registerArgumentHandler(LongArgumentHandler.INSTANCE)
            .registerArgumentHandler(BooleanTrueArgumentHandler.INSTANCE)
            .registerArgumentHandler(BooleanFalseArgumentHandler.INSTANCE)
            .registerArgumentHandler(ImpulseArgumentHandler.INSTANCE)
            .registerArgumentHandler(NullArgumentHandler.INSTANCE)
            .registerArgumentHandler(TimeTag64ArgumentHandler.INSTANCE)
            .registerArgumentHandler(new StringArgumentHandler(UTF_8), 'S')
            .buildParser();

    /** [control] The messages that can be read; {@code faults} hears why any other cannot. Overwrites the packet. */
    List<Message> decode(ByteBuffer packet, Consumer<String> faults) {
        List<Message> messages = new ArrayList<>();
        if (isOpentrack(packet.slice())) {
            ByteBuffer pose = packet.slice().order(ByteOrder.LITTLE_ENDIAN);
            messages.add(new Message(
                    Message.OPENTRACK,
                    IntStream.range(0, 6)
                            .<Object>mapToObj(i -> pose.getDouble(i * Double.BYTES))
                            .toList()));
        } else {
            read(packet.slice(), 0, messages, faults);
        }
        return messages;
    }

    /** [control] The arguments are floats, integers and strings. */
    public ByteBuffer encode(Message message) {
        ByteBuffer bytes = ByteBuffer.allocate(MOST_REPLY_BYTES);
        try {
            writers.buildSerializer(new BufferBytesReceiver(bytes))
                    .write(new OSCMessage(message.address(), message.arguments()));
        } catch (OSCSerializeException e) {
            throw new IllegalArgumentException(message.toString(), e);
        }
        return bytes.flip();
    }

    private static OSCSerializerAndParserBuilder plainTypes() {
        return new OSCSerializerAndParserBuilder()
                .setUsingDefaultHandlers(false)
                .registerArgumentHandler(FloatArgumentHandler.INSTANCE)
                .registerArgumentHandler(IntegerArgumentHandler.INSTANCE)
                .registerArgumentHandler(new StringArgumentHandler(UTF_8));
    }

    /** Six plausible doubles. The low byte of the first is a slash once in 256 packets, so that alone proves nothing. */
    private static boolean isOpentrack(ByteBuffer packet) {
        if (packet.remaining() != OPENTRACK_BYTES || isBundle(packet)) return false;
        int tags = (addressBytes(packet) + 4) & ~3;
        if (packet.get(0) == '/' && tags < OPENTRACK_BYTES && packet.get(tags) == ',' && packet.get(tags - 1) == 0)
            return false;
        packet.order(ByteOrder.LITTLE_ENDIAN);
        return IntStream.range(0, 6).allMatch(i -> Math.abs(packet.getDouble(i * Double.BYTES)) < 1e5);
    }

    private static boolean isBundle(ByteBuffer packet) {
        return packet.remaining() >= BUNDLE_HEADER_BYTES
                && packet.slice(0, BUNDLE.capacity()).equals(BUNDLE);
    }

    private static int addressBytes(ByteBuffer packet) {
        int length = 0;
        while (length < packet.limit() && packet.get(length) != 0) length++;
        return length;
    }

    private void read(ByteBuffer packet, int depth, List<Message> messages, Consumer<String> faults) {
        if (!isBundle(packet)) {
            readMessage(packet, messages, faults);
            return;
        }
        for (int at = BUNDLE_HEADER_BYTES; at < packet.limit(); ) {
            int size = packet.limit() - at >= Integer.BYTES ? packet.getInt(at) : 0;
            at += Integer.BYTES;
            if (size <= 0 || size > packet.limit() - at || depth == DEEPEST_BUNDLE) {
                faults.accept(
                        depth == DEEPEST_BUNDLE
                                ? "bundles are nested over " + DEEPEST_BUNDLE + " deep"
                                : "a bundle is damaged");
                return;
            }
            read(packet.slice(at, size), depth + 1, messages, faults);
            at += size;
        }
    }

    private void readMessage(ByteBuffer packet, List<Message> messages, Consumer<String> faults) {
        byte[] name = new byte[addressBytes(packet)];
        if (name.length == 0 || packet.get(0) != '/') {
            faults.accept("a packet of " + Names.count(packet.limit(), "byte") + " is neither OSC nor opentrack");
            return;
        }
        packet.get(0, name);
        String address = new String(name, UTF_8);
        // The library is shown a plain address of the same length.
        for (int i = 1; i < name.length; i++) packet.put(i, (byte) 'a');
        try {
            if (parser.convert(packet) instanceof OSCMessage parsed) {
                List<Object> arguments = new ArrayList<>();
                flatten(parsed.getArguments(), arguments);
                messages.add(new Message(address, arguments));
            } else {
                faults.accept(Message.of(address) + " has an argument that is neither a number nor text");
            }
        } catch (OSCParseException | RuntimeException e) {
            faults.accept(Message.of(address) + " is damaged");
        }
    }

    /** Nil and impulse carry no value, and are left out. */
    private static void flatten(List<?> given, List<Object> arguments) {
        for (Object argument : given) {
            if (argument instanceof List<?> array) flatten(array, arguments);
            else if (argument instanceof Boolean on) arguments.add(on ? 1 : 0);
            else if (argument instanceof OSCTimeTag64 time) arguments.add(time.getSeconds());
            else if (argument instanceof Number || argument instanceof String) arguments.add(argument);
        }
    }
}
