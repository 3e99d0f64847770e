package dev.pinhole.internal.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Removes the line numbers of classes in place, so that a debugger's Step Into passes over them.
 */
public final class HidePlumbing {
  private HidePlumbing() {}

  /** Takes the folders of the classes. Running it again changes nothing. */
  public static void main(String[] folders) throws IOException {
    for (String folder : folders) {
      for (Path file : FitToSdk.classFilesIn(Path.of(folder))) {
        var type = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(type, 0);
        for (MethodNode method : type.methods) {
          for (var steps = method.instructions.iterator(); steps.hasNext(); ) {
            if (steps.next() instanceof LineNumberNode) {
              steps.remove();
            }
          }
        }
        var writer = new ClassWriter(0);
        type.accept(writer);
        FitToSdk.write(file, writer.toByteArray());
      }
    }
  }
}
