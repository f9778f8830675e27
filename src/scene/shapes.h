#pragma once

#include "scene/mesh.h"
#include "scene/scene.h"

namespace spotlab {

int leastDetail(Shape shape);

/// The triangles that buildShape() would make, counted without making them.
double triangleCount(Shape shape, int detail);

/// `detail` is at least leastDetail(). The mesh's bounds are the ideal shape's, the same at any detail.
Mesh buildShape(Shape shape, int detail);

} // namespace spotlab
