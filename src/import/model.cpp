#include "import/model.h"

#include "base/files.h"
#include "base/text.h"
#include "import/readers.h"

#include <fmt/format.h>

#include <algorithm>

namespace spotlab {
namespace {

struct Format {
    std::string_view extensions;
    std::string_view name;
    void (*read)(std::string, ModelDraft&) = nullptr;
};

// clang-format off
const std::vector<Format> formats{
    {".obj", "OBJ", readObj}, {".ply", "PLY", readPly}, {".stl", "STL", readStl}, {".off .coff .noff", "OFF", readOff},
    {".gltf .glb .vrm", "glTF", readGltf},
    // Those that are only named:
    {".dae .zae", "COLLADA (DAE)"}, {".fbx", "FBX"}, {".3ds", "3DS"}, {".3mf", "3MF"}, {".amf", "AMF"},
    {".usd .usda .usdc .usdz", "USD"}, {".abc", "Alembic"}, {".x3d .x3db .x3dv", "X3D"}, {".wrl .vrml", "VRML"},
    {".blend", "Blender"}, {".max .ase", "3ds Max"}, {".ma .mb", "Maya"}, {".c4d", "Cinema 4D"}, {".skp", "SketchUp"},
    {".3dm", "Rhino"}, {".lwo .lws", "LightWave"}, {".ztl .zpr", "ZBrush"}, {".ac", "AC3D"}, {".ms3d", "MilkShape"},
    {".step .stp", "STEP"}, {".iges .igs", "IGES"}, {".ifc", "IFC"}, {".dxf", "DXF"}, {".dwg", "DWG"},
    {".sldprt .sldasm", "SolidWorks"}, {".f3d", "Fusion"}, {".fcstd", "FreeCAD"}, {".scad", "OpenSCAD"},
    {".x", "DirectX"}, {".md2", "MD2"}, {".md3", "MD3"}, {".md5mesh", "MD5"}, {".vox", "MagicaVoxel"},
    {".drc", "Draco"}, {".vtk .vtp .vtu", "VTK"}, {".pcd .xyz .pts .las .laz .e57", "Point cloud"}};
// clang-format on

const Format* formatOf(const std::string& path) {
    const std::string extension = extensionOf(path);
    for (const Format& format : formats) {
        const std::vector<std::string_view> own = split(format.extensions, ' ');
        if (std::find(own.begin(), own.end(), extension) != own.end())
            return &format;
    }
    return nullptr;
}

} // namespace

bool isModelFile(const std::string& path) {
    return formatOf(path) != nullptr;
}

void readModel(ModelDraft& draft) {
    const std::string& path = draft.path();
    const Format* format = formatOf(path);
    if (format == nullptr)
        throw InputError(path, "a model must be an .obj, .ply, .stl, .off, .gltf or .glb file");
    if (format->read == nullptr)
        throw InputError(path,
                         fmt::format("{} files are not read; spotlab reads {}. Export the model as GLB or "
                                     "OBJ, from the program that made it or from Blender or MeshLab",
                                     format->name, modelFormatNames));
    std::string bytes = readFile(path, assetLimit);
    if (bytes.empty())
        throw InputError(path, "this file is empty, so it has no triangles");
    if (startsWith(bytes, "version https://git-lfs"))
        throw InputError(path,
                         "this is only a Git LFS pointer to the model; `git lfs pull` fetches the model");
    format->read(std::move(bytes), draft);
}

Model loadModel(const std::string& path, Warnings& warnings, Progress& progress) {
    ImageStore images;
    ModelDraft draft(path, images, warnings, progress);
    readModel(draft);
    return draft.finish();
}

} // namespace spotlab
