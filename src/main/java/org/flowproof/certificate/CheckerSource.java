package org.flowproof.certificate;

import org.flowproof.files.Assets;

/** The checker as a file to hand on. */
public final class CheckerSource {
    public static final String FILE_NAME = "Checker.java";

    private CheckerSource() {}

    /** It has no package, so that every JDK from 17 on runs it from any folder. */
    public static String text() {
        return Assets.text(CheckerSource.class, FILE_NAME).replaceFirst("package [\\w.]+;\\s+", "");
    }
}
