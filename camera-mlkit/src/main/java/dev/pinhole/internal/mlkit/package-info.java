/**
 * ML Kit's barcode recogniser, over ZXing.
 *
 * <p>{@code ZxingEngine} is what ML Kit calls. {@code InputImages} makes an upright grey picture,
 * {@code SymbolFinder} finds the symbols in it with their corners, and {@code Barcodes} and {@code
 * Contents} turn each into ML Kit's types.
 */
@NullMarked
package dev.pinhole.internal.mlkit;

import org.jspecify.annotations.NullMarked;
