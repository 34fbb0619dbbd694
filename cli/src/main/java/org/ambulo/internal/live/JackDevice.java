package org.ambulo.internal.live;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.dsp.RealTime;
import org.ambulo.internal.text.Names;
import org.jaudiolibs.jnajack.Jack;
import org.jaudiolibs.jnajack.JackClient;
import org.jaudiolibs.jnajack.JackException;
import org.jaudiolibs.jnajack.JackOptions;
import org.jaudiolibs.jnajack.JackPort;
import org.jaudiolibs.jnajack.JackPortFlags;
import org.jaudiolibs.jnajack.JackPortType;
import org.jaudiolibs.jnajack.JackStatus;

/**
 * A client of a running JACK server. Its ports are connected in order to the physical ones, or to those of the client that
 * the request names; the name {@code none} leaves them to the user.
 */
final class JackDevice implements Device {
    /** What libjack calls in place of printing. */
    public interface Complaints extends com.sun.jna.Callback {
        void invoke(Pointer text);
    }

    private static final int MOST_BLOCK_FRAMES = 8192;
    // Each failed try would otherwise print several lines and a stack trace. Both must stay reachable.
    private static final Complaints IGNORED = text -> {};
    private static final Logger LIBRARY_LOG = Logger.getLogger("org.jaudiolibs.jnajack");

    private final Request request;
    private final Jack jack;
    private final JackClient client;
    private final int sampleRateHz;
    private volatile int blockFrames;
    private volatile boolean lost;
    private final RealTime priority = new RealTime(RealTime.AUDIO_PRIORITY);

    JackDevice(Request request) {
        this.request = request;
        LIBRARY_LOG.setLevel(Level.OFF);
        try {
            jack = Jack.getInstance();
        } catch (JackException | LinkageError e) {
            throw new AmbuloException("JACK is not installed; install it (Debian: jackd2), or use --audio default.", e);
        }
        if (!System.getProperty("os.name").startsWith("Windows"))
            NativeLibrary.getInstance("jack")
                    .getFunction("jack_set_error_function")
                    .invokeVoid(new Object[] {IGNORED});
        try {
            client = jack.openClient(
                    "ambulo", EnumSet.of(JackOptions.JackNoStartServer), EnumSet.noneOf(JackStatus.class));
            sampleRateHz = client.getSampleRate();
            blockFrames = client.getBufferSize();
        } catch (JackException e) {
            throw new AmbuloException("No JACK server is running; start one, or use --audio default.", e);
        }
    }

    @Override
    public String name() {
        return "JACK";
    }

    @Override
    public int sampleRateHz() {
        return sampleRateHz;
    }

    @Override
    public int blockFrames() {
        return blockFrames;
    }

    @Override
    public List<String> start(Callback callback) {
        try {
            JackPort[] inputs = register("in_", request.inputs(), JackPortFlags.JackPortIsInput);
            JackPort[] outputs = register("out_", request.outputs(), JackPortFlags.JackPortIsOutput);
            JackBuffers buffers = new JackBuffers();
            float[][] input = new float[inputs.length][MOST_BLOCK_FRAMES];
            float[][] output = new float[outputs.length][MOST_BLOCK_FRAMES];
            client.setProcessCallback((unused, frames) -> {
                // A server that runs in real time has raised this thread already.
                priority.ask();
                blockFrames = frames;
                for (int c = 0; c < inputs.length; c++)
                    buffers.of(inputs[c], frames).get(0, input[c], 0, frames);
                callback.process(input, output, frames);
                for (int c = 0; c < outputs.length; c++)
                    buffers.of(outputs[c], frames).put(0, output[c], 0, frames);
                return true;
            });
            client.setXrunCallback(unused -> callback.late());
            client.onShutdown(unused -> lost = true);
            client.activate();
            return Stream.concat(connect(outputs, true).stream(), connect(inputs, false).stream())
                    .toList();
        } catch (JackException e) {
            throw new AmbuloException(
                    "JACK does not take Ambulo's ports (" + e.getMessage() + "); restart it, or raise its --port-max.",
                    e);
        }
    }

    @Override
    public boolean isLost() {
        return lost;
    }

    @Override
    public void close() {
        client.close();
    }

    private JackPort[] register(String prefix, int count, JackPortFlags direction) throws JackException {
        JackPort[] ports = new JackPort[count];
        for (int c = 0; c < count; c++) ports[c] = client.registerPort(prefix + (c + 1), JackPortType.AUDIO, direction);
        return ports;
    }

    private Optional<String> connect(JackPort[] ours, boolean outward) throws JackException {
        if (request.name().equalsIgnoreCase("none")) return Optional.empty();
        EnumSet<JackPortFlags> flags =
                EnumSet.of(outward ? JackPortFlags.JackPortIsInput : JackPortFlags.JackPortIsOutput);
        if (request.name().isEmpty()) flags.add(JackPortFlags.JackPortIsPhysical);
        List<String> theirs = Stream.of(jack.getPorts(client, null, JackPortType.AUDIO, flags))
                .filter(port -> !port.startsWith(client.getName() + ":")
                        && Names.key(port).contains(Names.key(request.name())))
                .toList();
        for (int c = 0; c < Math.min(ours.length, theirs.size()); c++) {
            if (outward) jack.connect(client, ours[c].getName(), theirs.get(c));
            else jack.connect(client, theirs.get(c), ours[c].getName());
        }
        return theirs.size() >= ours.length
                ? Optional.empty()
                : Optional.of("JACK offers " + Names.count(theirs.size(), outward ? "output" : "input") + " of the "
                        + ours.length + " needed, so " + ours[theirs.size()].getName()
                        + " and any later ports are not connected.");
    }
}
