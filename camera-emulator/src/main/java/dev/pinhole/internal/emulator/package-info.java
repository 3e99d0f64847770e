/** What a phone's boot does: builds the layers of one device and wires them together. */
@NullMarked
package dev.pinhole.internal.emulator;

import org.jspecify.annotations.NullMarked;
