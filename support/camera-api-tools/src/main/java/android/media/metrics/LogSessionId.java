package android.media.metrics;

/** A stand-in for the SDK's type. */
public class LogSessionId {
  public static final LogSessionId LOG_SESSION_ID_NONE = new LogSessionId();
}
