package hep.binfit.cli.internal.output;

import hep.binfit.formats.internal.report.JsonObject;
import hep.binfit.formats.internal.report.JsonReport;
import hep.binfit.stats.Warning;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** Something that an option adds to a result: further JSON fields, or a further paragraph. */
public final class Section {
  private final Supplier<JsonObject> fields;
  private final Output.Text text;
  private final List<Warning> warnings;

  public Section(Supplier<JsonObject> fields, Output.Text text) {
    this(fields, text, Collections.emptyList());
  }

  /** Makes a section with warnings of its own, which its text holds already. */
  public Section(Supplier<JsonObject> fields, Output.Text text, List<Warning> warnings) {
    this.warnings = warnings;
    this.fields = fields;
    this.text = text;
  }

  public JsonObject fields() {
    return fields.get();
  }

  /** Returns the paragraph alone, under a heading, for a section whose fields go elsewhere. */
  public Section paragraph(String heading) {
    return new Section(
        () -> JsonObject.EMPTY,
        out -> {
          out.write(heading + ":\n");
          text.writeTo(out);
        });
  }

  /** Prints a result, followed by its sections. */
  public static void print(
      Output output, Supplier<JsonReport> report, Output.Text text, List<Section> sections)
      throws IOException {
    output.print(
        () -> {
          JsonReport whole = report.get();
          for (Section section : sections) {
            whole = whole.withFields(section.fields.get()).withWarnings(section.warnings);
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
