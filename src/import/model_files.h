#pragma once

#include "base/error.h"

#include <assimp/IOSystem.hpp>

#include <exception>
#include <map>
#include <optional>
#include <string>

namespace spotlab {

/// Assimp's way to a model's files. It reads them as the rest of spotlab does (any encoding, backslashes,
/// size limits, built-in files), each once however often Assimp opens it.
class ModelFiles : public Assimp::IOSystem {
public:
    /// Reads the model's main file, or throws InputError.
    ModelFiles(const std::string& path, Warnings& warnings);

    /// What to ask Assimp to open.
    [[nodiscard]] const std::string& mainName() const { return mainName_; }

    bool Exists(const char* name) const override;
    [[nodiscard]] char getOsSeparator() const override { return '/'; }
    Assimp::IOStream* Open(const char* name, const char* mode) override;
    void Close(Assimp::IOStream* stream) override;

private:
    std::string folder_;
    std::string mainName_;
    Warnings& warnings_;
    std::map<std::string, std::optional<std::string>> contents_; ///< by path; nothing if it is unreadable
};

/// The bytes of one of a model's files in the form that Assimp reads rightly. Text is decoded, and an OBJ
/// or MTL file gets its keywords in their usual case. Throws InputError, with the line, for faults that
/// Assimp would misread in silence, report with no line, or take all memory over.
std::string normalisedModelFile(std::string bytes, const std::string& path);

} // namespace spotlab
