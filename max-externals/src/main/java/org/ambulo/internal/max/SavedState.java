package org.ambulo.internal.max;

import com.cycling74.max.Atom;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.processor.CarriedSettings;
import org.ambulo.internal.text.Numbers;

/**
 * What a patch stores for an object: {@code restore VERSION}, which forgets everything, then
 * {@code restore VERSION name=value} for each setting in order. One symbol for both keeps Max from reading a value as a
 * number, an argument or a semicolon. A later release's version and settings are carried through. All methods are [message].
 */
final class SavedState {
    static final String MESSAGE = "restore";
    private static final int VERSION = 1;

    private final Patch patch;
    private final Supplier<Map<String, String>> settings;
    private final CarriedSettings carried = new CarriedSettings();
    private final AtomicBoolean noticeDue = new AtomicBoolean();
    private volatile int version = VERSION;

    /** {@code settings} gives what the object has now, in the order that restores it. */
    SavedState(Patch patch, Supplier<Map<String, String>> settings) {
        this.patch = patch;
        this.settings = settings;
    }

    /** The arguments of each {@code restore}. */
    List<Atom[]> messages() {
        return Stream.concat(
                        Stream.of(List.<Object>of(version)),
                        carried.among(settings.get()).entrySet().stream()
                                .map(setting -> List.<Object>of(version, setting.getKey() + "=" + setting.getValue())))
                .map(Atoms::of)
                .toList();
    }

    /** {@code set} refuses what it does not know by throwing {@link AmbuloException}. */
    void restore(List<String> words, Runnable forget, BiConsumer<String, String> set) {
        double written = words.isEmpty() ? 0 : Numbers.parse(words.get(0));
        int split = words.size() == 2 ? words.get(1).indexOf('=') : -1;
        if (written < VERSION || written != (int) written || (words.size() > 1 && split <= 0))
            throw new AmbuloException("The saved state is damaged; check the settings and save the patch again.");
        if (words.size() == 1) {
            forget.run();
            carried.forgetAll();
            version = (int) written;
            if (version > VERSION) noticeSoon();
            return;
        }
        String id = words.get(1).substring(0, split);
        String value = words.get(1).substring(split + 1);
        try {
            set.accept(id, value);
            carried.applied(id, value);
        } catch (AmbuloException e) {
            carried.carry(id, value, settings.get().get(id));
            noticeSoon();
        }
    }

    /** Gives up the carried settings of these names; all of them, if none is named. */
    void clear(List<String> ids) {
        if (ids.isEmpty()) carried.forgetAll();
        ids.forEach(carried::forget);
    }

    /** One notice serves all the messages of a state. */
    private void noticeSoon() {
        if (noticeDue.getAndSet(true)) return;
        patch.later(0, () -> {
            noticeDue.set(false);
            carried.notice(settings.get())
                    .or(() -> Optional.of(
                                    "The saved state is from a later release; update Ambulo if it sounds otherwise.")
                            .filter(unused -> version > VERSION))
                    .ifPresent(notice -> {
                        patch.post(notice);
                        patch.tell("warning", List.of(notice));
                    });
        });
    }
}
