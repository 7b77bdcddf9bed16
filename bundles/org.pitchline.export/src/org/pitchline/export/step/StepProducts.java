package org.pitchline.export.step;

import static org.pitchline.export.step.StepEntities.DERIVED;
import static org.pitchline.export.step.StepEntities.UNSET;
import static org.pitchline.export.step.StepEntities.enumerated;
import static org.pitchline.export.step.StepEntities.typed;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.pitchline.export.brep.Vector3;
import org.pitchline.export.solid.PinionBlueprint;
import org.pitchline.export.solid.Product;
import org.pitchline.export.step.StepEntities.Token;

/**
 * Writes a tree of products. A use of one in another is a NEXT_ASSEMBLY_USAGE_OCCURRENCE, placed by
 * a transformation between their shapes, which is the form of an assembly that CAD systems share.
 */
final class StepProducts {
  private static final double UNCERTAINTY_MM = 1e-5;
  private static final int AP214_YEAR = 2000;

  /** What other entities refer to of a product that has been written. */
  private record Written(Token definition, Token shape, Token origin) {}

  private final StepEntities step;
  private final Map<Product, Written> written = new IdentityHashMap<>();
  private final Token productContext;
  private final Token definitionContext;
  private final List<Token> units;
  private final Token uncertainty;
  private int uses;

  /** Writes the contexts that all products share. */
  StepProducts(StepEntities step) {
    this.step = step;
    Token application =
        step.add("APPLICATION_CONTEXT", "core data for automotive mechanical design processes");
    step.add(
        "APPLICATION_PROTOCOL_DEFINITION",
        "international standard",
        "automotive_design",
        AP214_YEAR,
        application);
    productContext = step.add("PRODUCT_CONTEXT", "", application, "mechanical");
    definitionContext =
        step.add("PRODUCT_DEFINITION_CONTEXT", "part definition", application, "design");
    Token named = typed("NAMED_UNIT", DERIVED);
    Token millimetre =
        step.addComplex(
            typed("LENGTH_UNIT"),
            named,
            typed("SI_UNIT", enumerated("MILLI"), enumerated("METRE")));
    units =
        List.of(
            millimetre,
            step.addComplex(
                named, typed("PLANE_ANGLE_UNIT"), typed("SI_UNIT", UNSET, enumerated("RADIAN"))),
            step.addComplex(
                named,
                typed("SI_UNIT", UNSET, enumerated("STERADIAN")),
                typed("SOLID_ANGLE_UNIT")));
    uncertainty =
        step.add(
            "UNCERTAINTY_MEASURE_WITH_UNIT",
            typed("LENGTH_MEASURE", UNCERTAINTY_MM),
            millimetre,
            "distance_accuracy_value",
            "");
  }

  void write(Product root) {
    product(root);
  }

  private Written product(Product product) {
    Written known = written.get(product);
    if (known == null) {
      known =
          product instanceof Product.Group group
              ? group(group)
              : component((Product.Component) product);
      written.put(product, known);
    }
    return known;
  }

  private Written component(Product.Component component) {
    var shapes = new StepShapes(step);
    Token origin = shapes.frame(Vector3.ORIGIN, Vector3.Z, Vector3.X);
    List<Token> solids =
        component.blueprint().solids().stream()
            .map(solid -> shapes.solid(component.name(), solid))
            .toList();
    Token space = space();
    paint(solids, component.blueprint() instanceof PinionBlueprint, space);
    return define(component, "ADVANCED_BREP_SHAPE_REPRESENTATION", origin, solids, space);
  }

  private Written group(Product.Group group) {
    var shapes = new StepShapes(step);
    Token origin = shapes.frame(Vector3.ORIGIN, Vector3.Z, Vector3.X);
    List<Token> frames = new ArrayList<>();
    for (Product.Occurrence member : group.members()) {
      var across = new Vector3(Math.cos(member.turn()), -Math.sin(member.turn()), 0);
      frames.add(shapes.frame(member.origin(), Vector3.Z, across));
    }
    Written parent = define(group, "SHAPE_REPRESENTATION", origin, frames, space());
    for (int i = 0; i < frames.size(); i++) {
      place(group.members().get(i).product(), frames.get(i), parent);
    }
    return parent;
  }

  private Written define(
      Product product, String kind, Token origin, List<Token> more, Token space) {
    String name = product.name();
    Token identity =
        step.add("PRODUCT", name, name, product.description(), List.of(productContext));
    step.add("PRODUCT_RELATED_PRODUCT_CATEGORY", "part", UNSET, List.of(identity));
    Token version = step.add("PRODUCT_DEFINITION_FORMATION", "", "", identity);
    Token definition = step.add("PRODUCT_DEFINITION", "design", "", version, definitionContext);
    List<Token> items = new ArrayList<>(List.of(origin));
    items.addAll(more);
    Token shape = step.add(kind, name, items, space);
    step.add(
        "SHAPE_DEFINITION_REPRESENTATION",
        step.add("PRODUCT_DEFINITION_SHAPE", "", "", definition),
        shape);
    return new Written(definition, shape, origin);
  }

  private void place(Product member, Token frame, Written parent) {
    Written child = product(member);
    Token usage =
        step.add(
            "NEXT_ASSEMBLY_USAGE_OCCURRENCE",
            // Some readers show this where the name has no Latin letters.
            member.name() + ":" + ++uses,
            member.name(),
            "",
            parent.definition(),
            child.definition(),
            UNSET);
    Token motion = step.add("ITEM_DEFINED_TRANSFORMATION", "", "", child.origin(), frame);
    Token relation =
        step.addComplex(
            typed("REPRESENTATION_RELATIONSHIP", "", "", child.shape(), parent.shape()),
            typed("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION", motion),
            typed("SHAPE_REPRESENTATION_RELATIONSHIP"));
    step.add(
        "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION",
        relation,
        step.add("PRODUCT_DEFINITION_SHAPE", "", "", usage));
  }

  /** The space of one product's coordinates. Two shapes with a transformation may not share one. */
  private Token space() {
    return step.addComplex(
        typed("GEOMETRIC_REPRESENTATION_CONTEXT", 3),
        typed("GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT", List.of(uncertainty)),
        typed("GLOBAL_UNIT_ASSIGNED_CONTEXT", units),
        typed("REPRESENTATION_CONTEXT", "", "3D"));
  }

  /** Pieces are grey and pinions blue, as in the drawings. */
  private void paint(List<Token> solids, boolean pinion, Token space) {
    Token colour =
        pinion
            ? step.add("COLOUR_RGB", "", 0.35, 0.55, 0.8)
            : step.add("COLOUR_RGB", "", 0.7, 0.73, 0.77);
    Token fill =
        step.add("FILL_AREA_STYLE", "", List.of(step.add("FILL_AREA_STYLE_COLOUR", "", colour)));
    Token side =
        step.add("SURFACE_SIDE_STYLE", "", List.of(step.add("SURFACE_STYLE_FILL_AREA", fill)));
    Token style =
        step.add(
            "PRESENTATION_STYLE_ASSIGNMENT",
            List.of(step.add("SURFACE_STYLE_USAGE", enumerated("BOTH"), side)));
    List<Token> styled =
        solids.stream().map(solid -> step.add("STYLED_ITEM", "", List.of(style), solid)).toList();
    step.add("MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION", "", styled, space);
  }
}
