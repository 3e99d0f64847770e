package dev.pinhole.internal.service;

import dev.pinhole.internal.core.trace.Tracer;
import java.util.ArrayList;
import java.util.List;

/** The service's three sounds. Nothing is heard; a test can ask what was played. */
public final class SoundPlayer {
  /** {@code CameraService::sound_kind}. */
  public enum Sound {
    SHUTTER,
    RECORDING_START,
    RECORDING_STOP
  }

  private final Tracer trace;
  private final boolean forced;
  private final List<Sound> played = new ArrayList<>();

  SoundPlayer(Tracer trace, boolean forced) {
    this.trace = trace.in(SoundPlayer.class);
    this.forced = forced;
  }

  /** Whether the law where this phone is sold forbids a silent shutter. */
  public boolean isForced() {
    return forced;
  }

  public List<Sound> played() {
    return List.copyOf(played);
  }

  void playSound(Sound sound) {
    try (var hop = trace.down("playSound", sound)) {
      played.add(sound);
    }
  }
}
