#pragma once

#include "import/draft.h"

// One reader for each format. Each takes the bytes of the model's file, and throws InputError.

namespace spotlab {

void readObj(std::string bytes, ModelDraft& draft);
void readPly(std::string bytes, ModelDraft& draft);
void readStl(std::string bytes, ModelDraft& draft);
void readOff(std::string bytes, ModelDraft& draft);
void readGltf(std::string bytes, ModelDraft& draft);

/// A material whose numbers come from a file, brought into the range that OpenGL takes.
inline Material withinRange(Material material) {
    for (glm::vec3* color : {&material.ambient, &material.diffuse, &material.specular, &material.emission})
        *color = glm::min(glm::max(glm::vec3(0), *color), 1.0F);
    material.shininess = material.shininess > 0 ? std::min(material.shininess, 128.0F) : 0;
    // To exporters a shininess of 0 means matte; to OpenGL, a highlight over the whole lit side.
    if (material.shininess == 0)
        material.specular = glm::vec3(0);
    return material;
}

/// Most formats count from the bottom of an image, and a Vertex from its top.
inline glm::vec2 fromBottomLeft(glm::vec2 uv) {
    return {uv.x, 1 - uv.y};
}

/// What stands for full brightness, in a format that does not say, given the largest value in the file.
inline float fullBrightness(float largest) {
    return largest > 2 ? 255 : 1;
}

} // namespace spotlab
