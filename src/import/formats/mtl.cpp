#include "import/formats/mtl.h"

#include "base/files.h"
#include "base/text.h"
#include "import/baking.h"
#include "import/formats/line_reader.h"
#include "import/readers.h"

#include <fmt/format.h>

namespace spotlab {
namespace {

std::string_view unquoted(std::string_view name) {
    return name.size() > 1 && name.front() == '"' && name.back() == '"' ? name.substr(1, name.size() - 2)
                                                                        : name;
}

/// The file that the rest of a line names. Whether a "#" starts a comment shows only by which file exists.
std::string locateFile(std::string_view written, const std::string& folder, ModelDraft& draft) {
    for (const std::string_view name :
         {written, withoutComment(written), trimmed(written.substr(0, written.find('#')))}) {
        if (std::string path = draft.locate(unquoted(name), folder); fileExists(path))
            return path;
    }
    return draft.locate(unquoted(withoutComment(written)), folder);
}

/// One number is a grey.
std::optional<glm::vec3> readColor(LineReader& line) {
    const bool xyz = lowercase(line.peek()) == "xyz";
    if (xyz)
        line.word();
    const std::optional<double> first = line.number();
    const double second = line.number().value_or(first.value_or(0));
    const glm::vec3 color(first.value_or(0), second, line.number().value_or(first.value_or(0)));
    if (!first || !std::isfinite(color.r + color.g + color.b)) {
        line.warn("this colour is left out: it must be one number or three, as Kd 1 0.5 0");
        return std::nullopt;
    }
    const glm::mat3 rgbFromXyz(3.2406F, -0.9689F, 0.0557F, -1.5372F, 1.8758F, -0.2040F, -0.4986F, 0.0415F,
                               1.0570F);
    return xyz ? rgbFromXyz * color : color;
}

/// Up to three numbers, of which the third is for solid textures.
void readPair(LineReader& line, glm::vec2& pair) {
    for (int i = 0; i < 3; ++i) {
        if (const std::optional<double> value = line.number(); value && i < 2)
            pair[i] = float(*value);
    }
}

std::optional<MtlMap> readMap(LineReader& line, const std::string& folder, ModelDraft& draft) {
    static const std::set<std::string> withOneWord{"-blendu", "-blendv",     "-bm",      "-boost",  "-cc",
                                                   "-clamp",  "-colorspace", "-imfchan", "-texres", "-type"};
    MtlMap map;
    while (true) {
        const std::string option = lowercase(line.peek());
        if (option == "-s" || option == "-o" || option == "-t" || option == "-mm") {
            line.word();
            glm::vec2 unused(0);
            readPair(line, option == "-s" ? map.scale : option == "-o" ? map.offset : unused);
        } else if (withOneWord.count(option) != 0) {
            line.word();
            if (lowercase(line.word()) == "on" && option == "-clamp")
                map.image.wrap = clamping;
        } else {
            break;
        }
    }
    const std::string_view name = line.rest();
    if (name.empty() || startsWith(name, "# "))
        return std::nullopt;
    map.image.name = locateFile(name, folder, draft);
    return map;
}

void readStatement(const std::string& keyword, LineReader& line, MtlMaterial& material,
                   const std::string& folder, ModelDraft& draft) {
    if (keyword == "ka") {
        material.ambient = readColor(line);
    } else if (keyword == "kd") {
        material.diffuse = readColor(line);
    } else if (keyword == "ks") {
        material.specular = readColor(line);
    } else if (keyword == "ke") {
        material.emission = readColor(line);
    } else if (keyword == "ns") {
        material.shininess = float(line.number().value_or(0));
    } else if (keyword == "illum") {
        material.highlight = line.number().value_or(2) >= 2;
    } else if (keyword == "map_kd") {
        material.diffuseMap = readMap(line, folder, draft);
    } else if (keyword == "map_ke") {
        material.emissionMap = readMap(line, folder, draft);
    } else if (startsWith(keyword, "map_") || keyword == "bump" || keyword == "norm" || keyword == "disp" ||
               keyword == "decal" || keyword == "refl") {
        readMap(line, folder, draft); // not shown, but it is one of the model's files
    }
}

/// Splits a list of libraries. If any name ends in ".mtl" they all do, and they may have spaces.
std::vector<std::string> libraryNames(std::string_view list) {
    const bool haveExtensions = contains(lowercase(list), ".mtl");
    std::vector<std::string> names;
    bool complete = true;
    std::string spaced(list);
    std::replace(spaced.begin(), spaced.end(), '\t', ' ');
    for (const std::string_view word : split(spaced, ' ')) {
        if (complete && word.empty())
            continue;
        if (complete && word.front() == '#')
            break;
        if (complete)
            names.emplace_back(word);
        else
            names.back() += " " + std::string(word);
        complete = !haveExtensions || contains(lowercase(word), ".mtl");
    }
    return names;
}

} // namespace

void MtlLibraries::read(std::string_view names) {
    const std::string folder = folderOf(draft_.path());
    if (const std::string whole = locateFile(names, folder, draft_); fileExists(whole)) {
        readLibrary(whole);
        return;
    }
    for (const std::string& name : libraryNames(withoutComment(names))) {
        const std::string path = locateFile(name, folder, draft_);
        readLibrary(path);
        if (fileExists(path))
            continue;
        // The two files may have been renamed together.
        if (const std::string own = draft_.locate(stemOf(draft_.path()) + ".mtl", folder); fileExists(own))
            readLibrary(own);
    }
}

void MtlLibraries::readLibrary(const std::string& path) {
    if (!paths_.insert(path).second)
        return;
    std::string text;
    try {
        text = decodeText(readFile(path, assetLimit));
    } catch (const InputError& error) {
        draft_.warnGoingOnWithout("the materials of", error);
    }
    const std::string folder = folderOf(path);
    std::map<std::string, MtlMaterial> own;
    MtlMaterial* current = nullptr;
    for (LineReader line(text, path, draft_); line.nextLine();) {
        const std::string keyword = lowercase(line.word());
        if (keyword == "newmtl") {
            const std::string name(line.rest());
            current = &own[name];
            fullNames_.emplace(withoutComment(name), name);
        } else if (current != nullptr) {
            readStatement(keyword, line, *current, folder, draft_);
        }
    }
    materials_.merge(own); // an earlier library wins
}

const MtlMaterial* MtlLibraries::find(std::string_view name) const {
    if (const auto exact = materials_.find(std::string(name)); exact != materials_.end())
        return &exact->second;
    const std::string bare(withoutComment(name));
    if (const auto plain = materials_.find(bare); plain != materials_.end())
        return &plain->second;
    const auto full = fullNames_.find(bare);
    return full == fullNames_.end() ? nullptr : &materials_.at(full->second);
}

MtlMap MtlLibraries::apply(std::string_view name, Surface& surface) {
    const MtlMaterial* own = find(name);
    if (own == nullptr) {
        if (!materials_.empty() && !name.empty())
            draft_.warn(fileNameOf(draft_.path()),
                        fmt::format("no library defines the material {}", inQuotes(name)));
        return {};
    }
    MtlMap texture = own->diffuseMap.value_or(MtlMap());
    if (own->diffuseMap)
        surface.texture = draft_.addImage(texture.image, ModelDraft::Use::texture);
    if (!own->ambient && !own->diffuse && !own->specular && !own->emission)
        return texture;

    const glm::vec3 black(0);
    Material material{own->ambient.value_or(black), own->diffuse.value_or(Material().diffuse),
                      own->highlight ? own->specular.value_or(black) : black, own->emission.value_or(black),
                      own->shininess};
    if (own->diffuseMap && material.diffuse == black) // Maya's way to say that the map alone gives the colour
        material.diffuse = surface.texture ? glm::vec3(1) : Material().diffuse;
    surface.material = withinRange(material);
    const auto addEmission = [&](ModelDraft::Use use) {
        return draft_.addImage(own->emissionMap->image, use);
    };
    return own->emissionMap && setEmissionMap(surface, true, addEmission) ? *own->emissionMap : texture;
}

} // namespace spotlab
