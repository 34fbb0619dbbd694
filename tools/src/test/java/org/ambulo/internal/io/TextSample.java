package org.ambulo.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ambulo.Ambulo;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Processor;
import org.ambulo.internal.assembly.ParameterLookup;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.io.scene.SceneFiles;
import org.ambulo.internal.io.settings.Installation;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.io.settings.SourceList;
import org.ambulo.internal.mesh.MaterialTable;
import org.ambulo.internal.mesh.model.ModelFiles;
import org.ambulo.internal.osc.Profile;
import org.ambulo.internal.personal.files.MeasuresFile;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.shoebox.RoomDescription;
import org.ambulo.internal.shoebox.RoomPlan;
import org.ambulo.internal.text.Names;

/** A clean file of each text format, with a reader that puts all that it found into words. */
enum TextSample {
    PATH("walk.csv", """
            time,x,yaw,panning,scenario
            0,0.25,170,nearest,nef \u00e9t\u00e9
            1.5,0.75,,,
            2,-1.5,-170,barycentric,choir
            """),
    SOURCES("sources.csv", """
            name,azimuth,elevation,distance,level
            Zo\u00eb alto,40,0,3.25,0
            bass,-25.5,10,3.5,-6
            """),
    MEASURES("me.csv", """
            name,value
            subject,Zo\u00eb
            head_width_cm,15.24
            pinna_height_mm,63.5
            """),
    COHORT("people.csv", """
            subject,head_width_cm,left_pinna_height_cm,height_cm
            Zo\u00eb,15.24,6.35,171
            pp02,14.5,,180.5
            """),
    MATERIALS("materials.csv", """
            material,like,125,250,500,1000,scattering
            Ground,carpet,,,,,
            B\u00e9ton cir\u00e9,,0.3,0.4,0.5,0.65,0.25
            """),
    SCENE("scene.xml", """
            <scene version="1" channels="n3d">
              <scenario name="nef \u00e9t\u00e9">
                <response source="2.5 0 1.5" listener="0 0 1.5" file="ir/front left.wav"/>
                <response source="2.5 0 1.5" listener="0 -1 1.5" file="ir/front left.wav"/>
              </scenario>
            </scene>
            """),
    POSITIONS("positions.csv", """
            file,source_x,source_y,listener_x,listener_y,yaw,scenario
            ir/front left,2.5,0,0,0.25,12.5,nef \u00e9t\u00e9
            ir/front left,2.5,0,-1.5,0.25,0,choir
            """),
    PRESET("preset.txt", """
            version = 1
            # For the evening.
            scenario = nef \u00e9t\u00e9
            panning = distance
            crossfade = 80 ms
            source1.gain = -6.5 dB  # quieter
            align = off
            """),
    ROOM("room.txt", """
            version = 1
            shoebox = 8.5x6x3
            absorption = 0.1 0.15 0.2 0.25 0.3 0.35
            source = 6 3 1.5
            listener = 3 3 1.5
            area = 1x1
            air = off
            """),
    MODEL("room.obj", """
            # Blender 4.1.0
            v 0 0 0
            v 6.5 0 0
            v 6.5 0 -3
            v 0 2.5 -3
            usemtl B\u00e9ton cir\u00e9
            f 1/1/1 2/1/1 3/1/1 4/1/1
            """),
    STL("room.stl", """
            solid B\u00e9ton
            facet normal 0 0 1
            outer loop
            vertex 0 0 0
            vertex 6.5 0 0
            vertex 6.5 3 0
            endloop
            endfacet
            endsolid
            """),
    LOG("log.csv", """
            Frame,Timestamp,Head_PosX_cm,yaw_deg,Tracked
            1,2026-03-01 23:59:59.5,25,170,1
            2,2026-03-02 00:00:00.5,NaN,0,0
            3,2026-03-02 00:00:01.5,-150.5,-170,1
            """),
    PROFILE("tracker.txt", """
            version = 1
            angles = radians
            positions = cm
            centred = yes
            /t\u00eate/$name = skip x -y z yaw*2.5-1 pitch -roll
            /field = scene qw qx qy qz
            """),
    INSTALLATION("gallery.txt", """
            version = 1
            gain = -6.5

            [source 1]
            input = 1

            [listener Zo\u00eb]
            outputs = 4 3
            panning = distance

            [preset night]
            gain = -20
            """);

    final String fileName;
    final String text;

    TextSample(String fileName, String text) {
        this.fileName = fileName;
        this.text = text;
    }

    /** Where to save it in a folder, which gets the response that the scene names. */
    Path place(Path folder) throws IOException {
        WavWriter.write(
                Files.createDirectories(folder.resolve("ir")).resolve("front left.wav"), new float[4][2], 48_000);
        return folder.resolve(fileName);
    }

    String read(Path file) {
        Object found =
                switch (this) {
                    case PATH, LOG -> path(file);
                    case SOURCES -> SourceList.read(file, 9, warning -> {});
                    case MEASURES, COHORT -> people(file);
                    case MATERIALS ->
                        new TreeMap<>(MaterialTable.read(file, warning -> {}).own());
                    case SCENE, POSITIONS -> scene(file);
                    case PRESET -> preset(file);
                    case ROOM -> room(file);
                    case MODEL, STL -> model(file);
                    case PROFILE -> profile(file);
                    case INSTALLATION -> installation(file);
                };
        return found.toString();
    }

    private static Object path(Path file) {
        return new ParameterLookup(Ambulo.room(1), warning -> {})
                .path(file).stream()
                        .map(track -> List.of(
                                track.parameter().id(),
                                track.texts(),
                                DoubleStream.of(0, 1, 1.7, 5)
                                        .map(track::valueAt)
                                        .boxed()
                                        .toList()))
                        .toList();
    }

    private static Object people(Path file) {
        return MeasuresFile.read(file, warning -> {}).entrySet().stream()
                .map(person -> person.getKey() + Arrays.toString(person.getValue()))
                .toList();
    }

    private static Object scene(Path file) {
        try (Scene scene = SceneFiles.open(file, Optional.empty())) {
            return scene.scenarios().stream()
                    .flatMap(scenario -> scenario.nodes().stream()
                            .map(node -> List.of(
                                    scene.format(),
                                    scenario.name(),
                                    node.source(),
                                    node.listener(),
                                    node.response().channels())))
                    .toList();
        }
    }

    private static Object preset(Path file) {
        return settings(Preset.read(file.toString()).entries());
    }

    private static Object settings(List<Preset.Entry> entries) {
        try (Processor room = Ambulo.room(1)) {
            ParameterLookup lookup = new ParameterLookup(room, warning -> {});
            entries.forEach(entry -> lookup.apply(entry, room));
            return room.settings();
        }
    }

    /** A plan judges settings from files and options together, so it has no one file to name. */
    private static Object room(Path file) {
        RoomDescription description = Preset.read(file.toString()).asRoom();
        try {
            return RoomPlan.of(description);
        } catch (AmbuloException e) {
            throw new AmbuloException(file + ": " + e.getMessage(), e);
        }
    }

    private static Object model(Path file) {
        return ModelFiles.read(file, warning -> {});
    }

    private static Object profile(Path file) {
        Profile profile = Profile.read(file.toString());
        return List.of(profile.meanings(), profile.centred());
    }

    /** The command gives a meaning to the lines that are no parameters. */
    private static Object installation(Path file) {
        Installation installation = Installation.read(file);
        return List.of(
                settings(installation.common().entries()),
                Stream.of(installation.sources(), installation.listeners(), installation.presets())
                        .map(sections -> sections.stream()
                                .map(section -> List.of(Names.key(section.name()), lines(section.lines())))
                                .toList())
                        .toList());
    }

    private static List<Object> lines(Preset preset) {
        return preset.entries().stream()
                .map(entry ->
                        entry.name().matches("input|outputs") ? entry.name() + entry.value() : settings(List.of(entry)))
                .toList();
    }
}
