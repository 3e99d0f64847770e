package dev.pinhole.demo;

import dev.pinhole.trace.Hop;
import dev.pinhole.trace.Trace;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridLayout;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.Timer;

/** The hops of the app's last call, and of the latest callback of a chosen kind. */
final class HopsPanel extends JPanel {
  private static final long serialVersionUID = 1;
  private static final int REFRESH_MILLIS = 250;

  private final JTextArea down = textArea();
  private final JTextArea up = textArea();
  private final JComboBox<String> kinds = new JComboBox<>();
  private final transient Map<String, Trace> latest = new ConcurrentHashMap<>();

  HopsPanel() {
    super(new GridLayout(2, 1));
    setPreferredSize(new Dimension(700, LiveCamera.HEIGHT));
    add(titled("The last call, going down", down));
    JPanel lower = titled("The latest callback, coming up", up);
    lower.add(kinds, BorderLayout.NORTH);
    add(lower);
    new Timer(REFRESH_MILLIS, event -> refresh()).start();
  }

  /** Any thread may call this. */
  void showCall(Trace journey) {
    SwingUtilities.invokeLater(() -> show(down, journey));
  }

  /** Any thread may call this. A kind that comes for the first time is chosen. */
  void showCallback(Trace journey) {
    for (Hop callback : journey.last(1).hops()) {
      if (latest.put(callback.method(), journey) == null) {
        SwingUtilities.invokeLater(
            () -> {
              kinds.addItem(callback.method());
              kinds.setSelectedItem(callback.method());
            });
      }
    }
  }

  private void refresh() {
    Trace chosen = latest.get(String.valueOf(kinds.getSelectedItem()));
    if (chosen != null) {
      show(up, chosen);
    }
  }

  private static void show(JTextArea area, Trace journey) {
    String text = String.join("\n", ChainPrinter.format(journey));
    if (!text.equals(area.getText())) {
      area.setText(text);
      area.setCaretPosition(0);
    }
  }

  private static JTextArea textArea() {
    var area = new JTextArea();
    area.setEditable(false);
    area.setFont(new Font(Font.MONOSPACED, Font.PLAIN, 12));
    return area;
  }

  private static JPanel titled(String title, JTextArea area) {
    var panel = new JPanel(new BorderLayout());
    panel.setBorder(BorderFactory.createTitledBorder(title));
    panel.add(new JScrollPane(area));
    return panel;
  }
}
