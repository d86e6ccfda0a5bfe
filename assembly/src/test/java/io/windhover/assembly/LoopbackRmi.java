package io.windhover.assembly;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.rmi.server.RMISocketFactory;

/** Keeps Pax Exam's RMI, which would listen on every interface, on loopback at both of its ends. */
public final class LoopbackRmi extends RMISocketFactory {

  /** Stands in for Karaf's own main class in the container. */
  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    install();
    ClassLoader.getSystemClassLoader()
        .loadClass("org.apache.karaf.main.Main")
        .getMethod("main", String[].class)
        .invoke(null, (Object) arguments);
  }

  static void install() throws IOException {
    if (getSocketFactory() == null) {
      setSocketFactory(new LoopbackRmi());
    }
  }

  @Override
  public Socket createSocket(String host, int port) throws IOException {
    return new Socket(InetAddress.getLoopbackAddress(), port);
  }

  @Override
  public ServerSocket createServerSocket(int port) throws IOException {
    return new ServerSocket(port, 0, InetAddress.getLoopbackAddress());
  }
}
