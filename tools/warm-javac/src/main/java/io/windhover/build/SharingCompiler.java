package io.windhover.build;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.lang.model.SourceVersion;
import javax.tools.DiagnosticListener;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** A javac whose tasks share the class loader of a processor path. */
record SharingCompiler(JavaCompiler javac) implements JavaCompiler {

  private static final Map<List<Path>, ClassLoader> LOADERS = new ConcurrentHashMap<>();

  @Override
  public CompilationTask getTask(
      Writer out,
      JavaFileManager files,
      DiagnosticListener<? super JavaFileObject> listener,
      Iterable<String> options,
      Iterable<String> classes,
      Iterable<? extends JavaFileObject> sources) {
    JavaFileManager sharing = new SharingFiles((StandardJavaFileManager) files);
    return javac.getTask(out, sharing, listener, options, classes, sources);
  }

  @Override
  public StandardJavaFileManager getStandardFileManager(
      DiagnosticListener<? super JavaFileObject> listener, Locale locale, Charset charset) {
    return javac.getStandardFileManager(listener, locale, charset);
  }

  @Override
  public int isSupportedOption(String option) {
    return javac.isSupportedOption(option);
  }

  @Override
  public int run(InputStream in, OutputStream out, OutputStream err, String... arguments) {
    return javac.run(in, out, err, arguments);
  }

  @Override
  public Set<SourceVersion> getSourceVersions() {
    return javac.getSourceVersions();
  }

  private static final class SharingFiles
      extends ForwardingJavaFileManager<StandardJavaFileManager> {

    SharingFiles(StandardJavaFileManager files) {
      super(files);
    }

    @Override
    public ClassLoader getClassLoader(Location location) {
      if (location != StandardLocation.ANNOTATION_PROCESSOR_PATH) {
        return super.getClassLoader(location);
      }
      List<Path> jars = new ArrayList<>();
      fileManager.getLocationAsPaths(location).forEach(jars::add);
      ClassLoader shared = LOADERS.computeIfAbsent(jars, key -> super.getClassLoader(location));
      // Wrapped, since javac closes a loader that it can close.
      return new ClassLoader(shared) {};
    }
  }
}
