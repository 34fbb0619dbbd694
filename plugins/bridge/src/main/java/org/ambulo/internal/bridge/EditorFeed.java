package org.ambulo.internal.bridge;

import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ambulo.internal.processor.View;
import org.jspecify.annotations.Nullable;

/**
 * Tells an editor only what has changed, so that it draws little and leaves Java little garbage. A message is a JSON object
 * with those components of the {@link View} and the {@link Reply.Condition} that differ from what was last sent. Of a list of
 * sources it has only the changed ones, as an object by index. With {@code "whole"} it replaces all before it. All [control].
 */
final class EditorFeed {
    private static final String SOURCES = "sources";
    private static final Object[] NO_ARGUMENTS = {};
    private static final ClassValue<RecordComponent[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
            return type.getRecordComponents();
        }
    };

    private final Map<String, @Nullable Object> sent = new HashMap<>();
    private final StringBuilder text = new StringBuilder();
    private View view = View.NOTHING;
    private Reply.@Nullable Condition condition;
    private boolean whole = true;

    /** Makes the next message whole, for a new editor. */
    void restart() {
        whole = true;
    }

    void show(View latest) {
        whole |= latest.getClass() != view.getClass();
        view = latest;
    }

    void show(Reply.Condition latest) {
        condition = latest;
    }

    /** Null if nothing has changed. */
    @Nullable
    String take() {
        text.setLength(0);
        if (whole) {
            sent.clear();
            name("whole").append(true);
        }
        whole = false;
        addChanges(view);
        if (condition != null) addChanges(condition);
        return text.isEmpty() ? null : text.append('}').toString();
    }

    private void addChanges(Object parts) {
        for (RecordComponent part : COMPONENTS.get(parts.getClass())) {
            Object now = valueOf(part, parts);
            Object before = sent.put(part.getName(), now);
            if (Objects.equals(now, before)) continue;
            name(part.getName());
            if (part.getName().equals(SOURCES)
                    && now instanceof List<?> sources
                    && before instanceof List<?> earlier
                    && sources.size() == earlier.size()) addChangedItems(sources, earlier);
            else Reply.JSON.toJson(now, text);
        }
    }

    private void addChangedItems(List<?> now, List<?> before) {
        char separator = '{';
        for (int i = 0; i < now.size(); i++) {
            if (now.get(i).equals(before.get(i))) continue;
            Reply.JSON.toJson(
                    now.get(i), text.append(separator).append('"').append(i).append("\":"));
            separator = ',';
        }
        text.append('}');
    }

    private StringBuilder name(String name) {
        return text.append(text.isEmpty() ? '{' : ',').append('"').append(name).append("\":");
    }

    private static @Nullable Object valueOf(RecordComponent part, Object parts) {
        try {
            return part.getAccessor().invoke(parts, NO_ARGUMENTS);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(part.getName(), e);
        }
    }
}
