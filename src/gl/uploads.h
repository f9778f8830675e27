#pragma once

#include "frame/viewpoint.h"
#include "gl/context/capabilities.h"
#include "gl/handle.h"

#include <map>
#include <memory>

namespace spotlab::gl {

/// The driver's copies of meshes and images. Each is made on first use, and kept while the original lives.
class Uploads {
public:
    explicit Uploads(const Capabilities& capabilities) : capabilities_(capabilities) {}

    /// Draws a part's triangles, with the vertex arrays that it needs and the current state.
    void draw(const Part& part);

    /// Draws the bare triangles of every part in sight, with the matrices of `view` and the current state.
    void drawDepthOnly(const std::vector<Part>& parts, const Viewpoint& view);

    /// Returns false if the driver has no memory for an image.
    bool upload(const std::shared_ptr<const Image>& image);

    /// Binds an image to the active texture unit.
    void bind(const std::shared_ptr<const Image>& image, WrapModes wrap);

    void dropUnused();

private:
    struct MeshBuffers {
        Buffer vertices;
        Buffer colors;
        Buffer triangles;
    };
    template <typename Original, typename Copy>
    using Copies = std::map<std::weak_ptr<const Original>, Copy, std::owner_less<>>;

    const MeshBuffers& buffersOf(const std::shared_ptr<const Mesh>& mesh);

    const Capabilities& capabilities_;
    Copies<Mesh, MeshBuffers> meshes_;
    Copies<Image, Texture> images_;
};

/// Leaves `mode` as the current matrix mode.
void loadMatrix(GLenum mode, const glm::mat4& matrix);

/// The size at which the driver can hold an image of `size`.
glm::ivec2 textureSizeFor(glm::ivec2 size, const Capabilities& capabilities);

/// Makes and binds a texture of an image whose size the driver can hold.
Texture makeTexture(const Image& image, GLint filter);

} // namespace spotlab::gl
