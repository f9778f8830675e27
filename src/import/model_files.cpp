#include "import/model_files.h"

#include "base/files.h"
#include "base/text.h"

#include <assimp/MemoryIOWrapper.h>

namespace spotlab {

ModelFiles::ModelFiles(const std::string& path, Warnings& warnings)
    : folder_(folderOf(path)), mainName_(stemOf(path) + extensionOf(path)), warnings_(warnings) {
    contents_[resolvePath(folder_, mainName_)] = normalisedModelFile(readFile(path, assetLimit), path);
}

bool ModelFiles::Exists(const char* name) const {
    return name == mainName_ || fileExists(resolvePath(folder_, name));
}

Assimp::IOStream* ModelFiles::Open(const char* name, const char* /*mode*/) {
    const std::string path = resolvePath(folder_, name);
    const auto [entry, isNew] = contents_.try_emplace(path);
    std::optional<std::string>& bytes = entry->second;
    if (isNew) {
        try {
            bytes = normalisedModelFile(readFile(path, assetLimit), path);
        } catch (const InputError& error) {
            // After a miss Assimp tries other spellings of the name, which are not worth a warning each.
            if (warnings_.empty())
                warnings_.push_back(mainName_ + ": warning: going on without " + error.what());
        }
    }
    if (!bytes)
        return nullptr;
    return new Assimp::MemoryIOStream(reinterpret_cast<const std::uint8_t*>(bytes->data()), bytes->size());
}

void ModelFiles::Close(Assimp::IOStream* stream) {
    delete stream;
}

} // namespace spotlab
