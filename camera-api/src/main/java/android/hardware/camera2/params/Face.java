package android.hardware.camera2.params;

import android.graphics.Point;
import android.graphics.Rect;
import dev.pinhole.internal.api.Checks;
import org.jspecify.annotations.Nullable;

/** A face in the active array's coordinates. In SIMPLE mode it has no id and no landmarks. */
public class Face {
  public static final int ID_UNSUPPORTED = -1;
  public static final int SCORE_MIN = 1;
  public static final int SCORE_MAX = 100;

  public static class Builder {
    private @Nullable Rect bounds;
    private int score;
    private int id = ID_UNSUPPORTED;
    private @Nullable Point leftEye;
    private @Nullable Point rightEye;
    private @Nullable Point mouth;
    private boolean boundsSet;
    private boolean scoreSet;
    private boolean used;

    public Builder() {}

    /** As on a phone, the bounds and the score must still be set. */
    public Builder(Face current) {
      bounds = current.bounds;
      score = current.score;
      id = current.id;
      leftEye = current.leftEye;
      rightEye = current.rightEye;
      mouth = current.mouth;
    }

    public Builder setBounds(Rect value) {
      checkUnused();
      bounds = value;
      boundsSet = true;
      return this;
    }

    public Builder setScore(int value) {
      checkUnused();
      Checks.argument(SCORE_MIN <= value && value <= SCORE_MAX, "Confidence out of range");
      score = value;
      scoreSet = true;
      return this;
    }

    public Builder setId(int value) {
      checkUnused();
      Checks.argument(value >= ID_UNSUPPORTED, "Id out of range");
      id = value;
      return this;
    }

    public Builder setLeftEyePosition(Point value) {
      checkUnused();
      leftEye = value;
      return this;
    }

    public Builder setRightEyePosition(Point value) {
      checkUnused();
      rightEye = value;
      return this;
    }

    public Builder setMouthPosition(Point value) {
      checkUnused();
      mouth = value;
      return this;
    }

    public Face build() {
      checkUnused();
      if (!boundsSet || !scoreSet) {
        throw new IllegalStateException(
            "Field \"" + (boundsSet ? "score" : "bounds") + "\" must be set before building.");
      }
      checkHasId(leftEye, "left eye");
      checkHasId(rightEye, "right eye");
      checkHasId(mouth, "mouth");
      int landmarks =
          (leftEye == null ? 0 : 1) + (rightEye == null ? 0 : 1) + (mouth == null ? 0 : 1);
      Checks.argument(
          landmarks % 3 == 0,
          "If any of leftEyePosition, rightEyePosition, or mouthPosition are non-null, all three must be non-null.");
      used = true;
      return new Face(Checks.given(bounds, "bounds was required, but it was null"), this);
    }

    private void checkHasId(@Nullable Point landmark, String name) {
      Checks.argument(
          landmark == null || id != ID_UNSUPPORTED,
          "Field \"" + name + "\" must be unset or null if id is ID_UNSUPPORTED.");
    }

    private void checkUnused() {
      if (used) {
        throw new IllegalStateException(
            "This Builder should not be reused. Use a new Builder instance instead");
      }
    }
  }

  private final Rect bounds;
  private final int score;
  private final int id;
  private final @Nullable Point leftEye;
  private final @Nullable Point rightEye;
  private final @Nullable Point mouth;

  private Face(Rect bounds, Builder from) {
    this.bounds = bounds;
    score = from.score;
    id = from.id;
    leftEye = from.leftEye;
    rightEye = from.rightEye;
    mouth = from.mouth;
  }

  public Rect getBounds() {
    return bounds;
  }

  public int getScore() {
    return score;
  }

  public int getId() {
    return id;
  }

  public @Nullable Point getLeftEyePosition() {
    return leftEye;
  }

  public @Nullable Point getRightEyePosition() {
    return rightEye;
  }

  public @Nullable Point getMouthPosition() {
    return mouth;
  }

  @Override
  public String toString() {
    return "{ bounds: "
        + bounds
        + ", score: "
        + score
        + ", id: "
        + id
        + ", leftEyePosition: "
        + leftEye
        + ", rightEyePosition: "
        + rightEye
        + ", mouthPosition: "
        + mouth
        + " }";
  }
}
