package io.windhover.build;

import javax.tools.JavaCompiler;
import org.codehaus.plexus.compiler.javac.InProcessCompiler;
import org.codehaus.plexus.compiler.javac.JavacCompiler;
import org.codehaus.plexus.compiler.javac.JavaxToolsCompiler;

/**
 * Maven's usual compiler, except that it loads each processor path once. Plain javac loads Error
 * Prone anew for every module, and the JVM then spends longer on warming it up than on the checks.
 */
public final class WarmJavac extends JavacCompiler {

  private final InProcessCompiler compiler =
      new JavaxToolsCompiler() {
        @Override
        protected JavaCompiler newJavaCompiler() {
          return new SharingCompiler(super.newJavaCompiler());
        }
      };

  @Override
  protected InProcessCompiler inProcessCompiler() {
    return compiler;
  }
}
