package dev.pinhole.internal.core;

import dev.pinhole.internal.core.trace.Tracer;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Binder's name service, {@code IServiceManager}: how an app's process finds a system service. */
public final class ServiceManager {
  private final Map<String, Object> services = new ConcurrentHashMap<>();
  private final Tracer trace;

  ServiceManager(Tracer trace) {
    this.trace = trace;
  }

  public void addService(String name, Object service) {
    services.put(name, service);
  }

  public void removeService(String name) {
    services.remove(name);
  }

  /** For what is always there, and is no part of the camera's trace. */
  public <T> T peek(String name, Class<T> type) {
    return type.cast(Objects.requireNonNull(services.get(name)));
  }

  public <T> T getService(String name, Class<T> type) {
    try (var hop = trace.down("getService", name)) {
      Object service = services.get(name);
      if (service == null) {
        throw Status.NAME_NOT_FOUND.because("The service " + name + " is not running.");
      }
      return type.cast(service);
    }
  }
}
