package dev.pinhole.internal.sensor;

import dev.pinhole.internal.raster.Colors;

/** {@code effect}: a curve for luma, and one for each chroma channel. */
public enum Effect {
  NONE,
  MONO,
  NEGATIVE,
  SOLARIZE,
  SEPIA,
  POSTERIZE,
  WHITEBOARD,
  BLACKBOARD,
  AQUA;

  int luma(int y) {
    return switch (this) {
      case NONE, MONO, SEPIA, AQUA -> y;
      case NEGATIVE -> 255 - y;
      case SOLARIZE -> y < 128 ? y : 255 - y;
      case POSTERIZE -> y / 64 * 64 + 32;
      case WHITEBOARD -> Colors.clamp((y - 60) * 3);
      case BLACKBOARD -> 255 - WHITEBOARD.luma(y);
    };
  }

  int chroma(int value, boolean red) {
    return switch (this) {
      case NONE, SOLARIZE -> value;
      case MONO, WHITEBOARD, BLACKBOARD -> 128;
      case NEGATIVE -> Colors.clamp(256 - value);
      case SEPIA -> red ? 146 : 106;
      case AQUA -> red ? 96 : 156;
      case POSTERIZE -> Colors.clamp((value + 12) / 24 * 24 + 8);
    };
  }
}
