/**
 * Decodes and encodes with FFmpeg, which runs in a helper process: a file that crashes or hangs it
 * cannot take the test along, and no class loader has to own its native libraries. The helper opens
 * no user's file. It asks this side for the bytes, so nothing inside a file can lead it elsewhere.
 */
@NullMarked
package dev.pinhole.internal.ffmpeg;

import org.jspecify.annotations.NullMarked;
