package android.media;

/** A stand-in for the SDK's type. */
public class AudioDeviceInfo {}
