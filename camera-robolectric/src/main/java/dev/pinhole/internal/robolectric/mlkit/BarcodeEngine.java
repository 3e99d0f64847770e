package dev.pinhole.internal.robolectric.mlkit;

import java.util.List;

/**
 * What takes the place of ML Kit's native barcode recogniser. {@code camera-mlkit} provides it as a
 * service. ML Kit's types appear as {@code Object}, as Pinhole is built without them.
 */
public interface BarcodeEngine {
  /**
   * Takes a {@code BarcodeScannerOptions} and an {@code InputImage}, and gives {@code Barcode}s.
   */
  List<?> process(Object options, Object image);
}
