/** Starts an emulated phone, and controls its time, its surroundings and its other apps. */
@NullMarked
package dev.pinhole;

import org.jspecify.annotations.NullMarked;
