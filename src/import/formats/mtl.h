#pragma once

#include "import/draft.h"

namespace spotlab {

/// A texture statement, such as map_Kd.
struct MtlMap {
    ImageId image;
    glm::vec2 scale{1};
    glm::vec2 offset{0};
};

/// A material as its file has it.
struct MtlMaterial {
    std::optional<glm::vec3> ambient;
    std::optional<glm::vec3> diffuse;
    std::optional<glm::vec3> specular;
    std::optional<glm::vec3> emission;
    float shininess = 0;
    bool highlight = true;
    std::optional<MtlMap> diffuseMap;
    std::optional<MtlMap> emissionMap;
};

/// The materials of an OBJ file.
class MtlLibraries {
public:
    explicit MtlLibraries(ModelDraft& draft) : draft_(draft) {}

    /// Reads the files that stand after "mtllib". One that is missing is a warning.
    void read(std::string_view names);

    /// Gives `surface` the look of the material that stands after "usemtl". Returns the map that is its
    /// texture, whose options the texture coordinates need.
    MtlMap apply(std::string_view name, Surface& surface);

private:
    void readLibrary(const std::string& path);
    [[nodiscard]] const MtlMaterial* find(std::string_view name) const;

    ModelDraft& draft_;
    std::set<std::string> paths_;
    std::map<std::string, MtlMaterial> materials_;
    std::map<std::string, std::string> fullNames_; ///< by the name without what may be a comment
};

} // namespace spotlab
