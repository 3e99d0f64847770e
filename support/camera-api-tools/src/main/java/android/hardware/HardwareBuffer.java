package android.hardware;

/** A stand-in for the SDK's type. */
public class HardwareBuffer {}
