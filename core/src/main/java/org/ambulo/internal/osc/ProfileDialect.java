package org.ambulo.internal.osc;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ambulo.internal.text.Names;

/** The addresses of one profile. */
final class ProfileDialect implements Dialect {
    final Profile profile;

    private final Tracker tracker;
    private final OscSettings settings;
    private final Pose pose = new Pose();

    ProfileDialect(Profile profile, Tracker tracker, OscSettings settings) {
        this.profile = profile;
        this.tracker = tracker;
        this.settings = settings;
    }

    @Override
    public String name() {
        return profile.name();
    }

    @Override
    public boolean read(List<String> parts, Message message, Consumer<Message> replies) {
        for (Profile.Rule rule : profile.rules()) {
            if (!rule.matches(parts, settings.text(OscSettings.NAME))) continue;
            List<Profile.Term> terms = rule.terms();
            if (message.arguments().size() != terms.size())
                throw new Refusal("the profile " + name() + " expects " + Names.count(terms.size(), "argument")
                        + ", not " + message.arguments().size());
            double[] values = IntStream.range(0, terms.size())
                    .mapToDouble(i -> terms.get(i).field() < 0
                            ? 0
                            : terms.get(i).factor() * message.number(i)
                                    + terms.get(i).offset())
                    .toArray();
            for (int i = 0; i < values.length; i++) {
                if (terms.get(i).field() >= 0) pose.set(terms.get(i).field(), values[i]);
            }
            tracker.follow(pose, rule.meaning(), profile.centred());
            return true;
        }
        return false;
    }
}
