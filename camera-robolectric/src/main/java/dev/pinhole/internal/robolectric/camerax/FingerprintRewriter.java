package dev.pinhole.internal.robolectric.camerax;

import java.util.List;
import javax.annotation.Priority;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.robolectric.internal.bytecode.ClassInstrumentor;
import org.robolectric.internal.bytecode.MutableClass;

/**
 * A Robolectric plug-in, which runs outside the sandbox. Where CameraX finds "robolectric" in
 * {@code Build.FINGERPRINT} it leaves out some of what it does on a phone, such as zooming out past
 * 1x. The field must keep that value, since Compose's and the app's tests depend on it, and a
 * shadow cannot catch the read of a field. So those reads become calls of {@link
 * CameraXProcess#fingerprint}.
 */
@Priority(Integer.MIN_VALUE + 1)
public final class FingerprintRewriter extends ClassInstrumentor {
  /** The classes that read the field, up to 1.5 and from 1.6. */
  public static final List<String> CLASSES =
      List.of(
          "androidx.camera.camera2.internal.Camera2CameraFactory",
          "androidx.camera.camera2.internal.Camera2CameraControlImpl",
          "androidx.camera.camera2.internal.CameraIdUtil",
          "androidx.camera.camera2.internal.Camera2CameraInfoImpl",
          "androidx.camera.camera2.compat.ZoomCompat$Bindings$Companion",
          "androidx.camera.camera2.adapter.CameraInfoAdapter",
          "androidx.camera.camera2.internal.CameraCompatibilityFilter",
          "androidx.camera.camera2.pipe.core.Permissions");

  /** A field that each of those classes gains, which shows that this plug-in was used. */
  static final String MARK = "pinhole$rewritten";

  @Override
  public void instrument(MutableClass type) {
    if (CLASSES.contains(type.getName())) {
      type.addField(
          0, new FieldNode(Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC, MARK, "Z", null, null));
      type.getMethods().forEach(FingerprintRewriter::rewrite);
    }
    super.instrument(type);
  }

  private static void rewrite(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof FieldInsnNode read
          && read.owner.equals("android/os/Build")
          && read.name.equals("FINGERPRINT")) {
        method.instructions.set(
            read,
            new MethodInsnNode(
                Opcodes.INVOKESTATIC,
                CameraXProcess.class.getName().replace('.', '/'),
                "fingerprint",
                "()Ljava/lang/String;"));
      }
    }
  }
}
