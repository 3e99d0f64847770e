package dev.pinhole.internal.service;

import dev.pinhole.internal.hal.Hal1Callbacks;
import java.util.Optional;

/**
 * The channel from the service back to an app. Its methods run on the stack's threads,
 * unmarshalled.
 */
public interface ICameraClient extends Hal1Callbacks {
  /** Why no preview frame would reach the app, if the reason lies on its side. */
  Optional<String> waitingFor();
}
