package org.ambulo.internal.max;

import static org.assertj.core.api.Assertions.assertThat;

import com.cycling74.max.MaxObject;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.maxhost.Max;
import org.ambulo.internal.maxhost.Message;
import org.ambulo.internal.maxhost.Mxj;
import org.ambulo.testing.HostJar;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The folder that a user drops into Packages. */
class PackageTest extends InMax {
    private static final Path JAR = Max.PACKAGE.resolve("java-classes/lib/ambulo.jar");
    private static final int JAVA_8_CLASS_VERSION = 52;

    @Test
    void theZipHoldsTheFolderAndTheOneJarHoldsOnlyAmbulosNames() throws IOException {
        try (Stream<Path> files = Files.walk(Max.PACKAGE)) {
            assertThat(entries(Max.PACKAGE.getParent().resolveSibling("ambulo-max.zip")))
                    .containsExactlyInAnyOrderElementsOf(files.filter(Files::isRegularFile)
                            .map(file -> Max.PACKAGE
                                    .getParent()
                                    .relativize(file)
                                    .toString()
                                    .replace('\\', '/'))
                            .toList())
                    .filteredOn(name -> name.endsWith(".jar"))
                    .containsExactly("Ambulo/java-classes/lib/ambulo.jar");
        }
        assertThat(entries(JAR))
                .filteredOn(
                        name -> !name.matches("(ambulo/|org/ambulo/|META-INF/services/org.ambulo.|META-INF/MANIFEST).*")
                                || name.matches(".*/internal/(standin|max/build)/.*"))
                .isEmpty();
        JsonObject info = JsonParser.parseString(Files.readString(Max.PACKAGE.resolve("package-info.json")))
                .getAsJsonObject();
        assertThat(info.get("version").getAsString()).matches("\\d+\\.\\d+\\.\\d+");
        assertThat(Max.PACKAGE.resolve("extras").resolve(info.get("homepatcher").getAsString()))
                .exists();
    }

    @Test
    void theNoticesNameEachLibraryInTheJarAndKeepItsTexts() throws IOException {
        Path notices = Max.PACKAGE.resolve("third-party");
        // Each is moved under a name of its own, which is mostly the start of its Maven group.
        Map<String, String> otherNames = Map.of(
                "net/jpountz",
                "lz4-java",
                "org/jtransforms",
                "JTransforms",
                "pabeles/concurrency",
                "ejml-core",
                "com/jcraft",
                "jorbis",
                "javazoom/jl",
                "jlayer");
        List<String> libraries = entries(JAR).stream()
                .filter(name -> name.startsWith("org/ambulo/internal/shaded/"))
                .map(name -> name.replaceFirst(".*?shaded/(\\w+/\\w+)/.*", "$1"))
                .map(name -> otherNames.getOrDefault(name, name.replace('/', '.')))
                .distinct()
                .toList();
        assertThat(libraries).hasSizeGreaterThan(8);
        assertThat(notices.resolve("libraries.txt")).content().contains(libraries);
        assertThat(notices.resolve("commons-csv/META-INF/NOTICE.txt")).content().contains("Apache Commons CSV");
        assertThat(notices.resolve("jorbis-sources/com/jcraft/jorbis/Info.java"))
                .exists();
        assertThat(notices.resolve("jlayer-sources/javazoom/jl/decoder/Decoder.java"))
                .exists();
        assertThat(notices.resolve("jhdf/LICENSE")).content().contains("MIT License");
        assertThat(notices.resolve("JTransforms/LICENSE.txt")).content().contains("Wendykier");
        assertThat(notices.resolve("ambulo-core/org/ambulo/hrtf/CREDIT.txt"))
                .content()
                .contains("Gardner");
    }

    /** JLayer loads its tables from files beside its classes, which must have moved with them. */
    @ParameterizedTest
    @ValueSource(strings = {"mp3", "ogg"})
    void theMovedDecodersWork(String ending, @TempDir Path place) {
        Path file = place.resolve("tone." + ending);
        Outside.run(Outside.program("ffmpeg"), "-f", "lavfi", "-i", "aevalsrc=0.5*sin(2000*t):d=0.2", file);
        assertThat(Signals.peak(SoundReader.readAll(file)[0], 2000, 4000)).isBetween(0.45, 0.55);
    }

    @Test
    void theJarCarriesNoTools() throws IOException {
        HostJar.assertCarriesNoTools(JAR);
    }

    /** The externals compile against nothing else of Max, so they link against the real classes too. */
    @Test
    void everyMemberOfTheStandInIsOneOfMaxs() throws Exception {
        Path list = Outside.shared("reference/max-api-signatures.txt");
        List<String> real = Files.readAllLines(list).stream()
                .map(line -> line.replace(" native", "").strip())
                .toList();
        List<String> members = new ArrayList<>();
        Path standIn = Path.of(MaxObject.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        for (String entry : entries(standIn)) {
            if (!entry.matches("com/cycling74/\\w+/\\w+\\.class")) continue;
            Class<?> type = Class.forName(entry.replace(".class", "").replace('/', '.'));
            for (Member[] group :
                    List.of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())) {
                for (Member member : group) {
                    if ((member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                        members.add(signature(member));
                }
            }
        }
        assertThat(members).hasSizeGreaterThan(40).isSubsetOf(real);
    }

    @Test
    void onJava8EachBoxSaysWhatToInstall() {
        max.loader = new ClassLoader(getClass().getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (!name.matches("(org\\.)?ambulo\\..*")) return super.loadClass(name, resolve);
                if (findLoadedClass(name) != null) return findLoadedClass(name);
                try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
                    byte[] code = in.readAllBytes();
                    if (code[7] > JAVA_8_CLASS_VERSION) throw new UnsupportedClassVersionError(name);
                    return defineClass(name, code, 0, code.length);
                } catch (IOException e) {
                    throw new ClassNotFoundException(name, e);
                }
            }
        };
        for (String name : Vocabulary.EXTERNALS) {
            assertThat(max.create(box(name))).isNull();
            assertThat(takeError()).contains("ambulo." + name + " needs Java 17 or later", "Install a JDK 17");
        }
    }

    @Test
    void eachExternalHasAnAbstractionHelpAndAPageThatListsItsAttributes() throws Exception {
        for (String name : Vocabulary.EXTERNALS) {
            assertThat(Max.PACKAGE.resolve("patchers/ambulo." + name + "~.maxpat"))
                    .exists();
            for (String object : List.of("ambulo." + name, "ambulo." + name + "~")) {
                assertThat(Max.PACKAGE.resolve("help/" + object + ".maxhelp")).exists();
                Element page = DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(Max.PACKAGE
                                .resolve("docs/" + object + ".maxref.xml")
                                .toFile())
                        .getDocumentElement();
                assertThat(page.getAttribute("name")).isEqualTo(object);
                Mxj external = max.create(box(name));
                assertThat(names(page, "attribute")).containsExactlyElementsOf(external.attributes());
                names(page, "method").stream()
                        .filter(method -> !method.equals("anything"))
                        .forEach(method -> external.send(new Message(method, List.of())));
                assertThat(max.errors).noneMatch(error -> error.contains("There is no message"));
                max.errors.clear();
                max.delete(external);
            }
        }
    }

    private static String box(String name) {
        return (name.equals(Externals.STAIRCASE) ? "mxj" : "mxj~") + " ambulo." + name;
    }

    private static List<String> names(Element page, String tag) {
        NodeList nodes = page.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> ((Element) nodes.item(i)).getAttribute("name"))
                .toList();
    }

    private static String signature(Member member) throws IllegalAccessException {
        String start = member.getDeclaringClass().getName() + "\t" + Modifier.toString(member.getModifiers()) + "\t";
        if (member instanceof Field field)
            return start + field.getName() + "\t" + field.getType().descriptorString()
                    + (Modifier.isStatic(field.getModifiers()) ? "\t" + field.get(null) : "");
        return member instanceof Method method
                ? start + method.getName() + "\t"
                        + MethodType.methodType(method.getReturnType(), method.getParameterTypes())
                                .descriptorString()
                : start + "<init>\t"
                        + MethodType.methodType(void.class, ((Constructor<?>) member).getParameterTypes())
                                .descriptorString();
    }

    private static List<String> entries(Path archive) throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            return zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
        }
    }
}
