package dev.pinhole.internal.vision;

import java.util.List;

/**
 * A picture of many channels. Each has an array of its own, which lets the JIT use vector
 * instructions.
 */
record Tensor(int width, int height, List<float[]> channels) {
  int area() {
    return width * height;
  }
}
