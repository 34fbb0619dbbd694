package org.ambulo.internal.max;

import com.cycling74.max.Atom;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.text.Numbers;

/**
 * What a patch stores for an object: {@code restore VERSION}, which forgets everything, then
 * {@code restore VERSION name=value} for each setting in order. One symbol for both keeps Max from reading a value as a
 * number, an argument or a semicolon. All methods are [any].
 */
final class SavedState {
    static final String MESSAGE = "restore";
    private static final int VERSION = 1;

    private SavedState() {}

    static List<Atom[]> of(Map<String, String> settings) {
        return Stream.concat(
                        Stream.of(List.<Object>of(VERSION)),
                        settings.entrySet().stream()
                                .map(setting -> List.<Object>of(VERSION, setting.getKey() + "=" + setting.getValue())))
                .map(Atoms::of)
                .toList();
    }

    static void restore(List<String> words, Runnable forget, BiConsumer<String, String> set) {
        if (!words.isEmpty() && Numbers.parse(words.get(0)) > VERSION)
            throw new AmbuloException("The saved state is from a later release; update Ambulo to open it.");
        int split = words.size() == 2 ? words.get(1).indexOf('=') : -1;
        if (words.equals(List.of(String.valueOf(VERSION)))) forget.run();
        else if (split > 0)
            set.accept(words.get(1).substring(0, split), words.get(1).substring(split + 1));
        else throw new AmbuloException("The saved state is damaged; check the settings and save the patch again.");
    }
}
