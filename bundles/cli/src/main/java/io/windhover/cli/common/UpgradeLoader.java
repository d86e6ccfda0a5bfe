package io.windhover.cli.common;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;

/** Takes classes from its own jars first, since the program holds older ones of the same names. */
final class UpgradeLoader extends URLClassLoader {

  private static final String API = "io.windhover.api.";

  UpgradeLoader(List<Path> jars, ClassLoader program) throws IOException {
    super(new URL[0], program);
    for (Path jar : jars) {
      addURL(jar.toUri().toURL());
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      boolean isOwn =
          !name.startsWith(API) && findResource(name.replace('.', '/') + ".class") != null;
      return isOwn ? findClass(name) : super.loadClass(name, resolve);
    }
  }
}
