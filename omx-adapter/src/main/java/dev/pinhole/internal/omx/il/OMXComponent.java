package dev.pinhole.internal.omx.il;

import dev.pinhole.internal.core.buffer.GraphicBuffer;

/**
 * {@code OMX_COMPONENTTYPE}. A call that fails throws {@link OMXException}.
 *
 * <pre>
 *   client --fillThisBuffer--&gt; component --fillBufferDone--&gt; client
 * </pre>
 *
 * Between those two calls only the component may touch the buffer.
 */
public interface OMXComponent {
  OMXState getState();

  void sendCommand(OMXCommand command);

  /** Needs the Loaded state, or the port disabled. */
  void setParameter(Port port, PortDefinition definition);

  void setConfig(OMXConfig config);

  FocusStatus getFocusStatus();

  /** Needs the port to be waiting for buffers: on the way to Idle, or being enabled. */
  OMXBufferHeader useBuffer(Port port, GraphicBuffer buffer);

  void freeBuffer(OMXBufferHeader header);

  void fillThisBuffer(OMXBufferHeader header);

  void emptyThisBuffer(OMXBufferHeader header);

  /** {@code OMX_FreeHandle}. It works in any state, and lets go of every buffer. */
  void freeHandle();
}
