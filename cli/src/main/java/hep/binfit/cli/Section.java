package hep.binfit.cli;

import hep.binfit.formats.report.JsonObject;
import hep.binfit.formats.report.JsonReport;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/** Something that an option adds to a result: further JSON fields, or a further paragraph. */
final class Section {
  private final Supplier<JsonObject> fields;
  private final Output.Text text;

  Section(Supplier<JsonObject> fields, Output.Text text) {
    this.fields = fields;
    this.text = text;
  }

  /** Prints a result, followed by its sections. */
  static void print(
      Output output, Supplier<JsonReport> report, Output.Text text, List<Section> sections)
      throws IOException {
    output.print(
        () -> {
          JsonReport whole = report.get();
          for (Section section : sections) {
            whole = whole.withFields(section.fields.get());
          }
          return whole;
        },
        out -> {
          text.writeTo(out);
          for (Section section : sections) {
            out.write("\n");
            section.text.writeTo(out);
          }
        });
  }
}
