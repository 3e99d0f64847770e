/**
 * The helper process. It needs only the JDK and FFmpeg's bindings, and its one thread answers one
 * request at a time. {@link dev.pinhole.internal.ffmpeg.helper.Word} gives the protocol.
 */
@NullMarked
package dev.pinhole.internal.ffmpeg.helper;

import org.jspecify.annotations.NullMarked;
