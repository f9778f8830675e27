#include "import/gltf/draco.h"

#ifdef SPOTLAB_DRACO
#include <draco/compression/decode.h>
#endif

namespace spotlab::gltf {

#ifdef SPOTLAB_DRACO

namespace {

Accessor unpacked(const draco::Mesh& mesh, const Json& id, bool normalized) {
    const draco::PointAttribute* attribute = mesh.GetAttributeByUniqueId(std::uint32_t(id.whole(0)));
    if (attribute == nullptr || attribute->num_components() == 0)
        id.fail("is not in the compressed data");
    const draco::DataType type = attribute->data_type();
    if (type != draco::DT_FLOAT32 && (type < draco::DT_INT8 || type > draco::DT_UINT32))
        id.fail("has a type that glTF does not allow");
    const Layout layout{type == draco::DT_FLOAT32 ? NumberType::float32 : NumberType(type - draco::DT_INT8),
                        attribute->num_components(), normalized};
    const std::size_t size = layout.components * sizeOf(layout.type);
    std::string bytes;
    for (draco::PointIndex point(0); point < mesh.num_points(); ++point) {
        if (attribute->mapped_index(point).value() >= attribute->size())
            id.fail("has too few values");
        bytes.append(reinterpret_cast<const char*>(attribute->GetAddressOfMappedIndex(point)), size);
    }
    return {std::move(bytes), layout};
}

} // namespace

bool readsDraco() {
    return true;
}

std::map<std::string, Accessor> decompress(Asset& asset, const Json& primitive) {
    const Json extension = primitive.extension(dracoExtension);
    if (!extension)
        return {};
    const std::string_view bytes = asset.bytesOf(asset.get("bufferViews", extension["bufferView"]));
    draco::DecoderBuffer buffer;
    buffer.Init(bytes.data(), bytes.size());
    const auto decoded = draco::Decoder().DecodeMeshFromBuffer(&buffer);
    if (!decoded.ok())
        extension.fail("cannot be decompressed: " + decoded.status().error_msg_string());
    const draco::Mesh& mesh = *decoded.value();

    std::map<std::string, Accessor> arrays;
    for (const std::string& name : extension["attributes"].keys()) {
        const Json reference = primitive["attributes"][name];
        const bool normalized = reference && asset.get("accessors", reference)["normalized"].flag(false);
        arrays[name] = unpacked(mesh, extension["attributes"][name], normalized);
    }
    std::string indices;
    for (draco::FaceIndex face(0); face < mesh.num_faces(); ++face)
        indices.append(reinterpret_cast<const char*>(mesh.face(face).data()), sizeof(draco::Mesh::Face));
    arrays["indices"] = {std::move(indices), {NumberType::uint32}};
    return arrays;
}

#else

bool readsDraco() {
    return false;
}

std::map<std::string, Accessor> decompress(Asset& /*asset*/, const Json& /*primitive*/) {
    return {};
}

#endif

} // namespace spotlab::gltf
