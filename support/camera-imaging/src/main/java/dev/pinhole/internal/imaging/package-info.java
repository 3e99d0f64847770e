/**
 * Pixel formats and codecs. These are plain functions of bytes, so any layer may use them. Each
 * library behind them is loaded only when it is first needed. {@link
 * dev.pinhole.internal.imaging.Media} chooses the decoder for a user's file, and {@link
 * dev.pinhole.internal.imaging.Mp4Writer} writes recordings.
 */
@NullMarked
package dev.pinhole.internal.imaging;

import org.jspecify.annotations.NullMarked;
