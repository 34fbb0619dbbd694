package org.ambulo.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ambulo.Ambulo;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Processor;
import org.ambulo.internal.assembly.ParameterLookup;
import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.settings.PathFile;
import org.ambulo.internal.io.settings.PathFormat;
import org.ambulo.internal.io.settings.Track;
import org.ambulo.testing.Damage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables of this class, ~ ends a line. */
class TrackerLogsTest {
    private static final String MOTIVE = """
            Format Version,1.23,Take Name,walk,Capture Start Time,2026-03-01 01.41.56.863 PM,Rotation Type,Quaternion,Length Units,Millimeters

            ,Type,Rigid Body,Rigid Body,Rigid Body,Rigid Body,Rigid Body,Rigid Body,Rigid Body,Rigid Body,Rigid Body,Marker
            ,Name,Wand,Head,Head,Head,Head,Head,Head,Head,Head,Head:Marker1
            ,ID,1,2,2,2,2,2,2,2,2,3
            ,,Position,Rotation,Rotation,Rotation,Rotation,Position,Position,Position,Mean Marker Error,Position
            Frame,Time (Seconds),X,X,Y,Z,W,X,Y,Z,,X
            0,0.000000,9,0,0.6,0,0.8,1000,1700,2000,0.2,9
            1,0.008333,9,,,,,,,,,
            2,0.016667,9,0,0.6,0,0.8,1000,1700,4000,0.2,9
            """;

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private List<Track> tracks(Path file, PathFormat format) {
        try (Processor chain = Ambulo.chain("room,rotate", 1)) {
            return new ParameterLookup(chain, warnings::add).path(file, format);
        }
    }

    private List<Track> tracks(String text, PathFormat format) throws IOException {
        return tracks(Files.writeString(folder.resolve("log.csv"), text.replace('~', '\n')), format);
    }

    private Map<String, Double> at(double seconds, String text, PathFormat format) throws IOException {
        return tracks(text, format).stream()
                .collect(Collectors.toMap(track -> track.parameter().id(), track -> track.valueAt(seconds) + 0.0));
    }

    private Map<String, Double> at(double seconds, String text) throws IOException {
        return at(seconds, text, PathFormat.UNSTATED);
    }

    private static PathFormat profile(String name) {
        return new PathFormat(Optional.of(name), Optional.empty(), Optional.empty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "timestamp,yaw~0,0~2,80",
                "t,Yaw_deg~0,0~2,80",
                "time_ms,yaw~0,0~2000,80",
                "TimeMs,headYaw~0,0~2000,80",
                "Elapsed Time [us],yaw~0,0~2000000,80",
                "seconds_elapsed,yaw~0,0~2,80",
                "Time.time,yaw~0,0~2,80",
                "millis yaw~0 0~2000 80",
                "# timestamp yaw~0 0~2 80",
                "Time,14:05~Take,3~timestamp,yaw~0,0~2,80",
                "Seconds of a walk~time,yaw~0,0~2,80",
                "time,yaw~00:00:00.000,0~00:00:02.000,80",
                "time (mm:ss);yaw~0:00,0;0~0:04,0;160",
                "time,yaw~0:00:00:000,0~0:00:00:500,20~0:00:02:000,80"
            })
    void timeHasManyNamesAndUnits(String text) throws IOException {
        assertThat(at(0.5, text)).isEqualTo(Map.of("yaw", 20.0));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1772409599|1772409601",
                "1772409599000|1772409601000",
                "1772409599000000|1772409601000000",
                "1772409599000000000|1772409601000000000",
                "639080063990000000|639080064010000000",
                "14:05:59.5|14:06:01.5",
                "23:59:59|00:00:01",
                "11:59:59 AM|12:00:01 PM",
                "2026-02-28T23:59:59Z|2026-03-01T00:00:01Z",
                "2026-03-29 01:59:59+01:00|2026-03-29 03:00:01+02:00",
                "28.02.2026 23:59:59|01.03.2026 00:00:01"
            })
    void aClocksTimesCountFromTheFirstRow(String first, String twoSecondsLater) throws IOException {
        assertThat(at(0.5, "time,yaw~" + first + ",0~" + twoSecondsLater + ",80")
                        .get("yaw"))
                .isCloseTo(20, within(1e-3));
        assertThat(warnings).singleElement().asString().contains("starts at this row");
    }

    @Test
    void theUserMayGiveTheUnitAndTheStart() throws IOException {
        String log = "time,yaw~734000,0~736000,80";
        for (double start : new double[] {PathFormat.FIRST_ROW, 734})
            assertThat(at(0.5, log, new PathFormat(Optional.empty(), Optional.of("ms"), Optional.of(start))))
                    .isEqualTo(Map.of("yaw", 20.0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "734,0~740,90|starts at 734 s, after the sound has ended; --path-start first",
                "0,0~2000,90|1000 times as long as the sound",
                "-9,0~-5,90|ends 5 s before",
                "1,0~20,90|",
                "734,90~740,90|"
            })
    void aPathThatHardlyOverlapsItsSoundIsNamed(String rows, String warning) throws IOException {
        Optional<String> misfit = PathFile.misfit(folder, tracks("time,yaw~" + rows, PathFormat.UNSTATED), 2);
        if (warning == null) assertThat(misfit).isEmpty();
        else assertThat(misfit).get().asString().contains(warning);
    }

    @Test
    void strangeColumnsShareOneWarningAndSlipsAreRefused() throws IOException {
        assertThat(at(0, "frame,time,yaw,battery,unix_time,event,event~7,0,90,0.5,1772409599,start,"))
                .isEqualTo(Map.of("yaw", 90.0));
        assertThat(warnings).singleElement().asString().contains("\"frame\", \"battery\", \"unix-time\", \"event\"");
        Map.of(
                        "ywa,x",
                        "did you mean yaw?",
                        "pitc,x",
                        "did you mean pitch?",
                        "source1.gian,x",
                        "source1.gain?",
                        "a,b",
                        "no column is a")
                .forEach((headings, message) -> assertThatThrownBy(() -> at(0, "time," + headings + "~0,1,1"))
                        .isInstanceOf(AmbuloException.class)
                        .hasMessageContaining(message));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"NaN,NaN,NaN,NaN,NaN,1", "-nan(ind),0,0,0,0,1", "0,1,0,0,0,False", "null,0.1,inf,0.1,0.1,1"})
    void aDropoutIsBridged(String lost) throws IOException {
        assertThat(at(1, "time,x,qw,qx,qy,qz,tracked~0,2,0.6,0,0,0.8,1~1," + lost + "~2,4,0.6,0,0,0.8,1"))
                .isEqualTo(Map.of("x", 3.0, "qw", 0.6, "qx", 0.0, "qy", 0.0, "qz", 0.8));
        assertThat(warnings).singleElement().asString().contains("line 3: the tracker has dropped out");
    }

    /** The oracle is each engine's front, left and up. Whatever turns there must turn the same way here. */
    @ParameterizedTest
    @CsvSource({
        "unity, 0 0 1, -1 0 0, 0 1 0, 1",
        "motive, 0 0 1, 1 0 0, 0 1 0, 1",
        "openxr, 0 0 -1, -1 0 0, 0 1 0, 1",
        "unreal, 1 0 0, 0 -1 0, 0 0 1, 100"
    })
    void aProfileGivesTheEnginesPose(String name, String front, String left, String up, double perMetre)
            throws IOException {
        List<Vec3> axes = Stream.of(front, left, up)
                .map(text -> Vec3.of(Stream.of(text.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray()))
                .toList();
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 20; trial++) {
            double[] position = random.doubles(3, -5, 5).toArray();
            double[] q = random.doubles(4, -1, 1).toArray();
            Quaternions.normalise(q);
            String row = DoubleStream.of(0, position[0], position[1], position[2], q[1], q[2], q[3], q[0])
                    .mapToObj(String::valueOf)
                    .collect(Collectors.joining(","));
            Map<String, Double> pose = at(0, "Time,PosX,PosY,PosZ,RotX,RotY,RotZ,RotW~" + row, profile(name));
            double[] ours =
                    Stream.of("qw", "qx", "qy", "qz").mapToDouble(pose::get).toArray();
            for (int i = 0; i < 3; i++) {
                assertThat(pose.get("xyz".substring(i, i + 1)))
                        .isCloseTo(Vec3.of(position).dot(axes.get(i)) / perMetre, within(1e-12));
                assertThat(turned(ours, new Vec3(1, 2, 3)).along(i))
                        .isCloseTo(
                                turned(
                                                q,
                                                axes.get(0)
                                                        .plus(axes.get(1).times(2))
                                                        .plus(axes.get(2).times(3)))
                                        .dot(axes.get(i)),
                                within(1e-9));
            }
        }
        assertThat(warnings).isEmpty();
    }

    private static Vec3 turned(double[] q, Vec3 vector) {
        Vec3 axis = new Vec3(q[1], q[2], q[3]);
        return vector.plus(
                axis.cross(axis.cross(vector).plus(vector.times(q[0]))).times(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"eulerX,eulerY,eulerZ", "RotX,RotY,RotZ", "pitch,yaw,roll"})
    void unitysAnglesTurnRightAndLookDown(String headings) throws IOException {
        assertThat(at(0, "time," + headings + "~0,10,90,5", profile("unity")))
                .isEqualTo(Map.of("yaw", -90.0, "pitch", -10.0, "roll", -5.0));
    }

    @Test
    void aHeadingsUnitOverridesTheProfiles() throws IOException {
        assertThat(at(0, "time,x,y_m~0,200,3", profile("unreal"))).isEqualTo(Map.of("x", 2.0, "y", -3.0));
    }

    @Test
    void aLogWithYUpIsNeverReadInSilence() throws IOException {
        String rows = "~0,0,1.7,0,0,0.6,0,0.8";
        assertThat(at(0, "time,x,y,z,qx,qy,qz,qw" + rows)).containsEntry("qy", 0.6);
        assertThat(at(0, "Time,position.x,position.y,position.z,rotation.x,rotation.y,rotation.z,rotation.w" + rows))
                .containsEntry("qz", -0.6)
                .containsEntry("z", 1.7);
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("--path-profile unity"));

        at(0, "time,x,y,z,qx,qy,qz,qw~0,0,0,1.7,0,0.6,0,0.8");
        at(0, "time,x,y,z~0,0,1.5,0");
        at(0, "# timestamp tx ty tz qx qy qz qw~0 4 5 1.6 0 0 0.6 0.8");
        assertThat(warnings).hasSize(2);
    }

    @Test
    void motivesExportNamesItsBodyAxesAndUnit() throws IOException {
        Map<String, Double> pose = at(0.0083335, MOTIVE);

        assertThat(Stream.of("x", "y", "z", "qw", "qx", "qy", "qz")
                        .mapToDouble(pose::get)
                        .toArray())
                .containsExactly(new double[] {3, 1, 1.7, 0.8, 0, 0, 0.6}, within(1e-9));
        assertThat(warnings).singleElement().asString().contains("of 2 bodies, \"Head\"");
        assertThatThrownBy(() -> at(0, MOTIVE.replace("Z,W", "Z,Z"))).hasMessageContaining("Quaternion");
        assertThatThrownBy(() -> at(0, MOTIVE.replace("Rigid Body", "Marker"))).hasMessageContaining("only markers");
    }

    @Test
    void aDamagedExportIsPlayedOrRefused() throws IOException {
        Damage.survives(
                folder.resolve("take.csv"),
                MOTIVE.getBytes(StandardCharsets.UTF_8),
                200,
                file -> tracks(file, PathFormat.UNSTATED));
    }
}
