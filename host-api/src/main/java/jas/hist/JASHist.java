package jas.hist;

import java.util.Enumeration;
import javax.swing.JComponent;

/** One plot on the screen. */
public class JASHist extends JComponent {
  private static final long serialVersionUID = 1L;

  public JASHistAxis getXAxis() {
    throw new UnsupportedOperationException();
  }

  public Enumeration<?> getDataSources() {
    throw new UnsupportedOperationException();
  }
}
