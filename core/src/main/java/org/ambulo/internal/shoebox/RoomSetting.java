package org.ambulo.internal.shoebox;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ambulo.internal.text.Names;

/** What a room description may say. Options, presets and the manual all come from this list. */
public enum RoomSetting {
    SHOEBOX("LxWxH", "Length (x), width (y) and height (z) in metres; one floor corner is the origin."),
    ABSORPTION(
            "A",
            "Absorption of all surfaces from 0.01 to 1, or 6 to 8 values for the octaves from 125 Hz; 0.2, or a mesh's materials, unless set."),
    REVERB("SECONDS", "In place of absorption: the reverberation time at 1 kHz, or one for each octave as above."),
    SCATTERING(
            "S", "The part of each reflection that is diffuse, from 0 to 1; 0.2, or a mesh's materials, unless set."),
    AIR("on|off", "Absorption by air at 20 degrees Celsius and 50 percent humidity; on unless set."),
    SOURCE("X,Y,Z", "Where the source is; in front of the listener unless set. Repeat it for up to 64 sources."),
    LISTENER("X,Y,Z", "The middle of the area; without grid or area, the only listening point."),
    GRID(
            "STEP",
            "The edge of the grid's triangles in metres, or several for a scenario each; 1 unless the area is small."),
    AREA("WxD", "Width (y) and depth (x) of the area to walk in; 2x2 unless the room is small."),
    ORDER("N", "Ambisonic order from 1 to 7; 3 unless set."),
    RATE("HZ", "Sample rate; 48000 unless set."),
    LENGTH("SECONDS", "Length of the responses; the longest reverberation time unless set."),
    SEED("N", "Chooses the noise of the tail, and the rays; 1 unless set."),
    MESH(
            "ROOM.obj",
            "In place of shoebox: a model of any room as OBJ, STL, PLY or glTF, or church for the shipped one."),
    UP("y|z", "The model's upward axis; found from its shape and its names unless set."),
    SCALE(
            "FACTOR",
            "Metres for each unit of the model, or one of mm, cm, m, in and ft; the file's own unit, or else 1, unless set."),
    MATERIALS(
            "TABLE.csv",
            "Absorption and scattering for the model's material names; they are looked up among common ones unless set."),
    MOVING("listener|source", "Which of the two the grid is for; listener unless set."),
    FOR("SOUND.wav", "The sound in which the error of the rays is judged; pink noise unless set."),
    MAX_ERROR("SONE", "Rays are added until their error is no louder than this, from 0.01 to 10; 0.2 unless set."),
    RAYS("N", "In place of max-error: a fixed number of rays for each response, rounded up to a multiple of 512.");

    /** The name of the shipped model, and of its description. */
    public static final String SHIPPED_MESH = "church";

    /** Those that a shoebox cannot have. */
    static final List<RoomSetting> OF_MESHES = List.of(MESH, UP, SCALE, MATERIALS, MOVING, FOR, MAX_ERROR, RAYS);
    /** Those that name a file. */
    public static final List<RoomSetting> FILES = List.of(MESH, MATERIALS, FOR);

    private final String label;
    private final String description;

    RoomSetting(String label, String description) {
        this.label = label;
        this.description = description;
    }

    public static Optional<RoomSetting> named(String name) {
        return Arrays.stream(values())
                .filter(setting -> setting.id().equals(Names.key(name)))
                .findFirst();
    }

    public String id() {
        return Names.key(name());
    }

    /** Stands for the value in help. */
    public String label() {
        return label;
    }

    public String description() {
        return description;
    }
}
