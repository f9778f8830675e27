#pragma once

#include "geometry/mesh.h"

#include <string_view>

namespace spotlab {

/// In the order of the table in shapes.cpp.
enum class Shape { plane, sphere, box, cylinder, torus, teapot };

std::vector<std::string_view> shapeNames();
int minDetail(Shape shape);

/// The triangles that buildShape() would make, counted without making them.
double triangleCount(Shape shape, int detail);

/// `detail` is at least minDetail(). The mesh's bounds are the ideal shape's, the same at any detail.
Mesh buildShape(Shape shape, int detail);

} // namespace spotlab
