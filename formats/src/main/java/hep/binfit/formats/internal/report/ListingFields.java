package hep.binfit.formats.internal.report;

import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.StoredObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The fields of {@code binfit ls}. */
final class ListingFields {
  private ListingFields() {}

  static JsonObject of(String fileFormat, Map<StoredObject, List<Column>> listing) {
    return JsonObject.EMPTY
        .with("fileFormat", fileFormat)
        .with(
            "objects",
            new ArrayList<>(listing.entrySet()),
            entry -> ofObject(entry.getKey(), entry.getValue()));
  }

  private static JsonObject ofObject(StoredObject object, List<Column> columns) {
    JsonObject fields =
        JsonObject.EMPTY
            .with("path", object.path())
            .with("kind", object.kind().toString())
            .with("type", object.type());
    return columns.isEmpty() ? fields : fields.with("columns", columns, ListingFields::ofColumn);
  }

  private static JsonObject ofColumn(Column column) {
    return JsonObject.EMPTY
        .with("name", column.name())
        .with("type", column.type())
        .with("readable", column.isReadable());
  }
}
