#include "gl/uploads.h"

#include <glm/gtc/type_ptr.hpp>

#include <cstddef>

namespace spotlab::gl {
namespace {

/// No buffer, if there is nothing to put in it or the driver has no room: the data is then drawn in place.
template <typename Item>
Buffer makeBuffer(GLenum target, const std::vector<Item>& items) {
    if (items.empty())
        return {};
    Buffer buffer = Buffer::from(glGenBuffers);
    const auto bytes = GLsizeiptr(items.size() * sizeof(Item));
    glBindBuffer(target, buffer.name());
    glBufferData(target, bytes, items.data(), GL_STATIC_DRAW);
    GLint held = 0;
    glGetBufferParameteriv(target, GL_BUFFER_SIZE, &held);
    glBindBuffer(target, 0);
    return held == bytes ? std::move(buffer) : Buffer();
}

template <typename Map>
void dropExpired(Map& copies) {
    for (auto entry = copies.begin(); entry != copies.end();)
        entry = entry->first.expired() ? copies.erase(entry) : std::next(entry);
}

} // namespace

const Uploads::MeshBuffers& Uploads::buffersOf(const std::shared_ptr<const Mesh>& mesh) {
    const auto [entry, isNew] = meshes_.try_emplace(mesh);
    if (isNew && capabilities_.buffers)
        entry->second = {makeBuffer(GL_ARRAY_BUFFER, mesh->vertices),
                         makeBuffer(GL_ARRAY_BUFFER, mesh->colors),
                         makeBuffer(GL_ELEMENT_ARRAY_BUFFER, mesh->triangles)};
    return entry->second;
}

void Uploads::draw(const Part& part) {
    const Mesh& mesh = *part.mesh;
    const MeshBuffers& buffers = buffersOf(part.mesh);
    // A "pointer" is an offset into the bound buffer, or with none bound an address in main memory.
    const auto source = [&](GLenum target, const Buffer& buffer, const void* data, std::size_t offset = 0) {
        if (capabilities_.buffers)
            glBindBuffer(target, buffer.name());
        const std::uintptr_t base = buffer.name() != 0 ? 0 : reinterpret_cast<std::uintptr_t>(data);
        return reinterpret_cast<const void*>(base + offset); // NOLINT(performance-no-int-to-ptr)
    };
    const auto field = [&](std::size_t offset) {
        return source(GL_ARRAY_BUFFER, buffers.vertices, mesh.vertices.data(), offset);
    };

    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(3, GL_FLOAT, sizeof(Vertex), field(offsetof(Vertex, position)));
    glEnableClientState(GL_NORMAL_ARRAY);
    glNormalPointer(GL_FLOAT, sizeof(Vertex), field(offsetof(Vertex, normal)));
    if (part.texture) {
        glEnableClientState(GL_TEXTURE_COORD_ARRAY);
        glTexCoordPointer(2, GL_FLOAT, sizeof(Vertex), field(offsetof(Vertex, uv)));
    }
    if (part.vertexColors) {
        glEnableClientState(GL_COLOR_ARRAY);
        glColorPointer(3, GL_FLOAT, 0, source(GL_ARRAY_BUFFER, buffers.colors, mesh.colors.data()));
    }
    glDrawElements(GL_TRIANGLES, GLsizei(3 * mesh.triangles.size()), GL_UNSIGNED_INT,
                   source(GL_ELEMENT_ARRAY_BUFFER, buffers.triangles, mesh.triangles.data()));

    // Dear ImGui's back end draws from main memory, and unbinds nothing first.
    source(GL_ARRAY_BUFFER, {}, nullptr);
    source(GL_ELEMENT_ARRAY_BUFFER, {}, nullptr);
    for (const int array : {GL_VERTEX_ARRAY, GL_NORMAL_ARRAY, GL_TEXTURE_COORD_ARRAY, GL_COLOR_ARRAY})
        glDisableClientState(GLenum(array));
}

void Uploads::drawDepthOnly(const std::vector<Part>& parts, const Viewpoint& view) {
    loadMatrix(GL_PROJECTION, view.clipFromEye);
    for (const Part& part : parts) {
        if (!intersectsFrustum(view, part))
            continue;
        Part bare;
        bare.mesh = part.mesh;
        loadMatrix(GL_MODELVIEW, view.eyeFromWorld * part.worldFromMesh);
        draw(bare);
    }
}

bool Uploads::upload(const std::shared_ptr<const Image>& image) {
    if (!image)
        return true;
    const auto [entry, isNew] = images_.try_emplace(image);
    if (isNew) {
        const glm::ivec2 size = textureSizeFor(image->size(), capabilities_);
        glGetError(); // an earlier error would hide this one
        // No mipmaps: each driver picks its levels its own way, and the probe could not explain the pixel.
        entry->second = size == image->size() ? makeTexture(*image, GL_LINEAR)
                                              : makeTexture(resized(*image, size), GL_LINEAR);
        if (glGetError() != GL_NO_ERROR)
            entry->second = {};
    }
    return entry->second.name() != 0;
}

void Uploads::bind(const std::shared_ptr<const Image>& image, WrapModes wrap) {
    constexpr std::array<GLint, 3> modes{GL_REPEAT, GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT}; // as in Wrap
    upload(image);
    glBindTexture(GL_TEXTURE_2D, images_[image].name());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, modes[std::size_t(wrap[0])]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, modes[std::size_t(wrap[1])]);
}

void Uploads::dropUnused() {
    dropExpired(meshes_);
    dropExpired(images_);
}

void loadMatrix(GLenum mode, const glm::mat4& matrix) {
    glMatrixMode(mode);
    glLoadMatrixf(glm::value_ptr(matrix));
}

glm::ivec2 textureSizeFor(glm::ivec2 size, const Capabilities& capabilities) {
    if (!capabilities.anySizeTextures)
        size = glm::exp2(glm::ceil(glm::log2(glm::dvec2(size)) - 1e-9)) + 0.5;
    return glm::min(size, capabilities.maxTextureSide);
}

Texture makeTexture(const Image& image, GLint filter) {
    Texture texture = Texture::from(glGenTextures);
    glBindTexture(GL_TEXTURE_2D, texture.name());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, image.size().x, image.size().y, 0, GL_RGB, GL_UNSIGNED_BYTE,
                 image.pixels().data());
    return texture;
}

} // namespace spotlab::gl
