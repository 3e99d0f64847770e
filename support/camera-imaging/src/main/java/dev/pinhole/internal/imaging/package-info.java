/**
 * Pixel formats and codecs. These are plain functions of bytes, so any layer may use them. Each
 * library behind them is loaded only when it is first needed.
 */
@NullMarked
package dev.pinhole.internal.imaging;

import org.jspecify.annotations.NullMarked;
