/**
 * The native methods of Google's {@code MediaRecorder}, {@code MediaCodec} and {@code MediaMuxer},
 * on the recorder, encoder and MP4 writer that the plain JVM uses. Each shadow extends
 * Robolectric's, so {@code shadowOf} still works.
 */
@NullMarked
package dev.pinhole.internal.robolectric.recording;

import org.jspecify.annotations.NullMarked;
