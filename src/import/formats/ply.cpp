#include "base/files.h"
#include "import/formats/ply_elements.h"
#include "import/readers.h"

#include <fmt/format.h>

namespace spotlab {
namespace {

using ply::Element;
using ply::Property;

/// Three properties that are read together.
struct Triple {
    std::array<const Property*, 3> columns{};
    float unit = 1;

    explicit operator bool() const { return std::count(columns.begin(), columns.end(), nullptr) == 0; }

    glm::vec3 operator[](std::size_t row) const {
        const auto value = [&](std::size_t i) { return columns[i] != nullptr ? columns[i]->values[row] : 0; };
        return glm::vec3(value(0), value(1), value(2)) / unit;
    }
};

Triple normalsOf(const Element& element) {
    return {{element.scalar({"nx", "normal_x"}), element.scalar({"ny", "normal_y"}),
             element.scalar({"nz", "normal_z"})}};
}

/// `kind` is "diffuse", "ambient" or "specular".
Triple colorsOf(const Element& element, const std::string& kind = "diffuse") {
    const auto channel = [&](const std::string& name) {
        const std::string full = kind + "_" + name;
        return kind == "diffuse" ? element.scalar({name, name.substr(0, 1), full}) : element.scalar({full});
    };
    Triple colors{{channel("red"), channel("green"), channel("blue")}};
    if (!colors)
        return {};
    float largest = 0;
    for (const Property* column : colors.columns)
        largest = std::max(largest, float(*std::max_element(column->values.begin(), column->values.end())));
    // Many programs keep levels up to 255 in a wider type.
    const NumberType type = colors.columns[0]->type;
    const bool real = type == NumberType::float32 || type == NumberType::float64;
    colors.unit = real ? fullBrightness(largest) : largest <= 255 ? 255 : float(unitOf(type));
    return colors;
}

bool varies(const Triple& triple, std::size_t rows) {
    for (std::size_t row = 1; row < rows; ++row) {
        if (triple[row] != triple[0])
            return true;
    }
    return false;
}

/// A row's value of a property that numbers something, or `count` if it is not below that.
std::size_t indexIn(const Property* property, std::size_t row, std::size_t count) {
    return property != nullptr && isIndex(property->values[row], count) ? std::size_t(property->values[row])
                                                                        : count;
}

class PlyReader {
public:
    PlyReader(const ply::File& file, const Element& vertices, ModelDraft& draft)
        : file_(file), vertices_(vertices),
          draft_(draft), positions_{{vertices.scalar({"x"}), vertices.scalar({"y"}), vertices.scalar({"z"})}},
          normals_(normalsOf(vertices)),
          colors_(colorsOf(vertices)), uvs_{{vertices.scalar({"u", "s", "texture_u", "texture_s", "tx"}),
                                             vertices.scalar({"v", "t", "texture_v", "texture_t", "ty"})}},
          vertexMaterials_(vertices.scalar({"material_index"})) {
        if (positions_.columns[0] == nullptr || positions_.columns[1] == nullptr)
            throw InputError(draft.path(), "the vertices need the properties x, y and z");
        if (const Element* materials = file.element("material"))
            readMaterials(*materials);
    }

    /// What a face says of its look holds for that face alone, over what its vertices say.
    void addFaces(const Element& faces) {
        const Property& indices = indicesOf(faces);
        const Triple normals = normalsOf(faces);
        const Triple colors = colorsOf(faces);
        const bool ownColors = colors && (!colors_ || varies(colors, faces.count));
        const Property* uvs = faces.list({"texcoord"});
        const Property* textures = faces.scalar({"texnumber"});
        const Property* materials = faces.scalar({"material_index"});
        std::vector<Corner> corners;
        for (std::size_t row = 0; row < faces.count; ++row) {
            const std::size_t first = indices.starts[row];
            corners.resize(indices.starts[row + 1] - first);
            const bool ownUvs =
                uvs != nullptr && uvs->starts[row + 1] - uvs->starts[row] >= 2 * corners.size();
            for (std::size_t i = 0; i < corners.size(); ++i) {
                Corner& corner = corners[i] = cornerAt(indices.values[first + i]);
                if (ownColors)
                    corner.color = colors[row];
                if (normals && !normals_)
                    corner.vertex.normal = normals[row];
                if (const std::size_t at = ownUvs ? uvs->starts[row] + 2 * i : 0; ownUvs)
                    corner.vertex.uv = fromBottomLeft({uvs->values[at], uvs->values[at + 1]});
            }
            if (corners.empty())
                continue;
            Surface& surface =
                surfaceWith(materials != nullptr ? indexIn(materials, row, materials_.size())
                                                 : materialOfVertex(indices.values[first]),
                            textures != nullptr ? indexIn(textures, row, file_.textures.size()) : 0);
            surface.colored = surface.colored || ownColors;
            draft_.addPolygon(surface, corners);
        }
    }

    /// A strip ends at -1, and every second triangle of it is wound the other way.
    void addStrips(const Element& strips) {
        const Property& indices = indicesOf(strips);
        const Triple colors = colorsOf(strips);
        for (std::size_t row = 0; row < strips.count; ++row) {
            std::size_t length = 0;
            for (std::size_t i = indices.starts[row]; i < indices.starts[row + 1]; ++i) {
                const double index = indices.values[i];
                length = index == -1 || index == unitOf(NumberType::uint32) ? 0 : length + 1;
                if (length < 3)
                    continue;
                std::array<Corner, 3> corners{cornerAt(indices.values[i - 2]),
                                              cornerAt(indices.values[i - 1]), cornerAt(index)};
                if (length % 2 == 0)
                    std::swap(corners[0], corners[1]);
                for (Corner& corner : corners)
                    corner.color = colors ? colors[row] : corner.color;
                Surface& surface = surfaceWith(materialOfVertex(index), 0);
                surface.colored = surface.colored || colors;
                draft_.addTriangle(surface, corners[0], corners[1], corners[2]);
            }
        }
    }

private:
    void readMaterials(const Element& element) {
        const Triple ambient = colorsOf(element, "ambient");
        const Triple diffuse = colorsOf(element);
        const Triple specular = colorsOf(element, "specular");
        const Property* power = element.scalar({"specular_power"});
        for (std::size_t row = 0; diffuse && row < element.count; ++row)
            materials_.push_back(
                withinRange({ambient ? ambient[row] : diffuse[row], diffuse[row], specular[row], glm::vec3(0),
                             power != nullptr ? float(power->values[row]) : 0}));
    }

    [[nodiscard]] const Property& indicesOf(const Element& element) const {
        const Property* indices = element.list({"vertex_indices", "vertex_index", "vertices"});
        if (indices == nullptr)
            throw InputError(draft_.path(),
                             "the faces need a list of vertices, as property list uchar int vertex_indices");
        return *indices;
    }

    [[nodiscard]] Corner cornerAt(double index) const {
        if (!isIndex(index, vertices_.count))
            throw InputError(draft_.path(),
                             fmt::format("a face uses vertex {}, but the file has {}, which count from 0",
                                         index, vertices_.count));
        const auto row = std::size_t(index);
        return {{positions_[row], normals_[row],
                 uvs_.columns[0] != nullptr ? fromBottomLeft(uvs_[row]) : glm::vec2(0)},
                colors_ ? colors_[row] : Corner().color};
    }

    [[nodiscard]] std::size_t materialOfVertex(double index) const {
        return indexIn(vertexMaterials_, std::size_t(index), materials_.size());
    }

    /// A number past the last material or texture means none.
    Surface& surfaceWith(std::size_t material, std::size_t texture) {
        Surface*& surface = surfaces_[{material, texture}];
        if (surface == nullptr) {
            surface = &draft_.addSurface();
            surface->colored = bool(colors_);
            if (material < materials_.size())
                surface->material = materials_[material];
            if (texture < file_.textures.size())
                surface->texture = draft_.addImage({texturePaths_[texture]}, ModelDraft::Use::texture);
        }
        return *surface;
    }

    std::vector<std::string> locateTextures() {
        std::vector<std::string> paths;
        paths.reserve(file_.textures.size());
        for (const std::string& name : file_.textures)
            paths.push_back(draft_.locate(name, folderOf(draft_.path())));
        return paths;
    }

    const ply::File& file_;
    const Element& vertices_;
    ModelDraft& draft_;
    Triple positions_;
    Triple normals_;
    Triple colors_;
    Triple uvs_;
    const Property* vertexMaterials_;
    std::vector<Material> materials_;
    std::vector<std::string> texturePaths_ = locateTextures();
    std::map<std::pair<std::size_t, std::size_t>, Surface*> surfaces_;
};

} // namespace

void readPly(std::string bytes, ModelDraft& draft) {
    const ply::File file = ply::parse(std::move(bytes), draft);
    const Element* vertices = file.element("vertex");
    if (vertices == nullptr)
        return;
    PlyReader reader(file, *vertices, draft);
    if (const Element* faces = file.element("face"))
        reader.addFaces(*faces);
    if (const Element* strips = file.element("tristrips"))
        reader.addStrips(*strips);
}

} // namespace spotlab
