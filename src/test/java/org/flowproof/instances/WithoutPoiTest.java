package org.flowproof.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import org.junit.jupiter.api.Test;

/** A project that embeds the reader for text files need not carry the workbook library. */
class WithoutPoiTest {

    /** Loads our own classes anew, and finds none of POI. */
    private static final class WithoutPoi extends URLClassLoader {

        WithoutPoi() {
            super(
                    new URL[] {
                        InstanceReader.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                    },
                    InstanceReader.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith("org.apache.poi.")) {
                throw new ClassNotFoundException(name);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded != null
                    ? loaded
                    : name.startsWith("org.flowproof.") ? findClass(name) : super.loadClass(name, resolve);
        }

        Object read(byte[] content) throws ReflectiveOperationException {
            Class<?> reader = loadClass(InstanceReader.class.getName());
            return reader.getMethod("read", String.class, byte[].class)
                    .invoke(reader.getConstructor().newInstance(), "shop", content);
        }
    }

    @Test
    void textReadsAndAWorkbookNamesTheLibrary() throws IOException, ReflectiveOperationException {
        byte[] book = Books.of("S:job,M1¶A,1");
        try (WithoutPoi loader = new WithoutPoi()) {
            assertThat(loader.read(Reads.bytes("job,Saw,Drill¶A,3,2")).toString())
                    .contains("shop (1x2)");
            assertThat(loader.read(Reads.bytes("1 3¶3 2 1")).toString()).contains("shop (1x3)");
            assertThatThrownBy(() -> loader.read(book)).cause().hasMessageContaining("poi-ooxml");
        }
    }
}
