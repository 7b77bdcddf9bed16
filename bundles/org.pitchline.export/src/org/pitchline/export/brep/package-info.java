/**
 * Solids as their boundaries (B-rep), in millimetres: faces, the loops of edges around them, and
 * their exact geometry. Nothing here knows of racks or of a file format.
 *
 * <p>All that Pitchline models is a flat {@link org.pitchline.export.brep.Contour} that a {@link
 * org.pitchline.export.brep.Sweep} carries from one level to another. So a solid is put together
 * from walls and flat faces, and needs no Boolean operation. Edges and vertices are values: two
 * faces share an edge when they hold equal ones, as they do when both are made from one contour at
 * one level.
 */
package org.pitchline.export.brep;
