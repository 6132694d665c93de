package org.flowproof.exact.engine.shared;

/** The JDK's module for vector instructions, which a JVM has only on request. */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /**
     * Returns whether its classes can be used, and adds it to the JVM if that is allowed.
     *
     * <p>The public way, {@code --add-modules}, prints a warning that no flag turns off, and slows every start. So the
     * application's manifest exports the method by which the JDK adds its own modules late. As a library, Flowproof has no
     * such export, and gets the module by the flag alone.
     */
    static boolean load() {
        if (ModuleLayer.boot().findModule(NAME).isPresent()) {
            return true;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException notAllowed) {
            return false;
        }
    }
}
