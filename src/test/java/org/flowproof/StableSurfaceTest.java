package org.flowproof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the classes that docs/compatibility.md lists to the signatures with which they were released. A line of
 * {@code stable-surface.txt} is never changed or removed; a release adds the lines of {@code target/surface.txt}.
 */
class StableSurfaceTest {
    private static final Path RELEASED = Path.of("src/test/resources/org/flowproof/stable-surface.txt");
    private static final Pattern TABLE_ROW = Pattern.compile("(?m)^\\| `(org\\.flowproof[a-z.]*)` \\| (.*) \\|$");

    @Test
    void everyReleasedSignatureIsStillThere() throws IOException, ClassNotFoundException {
        List<String> now = new ArrayList<>();
        for (String name : listedClasses()) {
            now.addAll(surfaceOf(Class.forName(name, false, getClass().getClassLoader())));
        }
        Files.write(Path.of("target/surface.txt"), now);
        assertThat(Files.readAllLines(RELEASED))
                .hasSizeGreaterThan(500)
                .filteredOn(line -> !now.contains(line))
                .as("released signatures that were removed or changed")
                .isEmpty();
    }

    static List<String> listedClasses() throws IOException {
        return TABLE_ROW
                .matcher(Files.readString(Path.of("docs/compatibility.md")))
                .results()
                .flatMap(
                        row -> Pattern.compile(", ").splitAsStream(row.group(2)).map(name -> row.group(1) + "." + name))
                .toList();
    }

    private static List<String> surfaceOf(Class<?> type) {
        List<String> lines = new ArrayList<>(List.of(type.toGenericString()));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .map(Type::getTypeName)
                .forEach(parent -> lines.add(type.getName() + " is a " + parent));
        // To add to one of these lists breaks a switch, a pattern or an implementation, so each is a single line.
        if (type.isEnum()) {
            lines.add(type.getName() + " has the values "
                    + Arrays.stream(type.getEnumConstants())
                            .map(value -> ((Enum<?>) value).name())
                            .toList());
        } else if (type.isRecord()) {
            lines.add(type.getName() + " has the components " + Arrays.toString(type.getRecordComponents()));
        } else if (type.isInterface()) {
            lines.add(type.getName() + " asks for "
                    + Arrays.stream(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Method::getName)
                            .sorted()
                            .toList());
        }
        Stream.of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .<Member>flatMap(Arrays::stream)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .map(StableSurfaceTest::signatureOf)
                .forEach(lines::add);
        Arrays.stream(type.getDeclaredClasses())
                .filter(nested -> isVisible(nested.getModifiers()))
                .forEach(nested -> lines.addAll(surfaceOf(nested)));
        return lines.stream().sorted().toList();
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String signatureOf(Member member) {
        String signature = member instanceof Field field
                ? field.toGenericString()
                : member instanceof Constructor<?> maker
                        ? maker.toGenericString()
                        : ((Method) member).toGenericString();
        return signature.replace(" synchronized ", " ");
    }
}
