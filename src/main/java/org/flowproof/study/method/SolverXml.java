package org.flowproof.study.method;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.io.StringReader;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowproof.exact.SolveOptions;
import org.flowproof.shop.BadInputException;
import org.flowproof.study.model.MethodSpec;
import org.flowproof.timefold.run.RunOptions;
import org.flowproof.timefold.run.SolverConfigs;

/** A user's solver config, with a class loader of its own for their jars. */
final class SolverXml {
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");
    private static final Pattern CLASS_ELEMENT = Pattern.compile("<(?:\\w+:)?\\w+Class>\\s*([^<\\s]+)\\s*</");

    private final String name;
    private final URLClassLoader classes;
    private final SolverConfig config;

    SolverXml(MethodSpec method) {
        name = method.name();
        Thread thread = Thread.currentThread();
        ClassLoader ours = thread.getContextClassLoader();
        classes =
                new URLClassLoader(method.paths().stream().map(SolverXml::urlOf).toArray(URL[]::new), ours);
        // Timefold's XML reader finds classes through the thread, whatever loader it is given.
        thread.setContextClassLoader(classes);
        try {
            requireClasses(method.definition(), classes);
            config = SolverConfig.createFromXmlReader(new StringReader(method.definition()), classes);
        } catch (RuntimeException | LinkageError fault) {
            throw unusable(method.name(), fault);
        } finally {
            thread.setContextClassLoader(ours);
        }
    }

    private static URL urlOf(String path) {
        try {
            return Path.of(path).toUri().toURL();
        } catch (MalformedURLException fault) {
            throw new BadInputException(path + " cannot be on a class path", fault);
        }
    }

    /** Timefold reads a class that it cannot find as none, and would run without, say, the user's move filter. */
    private static void requireClasses(String xml, ClassLoader classes) {
        Matcher element = CLASS_ELEMENT.matcher(COMMENT.matcher(xml).replaceAll(""));
        while (element.find()) {
            try {
                classes.loadClass(element.group(1));
            } catch (ClassNotFoundException absent) {
                throw new BadInputException(
                        "there is no class " + element.group(1) + "; give the jar that holds it with --classpath");
            }
        }
    }

    void requireBuildable() {
        RunOptions limited = RunOptions.of(SolveOptions.defaults()).withMoveLimit(1);
        try {
            SolverFactory.create(SolverConfigs.prepare(config, limited)).buildSolver();
        } catch (RuntimeException | LinkageError fault) {
            throw unusable(name, fault);
        }
    }

    SolverConfig config() {
        return config;
    }

    URLClassLoader classes() {
        return classes;
    }

    private static BadInputException unusable(String name, Throwable fault) {
        return new BadInputException("the solver config of " + name + " cannot be used: " + describe(fault));
    }

    /** The root cause, since Timefold wraps a fault several times over. */
    static String describe(Throwable fault) {
        Throwable root = fault;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        return root instanceof BadInputException ? String.valueOf(root.getMessage()) : root.toString();
    }
}
