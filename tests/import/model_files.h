#pragma once

#include "support/scenes.h"

namespace spotlab::test {

template <typename Number>
std::string bytesOf(const std::vector<Number>& numbers) {
    return {reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(Number)};
}

/// A corner of one of a part's triangles.
inline const Vertex& cornerOf(const ModelPart& part, std::size_t triangle, std::size_t corner) {
    return part.mesh->vertices.at(part.mesh->triangles.at(triangle).at(corner));
}

inline glm::vec3 colorOf(const ModelPart& part, std::size_t triangle, std::size_t corner = 0) {
    return part.mesh->colors.at(part.mesh->triangles.at(triangle).at(corner));
}

/// The sum of the triangles' area vectors, which shows their winding too.
inline glm::vec3 areaOf(const ModelPart& part) {
    glm::dvec3 sum(0);
    for (const Triangle& triangle : part.mesh->triangles)
        sum += areaVector(*part.mesh, triangle);
    return sum;
}

/// A test that writes model files and reads them.
class ModelFiles : public testing::Test {
protected:
    Model load(const std::string& name, const std::string& bytes) {
        writeFile(name, bytes);
        Progress progress;
        return loadModel(name, warnings, progress);
    }
    ModelPart firstPart(const std::string& name, const std::string& bytes) {
        return load(name, bytes).parts.at(0);
    }
    std::string refusalOf(const std::string& name, const std::string& bytes) {
        return refusal([&] { load(name, bytes); });
    }

    Sandbox sandbox;
    Warnings warnings;
};

} // namespace spotlab::test
