package android.os;

import dev.pinhole.internal.api.ParcelCreator;
import dev.pinhole.internal.api.YieldsToSdkJar;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A piece of work for a {@link Handler}. As on a phone, it is wiped once it has been handled. */
public class Message implements Parcelable {
  public static final Parcelable.Creator<Message> CREATOR = new ParcelCreator<>(Message.class);

  public int what;
  public int arg1;
  public int arg2;
  public @Nullable Object obj;
  public int sendingUid = -1;
  public @Nullable Messenger replyTo;

  private @Nullable Handler target;
  private @Nullable Runnable callback;
  private @Nullable Bundle data;
  private long when;
  private boolean asynchronous;
  private boolean inUse;

  public Message() {}

  public static Message obtain() {
    return new Message();
  }

  public static Message obtain(Message orig) {
    Message copy = obtain(orig.target, orig.callback);
    copy.copyFrom(orig);
    copy.asynchronous = false;
    return copy;
  }

  public static Message obtain(@Nullable Handler h) {
    return obtain(h, 0);
  }

  public static Message obtain(@Nullable Handler h, @Nullable Runnable callback) {
    Message message = obtain(h);
    message.callback = callback;
    return message;
  }

  public static Message obtain(@Nullable Handler h, int what) {
    return obtain(h, what, 0, 0, null);
  }

  public static Message obtain(@Nullable Handler h, int what, @Nullable Object obj) {
    return obtain(h, what, 0, 0, obj);
  }

  public static Message obtain(@Nullable Handler h, int what, int arg1, int arg2) {
    return obtain(h, what, arg1, arg2, null);
  }

  public static Message obtain(
      @Nullable Handler h, int what, int arg1, int arg2, @Nullable Object obj) {
    var message = new Message();
    message.target = h;
    message.what = what;
    message.arg1 = arg1;
    message.arg2 = arg2;
    message.obj = obj;
    return message;
  }

  public void recycle() {
    if (inUse) {
      throw new IllegalStateException(
          "This message cannot be recycled because it is still in use.");
    }
    clear();
  }

  /** Copies the contents, but not the target, callback or time. */
  public void copyFrom(Message o) {
    what = o.what;
    arg1 = o.arg1;
    arg2 = o.arg2;
    obj = o.obj;
    sendingUid = o.sendingUid;
    replyTo = o.replyTo;
    data = o.data == null ? null : new Bundle(o.data);
    asynchronous = o.asynchronous;
  }

  public long getWhen() {
    return when;
  }

  public void setTarget(@Nullable Handler target) {
    this.target = target;
  }

  public @Nullable Handler getTarget() {
    return target;
  }

  public @Nullable Runnable getCallback() {
    return callback;
  }

  /** The {@code Bundle} is the SDK jar's. */
  public Bundle getData() {
    if (data == null) {
      data = new Bundle();
    }
    return data;
  }

  public @Nullable Bundle peekData() {
    return data;
  }

  public void setData(@Nullable Bundle data) {
    this.data = data;
  }

  @YieldsToSdkJar
  public void sendToTarget() {
    Objects.requireNonNull(target, "The message has no target").sendMessage(this);
  }

  public boolean isAsynchronous() {
    return asynchronous;
  }

  public void setAsynchronous(boolean async) {
    asynchronous = async;
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  @YieldsToSdkJar
  public void writeToParcel(Parcel out, int flags) {
    throw ParcelCreator.refusal(Message.class);
  }

  void markQueued(Handler handler, long uptimeMillis, boolean async) {
    if (inUse) {
      throw new IllegalStateException(this + " This message is already in use.");
    }
    inUse = true;
    target = handler;
    when = uptimeMillis;
    asynchronous |= async;
  }

  void clear() {
    copyFrom(new Message());
    target = null;
    callback = null;
    when = 0;
    inUse = true;
  }

  @Override
  public String toString() {
    return "{ when=" + when + " what=" + what + " arg1=" + arg1 + " arg2=" + arg2 + " }";
  }
}
