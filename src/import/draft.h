#pragma once

#include "geometry/vertex_welder.h"
#include "image/image_store.h"
#include "import/model.h"

#include <deque>
#include <set>
#include <utility>

namespace spotlab {

/// A corner of a face. Its normal may have any length, and is zero if the file gives none.
struct Corner {
    Vertex vertex;
    glm::vec3 color = Material().diffuse;
};

/// A texture for which OpenGL's lighting has no place. It is read once for each triangle, into the material.
struct BakedMap {
    ImageId image;
    std::vector<std::array<glm::vec2, 3>> uvs; ///< of each triangle; none if they are the mesh's own
};

/// Faces that look alike.
struct Surface {
    std::optional<Material> material;
    std::optional<ImageId> texture;
    bool colored = false; ///< its corners' colours count

    std::optional<BakedMap> emissionMap; ///< multiplies the material's emission
    std::optional<BakedMap> glossMap;
    std::function<void(Material&, glm::vec3 texel)> applyGloss; ///< given the gloss map's mean

    VertexWelder<Corner> corners;
    std::vector<Triangle> triangles;
};

/// A model whose file is being read. Each format's reader adds faces to it, and finish() does the rest, which
/// is the same for all formats. Only finish() decodes images.
class ModelDraft {
public:
    ModelDraft(std::string path, ImageStore& textures, Warnings& warnings, Progress& progress);

    [[nodiscard]] const std::string& path() const { return path_; }

    Surface& addSurface() { return surfaces_.emplace_back(); }

    /// These throw InputError for a vertex that is not finite, and past the triangle limit.
    void addTriangle(Surface& surface, const Corner& a, const Corner& b, const Corner& c);
    void addPolygon(Surface& surface, const std::vector<Corner>& corners);

    /// The same in two steps, for a reader that knows when a corner comes again and can keep its index.
    std::uint32_t addCorner(Surface& surface, const Corner& corner);
    void addFace(Surface& surface, const std::vector<std::uint32_t>& corners);

    /// Throws InputError if that many more triangles would be over the limit.
    void requireRoomFor(double triangles) const;

    /// The path of a file that the model, or its file in `folder`, names. It is noted among the model's
    /// files.
    std::string locate(std::string_view written, const std::string& folder);

    enum class Use { texture, baking };

    /// Gives `id` back, or warns and gives nothing if there is no such image. Without `read` it is a file.
    std::optional<ImageId> addImage(const ImageId& id, Use use,
                                    const std::function<std::string()>& read = {});

    /// Only the first warning of each wording is kept. `where` is as an InputError's.
    void warn(const std::string& where, const std::string& what);
    void warnGoingOnWithout(std::string_view what, const InputError& error);

    /// How much of the file is read, from 0 to 1.
    void reportProgress(float share) { progress_.done = 0.6F * share; }

    /// Throws InputError if there is nothing to draw.
    Model finish();

private:
    void add(Surface& surface, const Triangle& triangle);
    std::shared_ptr<const Image> decoded(const ImageId& id, ImageStore& store);
    void addParts(Model& model, const Surface& surface, Mesh mesh);

    std::string path_;
    ImageStore& textures_;
    ImageStore bakedMaps_;
    Warnings& warnings_;
    Progress& progress_;
    std::deque<Surface> surfaces_;
    std::size_t triangles_ = 0;
    std::set<std::string> files_;
    std::set<std::string> warned_;
    std::set<std::string> badImages_;
};

/// Reads a model file of any format into `draft`, or throws InputError.
void readModel(ModelDraft& draft);

} // namespace spotlab
