package org.flowproof;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

class StableJavadocTest {
    private final List<String> undocumented = new ArrayList<>();
    private int seen;

    @Test
    void everyStableClassAndMethodHasJavadoc() throws IOException {
        List<String> files = StableSurfaceTest.listedClasses().stream()
                .map(name -> "src/main/java/" + name.replace('.', '/') + ".java")
                .toList();
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, manager, null, null, null, manager.getJavaFileObjectsFromStrings(files));
            for (CompilationUnitTree unit : task.parse()) {
                visit(
                        DocTrees.instance(task),
                        new TreePath(new TreePath(unit), unit.getTypeDecls().get(0)));
            }
        }
        assertThat(seen).isGreaterThan(250);
        assertThat(undocumented).isEmpty();
    }

    private void visit(DocTrees docs, TreePath path) {
        ClassTree type = (ClassTree) path.getLeaf();
        require(docs, path, type.getSimpleName().toString());
        for (Tree member : type.getMembers()) {
            if (member instanceof ClassTree nested
                    && isVisible(nested.getModifiers().getFlags(), type)) {
                visit(docs, new TreePath(path, member));
            } else if (member instanceof MethodTree method
                    && isVisible(method.getModifiers().getFlags(), type)
                    && !method.getModifiers().toString().contains("@Override")) {
                require(docs, new TreePath(path, member), type.getSimpleName() + "." + method.getName());
            }
        }
    }

    private static boolean isVisible(Set<Modifier> flags, ClassTree owner) {
        return owner.getKind() == Tree.Kind.INTERFACE
                ? !flags.contains(Modifier.PRIVATE)
                : flags.contains(Modifier.PUBLIC) || flags.contains(Modifier.PROTECTED);
    }

    private void require(DocTrees docs, TreePath path, String name) {
        seen++;
        if (docs.getDocComment(path) == null) {
            undocumented.add(name);
        }
    }
}
