import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** For each path on standard input, prints its types and methods as javac parses them: path, name and owner. */
public class Oracle {
    private static final PrintStream OUT = new PrintStream(System.out, false, StandardCharsets.UTF_8);

    public static void main(String[] args) throws IOException {
        var compiler = ToolProvider.getSystemJavaCompiler();
        var files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
        var options = List.of("-proc:none", "--enable-preview", "--source", "" + Runtime.version().feature());
        for (String path : new String(System.in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
            var diagnostics = new DiagnosticCollector<JavaFileObject>();
            var task = compiler.getTask(null, files, diagnostics, options, null, files.getJavaFileObjects(path));
            CompilationUnitTree unit = ((JavacTask) task).parse().iterator().next();
            if (diagnostics.getDiagnostics().stream().anyMatch(one -> one.getKind() == Diagnostic.Kind.ERROR)) {
                OUT.println(path);
            } else {
                for (Tree tree : unit.getTypeDecls()) print(path, tree, "");
            }
        }
        OUT.flush();
    }

    private static void print(String path, Tree tree, CharSequence owner) {
        if (tree instanceof ClassTree type) {
            OUT.println(path + "\t" + type.getSimpleName());
            for (Tree member : type.getMembers()) print(path, member, type.getSimpleName());
        } else if (tree instanceof MethodTree method && method.getReturnType() != null) {
            OUT.println(path + "\t" + method.getName() + "\t" + owner);
        }
    }
}
