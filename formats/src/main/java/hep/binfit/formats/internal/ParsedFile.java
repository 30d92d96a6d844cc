package hep.binfit.formats.internal;

import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.Kind;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.internal.text.Doubt;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The objects of a text file, which has to be read to its end to be listed. Each becomes data only
 * when it is asked for, so one that is damaged or huge does not stop the others.
 */
public final class ParsedFile implements FormatReader {
  /** Makes one object's data. */
  public interface Decoder {
    Data decode(List<Warning> warnings);
  }

  /** Starts on a column of texts, each of which a function turns into a number. */
  public interface TextColumn {
    ColumnReader open(ToDoubleFunction<String> code) throws IOException;
  }

  private final Format format;
  private final Text text;
  private final Map<String, StoredObject> objects = new LinkedHashMap<>();
  private final UniqueNames paths = new UniqueNames();
  private final Map<StoredObject, Decoder> decoders = new HashMap<>();
  private final Map<StoredObject, Map<Column, Supplier<ColumnReader>>> columns = new HashMap<>();
  private final Map<Column, TextColumn> texts = new HashMap<>();
  private final List<Warning> warnings = new ArrayList<>();

  ParsedFile(Format format, Text text) {
    this.format = format;
    this.text = text;
    text.overruledEncoding().ifPresent(warnings::add);
  }

  /** Lists an object. A path that is taken gets the suffix #2, #3 and so on. */
  public StoredObject add(String path, Kind kind, String type) {
    String unique = paths.claim(path);
    StoredObject object = new StoredObject(unique, kind, type);
    objects.put(unique, object);
    return object;
  }

  /** Lists an object that can be read whole. */
  public StoredObject add(String path, Kind kind, String type, Decoder decoder) {
    StoredObject object = add(path, kind, type);
    decoders.put(object, decoder);
    return object;
  }

  /** Lists an object that is refused when it is read. */
  public void addDamaged(String path, Kind kind, String type, BadInputException refusal) {
    add(
        path,
        kind,
        type,
        unused -> {
          throw refusal;
        });
    warn(Doubt.DAMAGED_OBJECT.because("'" + path + "' cannot be read: " + refusal.getMessage()));
  }

  /** Gives an object a column. */
  public void addColumn(StoredObject object, Column column, Supplier<ColumnReader> reader) {
    columns.computeIfAbsent(object, unused -> new LinkedHashMap<>()).put(column, reader);
  }

  /** Lets a column be compared with texts. */
  public void addTexts(Column column, TextColumn reader) {
    texts.put(column, reader);
  }

  /** Adds a doubt about the whole file. */
  public void warn(Warning warning) {
    warnings.add(warning);
  }

  @Override
  public Set<Format> formats() {
    return Collections.singleton(format);
  }

  @Override
  public List<StoredObject> objects() {
    return new ArrayList<>(objects.values());
  }

  @Override
  public Optional<StoredObject> find(String path) {
    return Optional.ofNullable(objects.get(path));
  }

  @Override
  public Data read(StoredObject object, List<Warning> doubts) {
    Data data = Objects.requireNonNull(decoders.get(object)).decode(doubts);
    if (text.wasGuessed()
        && (object.path() + data.titles() + labels(data)).chars().anyMatch(c -> c > '~')) {
      doubts.add(
          Doubt.ASSUMED_ENCODING.because(
              "the file is not UTF-8, so its names and titles are taken as Windows-1252"));
    }
    return data;
  }

  @Override
  public boolean isReadWhole(StoredObject tree) {
    return decoders.containsKey(tree);
  }

  @Override
  public List<Column> columns(StoredObject object) {
    return new ArrayList<>(columns.getOrDefault(object, Collections.emptyMap()).keySet());
  }

  @Override
  public ColumnReader open(StoredObject object, Column column) {
    return Objects.requireNonNull(columns.getOrDefault(object, Collections.emptyMap()).get(column))
        .get();
  }

  @Override
  public Optional<ColumnReader> openText(
      StoredObject object, Column column, ToDoubleFunction<String> code) throws IOException {
    TextColumn reader = texts.get(column);
    return reader == null ? Optional.empty() : Optional.of(reader.open(code));
  }

  @Override
  public List<Warning> warnings() {
    return warnings;
  }

  private static String labels(Data data) {
    Optional<Binning> binning =
        data instanceof Points ? ((Points) data).binning() : Optional.empty();
    if (data instanceof Histogram || data instanceof Efficiency) {
      binning =
          Optional.of(
              (data instanceof Histogram ? (Histogram) data : ((Efficiency) data).passed())
                  .binning());
    }
    return binning
        .map(
            bins ->
                IntStream.range(0, bins.dimension())
                    .mapToObj(d -> bins.axis(d).labels().toString())
                    .collect(Collectors.joining()))
        .orElse("");
  }
}
