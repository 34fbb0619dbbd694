package org.ambulo.internal.bridge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ambulo.api.Parameter;
import org.ambulo.api.Status;
import org.ambulo.internal.processor.EngineProcessor;
import org.ambulo.internal.processor.Problem;

/**
 * Keeps the files that an editor names true to those that play. A failed load leaves the old sound, so a file that the user has
 * just chosen is taken back when it fails. One from a saved project stays, since it may only be on another disk, and is marked.
 * All [control].
 */
final class FileWatch {
    private static final Pattern SOUND =
            Pattern.compile("(?is).*\\.(wav|bwf|rf64|amb|w64|aif[fc]?|caf|flac|og[ga]|mp3)");

    private final Rig rig;
    private final List<String> ids;
    private final Map<String, String> playing = new HashMap<>();
    private final Map<String, Choice> choices = new HashMap<>();

    /** A file that is still on trial, and the one to go back to. */
    private record Choice(String file, String before) {}

    FileWatch(Rig rig) {
        this.rig = rig;
        ids = rig.parameters().stream()
                .filter(parameter -> parameter.kind() == Parameter.Kind.FILE)
                .map(Parameter::id)
                .toList();
    }

    /** Before the user's choice is set. */
    void choosing(String id, String file) {
        if (!ids.contains(id)) return;
        Choice earlier = choices.get(id);
        choices.put(id, new Choice(file, earlier != null ? earlier.before() : fileOf(id)));
    }

    /** After all that was loaded has been dropped. */
    void forget() {
        playing.clear();
    }

    /** Looks at the loads that have ended, and returns why a choice has been taken back, if one has. */
    Optional<Problem> settle() {
        for (String id : ids) {
            EngineProcessor owner = rig.ownerOf(id);
            String file = owner.text(id);
            Status status = owner.status();
            if (!rig.isPrepared() || status.loading()) continue;
            Choice choice = choices.remove(id);
            Optional<Problem> problem = failure(status);
            if (problem.isEmpty()) {
                playing.put(id, file);
            } else if (choice != null
                    && choice.file().equals(file)
                    && !file.isEmpty()
                    && problem.get().kind() == Problem.Kind.OTHER) {
                if (choice.before().isEmpty()) owner.clear(id);
                else owner.set(id, choice.before());
                return Optional.of(Problem.other(problem.get().message() + " Nothing has changed."));
            }
        }
        return Optional.empty();
    }

    /** By parameter id; empty where none is chosen. */
    Map<String, String> files() {
        Map<String, String> files = new HashMap<>();
        ids.forEach(id -> files.put(id, fileOf(id)));
        return files;
    }

    /** The ids of the files that are named, and are not what is heard. */
    List<String> unheard() {
        return ids.stream()
                .filter(id -> !fileOf(id).isEmpty() && !fileOf(id).equals(playing.get(id)))
                .filter(id -> failure(rig.ownerOf(id).status()).isPresent())
                .toList();
    }

    /** The parameter that takes a dropped file or folder. Where a plug-in has several, the ending decides. */
    String targetOf(String file) {
        boolean isSound = SOUND.matcher(file).matches();
        boolean isSofa = file.matches("(?is).*\\.sofa");
        return switch (rig.processor.id()) {
            case "binaural" -> isSofa ? "hrtf" : "headphones";
            case "foveate" -> isSofa ? "hrtf" : isSound ? "headphones" : "scene";
            case "speakers" -> isSofa ? "hrtf" : isSound ? "headphones" : "layout";
            default -> "scene";
        };
    }

    private String fileOf(String id) {
        return rig.ownerOf(id).text(id);
    }

    /** A scene that lacks the scenario has loaded all the same. */
    private static Optional<Problem> failure(Status status) {
        return Problem.of(status).filter(problem -> problem.kind() != Problem.Kind.NO_SUCH_SCENARIO);
    }
}
