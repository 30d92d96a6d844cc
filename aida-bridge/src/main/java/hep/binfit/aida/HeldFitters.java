package hep.binfit.aida;

import hep.aida.IAnalysisFactory;
import hep.aida.IFitter;
import hep.binfit.stats.BadInputException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The fitters that an object has made for itself with {@code new}, where no factory sees them. */
final class HeldFitters {
  private HeldFitters() {}

  /** Wraps each of the host's fitters in an object's fields. They keep their settings. */
  static void wrapAllIn(Object owner) {
    int found = 0;
    try {
      for (Field field : fieldsOf(owner)) {
        if (IFitter.class.isAssignableFrom(field.getType())
            && field.getType().isAssignableFrom(SwitchingFitter.class)) {
          field.setAccessible(true);
          IFitter held = (IFitter) field.get(owner);
          if (held != null) {
            field.set(owner, held instanceof SwitchingFitter ? held : wrapped(held));
            found++;
          }
        }
      }
    } catch (IllegalAccessException e) {
      throw new BadInputException("cannot replace the fitter of " + owner.getClass().getName(), e);
    }
    if (found == 0) {
      throw new BadInputException(
          owner.getClass().getName()
              + " holds no IFitter; pass the object that made the fitter, such as DataMelt's HFitter");
    }
  }

  private static IFitter wrapped(IFitter stock) throws IllegalAccessException {
    return new SwitchingFitter(
        stock,
        MethodChoice.of(stock.fitMethodName()),
        clones(stock) ? null : "noClone=true",
        IAnalysisFactory.create());
  }

  /** JAIDA keeps the one option of its fitters in a field that has no getter. */
  private static boolean clones(IFitter stock) throws IllegalAccessException {
    for (Field field : fieldsOf(stock)) {
      if (field.getName().equals("createClone")) {
        field.setAccessible(true);
        return field.getBoolean(stock);
      }
    }
    return true;
  }

  private static List<Field> fieldsOf(Object owner) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
      Collections.addAll(fields, type.getDeclaredFields());
    }
    fields.removeIf(field -> Modifier.isStatic(field.getModifiers()));
    return fields;
  }
}
