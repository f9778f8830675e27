#include "import/gltf/asset.h"

#include "base/files.h"
#include "base/text.h"
#include "import/binary.h"
#include "import/gltf/draco.h"

#include <fmt/format.h>

namespace spotlab::gltf {
namespace {

/// Skips padding and line breaks.
std::string base64Decoded(std::string_view text) {
    const std::string_view alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::array<int, 256> values{};
    values.fill(-1);
    for (std::size_t i = 0; i < alphabet.size(); ++i)
        values[static_cast<unsigned char>(alphabet[i])] = int(i);
    values['-'] = values['+']; // the variant for URLs
    values['_'] = values['/'];
    std::string bytes;
    unsigned bits = 0;
    unsigned count = 0;
    for (const char c : text) {
        const int value = values[static_cast<unsigned char>(c)];
        if (value < 0)
            continue;
        bits = bits << 6U | unsigned(value);
        count += 6;
        if (count >= 8)
            bytes += char(bits >> (count -= 8));
    }
    return bytes;
}

bool isDataUri(std::string_view uri) {
    return startsWith(lowercase(uri.substr(0, 5)), "data:");
}

bool isSupported(std::string_view extension) {
    static const std::set<std::string_view> supported{"EXT_mesh_gpu_instancing",
                                                      "KHR_binary_glTF",
                                                      "KHR_materials_common",
                                                      "KHR_materials_emissive_strength",
                                                      "KHR_materials_pbrSpecularGlossiness",
                                                      "KHR_materials_specular",
                                                      "KHR_mesh_quantization",
                                                      "KHR_node_visibility",
                                                      "KHR_texture_transform"};
    return supported.count(extension) != 0 || (extension == dracoExtension && readsDraco());
}

/// Those that describe lights or a way to shade, in whose place the scene's lights and OpenGL's equation
/// stand.
bool isReplaced(std::string_view extension) {
    static const std::set<std::string_view> replaced{
        "KHR_lights_punctual",        "KHR_materials_anisotropy",  "KHR_materials_clearcoat",
        "KHR_materials_ior",          "KHR_materials_iridescence", "KHR_materials_sheen",
        "KHR_materials_transmission", "KHR_materials_unlit",       "KHR_materials_variants",
        "KHR_materials_volume",       "KHR_technique_webgl",       "KHR_techniques_webgl"};
    return replaced.count(extension) != 0;
}

} // namespace

Asset::Asset(std::string bytes, ModelDraft& draft) : draft_(draft), bytes_(std::move(bytes)) {
    json_ = parseJson(
        decodeText(startsWith(bytes_, "glTF") ? std::string(splitGlb()) : std::exchange(bytes_, {})),
        draft.path());
    const Json version = root()["asset"]["version"];
    const std::string number =
        version.isText() ? std::string(version.text()) : fmt::format("{}", version.number(2));
    version1_ = startsWith(number, "1") || root()["scene"].isText();
    if (!version1_ && !startsWith(number, "2"))
        throw InputError(
            draft.path(),
            fmt::format("glTF version {} is not read; export the model as glTF 2.0", inQuotes(number)));
    checkExtensions();
    // Even those that are never read belong to the model.
    for (const char* collection : {"buffers", "images"}) {
        for (const Json& item : root()[collection].items()) {
            if (item["uri"] && !isDataUri(item["uri"].text()))
                pathOf(item["uri"].text());
        }
    }
}

/// Gives the JSON, and notes the binary chunk.
std::string_view Asset::splitGlb() {
    const std::string_view file = bytes_;
    const auto slice = [&](std::size_t at, std::size_t length) {
        if (at > file.size() || length > file.size() - at)
            throw InputError(draft_.path(), "this GLB file ends before its chunks do; is it cut short?");
        return file.substr(at, length);
    };
    const auto word = [&](std::size_t at) { return numberAt<std::uint32_t>(slice(at, 4).data()); };
    const std::string_view json = slice(20, word(12));
    const std::size_t end = 20 + json.size();
    if (word(4) == 1) {
        binaryChunk_ = file.substr(end);
        return json;
    }
    // The next chunk should start at a multiple of 4, but some programs do not pad the JSON, or do not count
    // it.
    for (const std::size_t start : {end, (end + 3) / 4 * 4}) {
        if (start + 8 <= file.size() && file.substr(start + 4, 3) == "BIN")
            binaryChunk_ = file.substr(start + 8, word(start));
    }
    return json;
}

void Asset::checkExtensions() const {
    for (const Json& required : root()["extensionsRequired"].items()) {
        const std::string_view name = required.text();
        if (isSupported(name))
            continue;
        if (!isReplaced(name))
            throw InputError(draft_.path(),
                             fmt::format("this model requires the extension {}, which is not supported; "
                                         "export it again without that",
                                         inQuotes(name)));
        draft_.warn(fileNameOf(draft_.path()),
                    fmt::format("the model is lit by OpenGL's equation, not as {} asks", inQuotes(name)));
    }
}

std::string Asset::pathOf(std::string_view uri) {
    const std::string folder = folderOf(draft_.path());
    const std::string decoded = draft_.locate(decodeText(percentDecoded(uri)), folder);
    const std::string literal = draft_.locate(uri, folder); // not every exporter escapes a "%"
    return !fileExists(decoded) && fileExists(literal) ? literal : decoded;
}

std::string Asset::read(const Json& uri) {
    const std::string_view text = uri.text();
    if (text.empty())
        uri.fail("is missing");
    if (!isDataUri(text))
        return readFile(pathOf(text), assetLimit);
    const std::size_t comma = text.find(',');
    if (comma == std::string_view::npos)
        uri.fail("has no data");
    const std::string data = percentDecoded(text.substr(comma + 1));
    return contains(text.substr(0, comma), "base64") ? base64Decoded(data) : data;
}

std::string_view Asset::bytesOf(const Json& view) {
    const Json buffer = get("buffers", view["buffer"]);
    const bool inChunk =
        binaryChunk_ && (!buffer["uri"] || (version1_ && contains(view["buffer"].text(), "binary_glTF")));
    if (!inChunk && buffers_.count(buffer.place()) == 0)
        buffers_.emplace(buffer.place(), read(buffer["uri"]));
    const std::string_view bytes = inChunk ? *binaryChunk_ : buffers_.at(buffer.place());
    const std::size_t offset = view["byteOffset"].whole(0);
    const std::size_t length = view["byteLength"].whole(0);
    if (offset > bytes.size() || length > bytes.size() - offset)
        view.fail(fmt::format("goes past the end of {}, which may be cut short", buffer.place()));
    return bytes.substr(offset, length == 0 ? std::string_view::npos : length);
}

std::optional<ImageId> Asset::addImage(const Json& image, WrapModes wrap, ModelDraft::Use use) {
    const Json view = (version1_ ? image.extension("KHR_binary_glTF") : image)["bufferView"];
    const Json uri = image["uri"];
    if (!view && uri && !isDataUri(uri.text()))
        return draft_.addImage({pathOf(uri.text()), wrap}, use);
    return draft_.addImage({fmt::format("{}, {}", draft_.path(), image.place()), wrap}, use,
                           [&] { return view ? std::string(bytesOf(get("bufferViews", view))) : read(uri); });
}

} // namespace spotlab::gltf
