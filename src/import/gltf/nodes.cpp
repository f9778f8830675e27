#include "import/gltf/primitive.h"
#include "import/readers.h"

namespace spotlab {
namespace gltf {
namespace {

struct PlacedNode {
    Json node;
    glm::dmat4 modelFromNode;
    bool visible;
    std::size_t depth;
};

glm::dmat4 parentFromNode(const Json& node) {
    const std::vector<Json> numbers = node["matrix"].items();
    if (numbers.size() != 16)
        return transformOf(node["translation"].vector(glm::dvec4(0)), node["rotation"].vector({0, 0, 0, 1}),
                           node["scale"].vector(glm::dvec4(1)));
    glm::dmat4 matrix(1);
    for (int i = 0; i < 16; ++i)
        matrix[i / 4][i % 4] = numbers[std::size_t(i)].number(0);
    return matrix;
}

class SceneReader {
public:
    explicit SceneReader(Asset& asset) : asset_(asset), nodes_(asset.root()["nodes"].items()) {}

    void read() {
        const Json root = asset_.root();
        if (nodes_.empty()) { // a library of meshes
            for (const Json& mesh : root["meshes"].items())
                addMesh(mesh, {});
        }
        const std::vector<Json> scenes = root["scenes"].items();
        std::vector<Json> tops = scenes.empty() ? parentless() : std::vector<Json>();
        if (!scenes.empty())
            tops = nodesIn((root["scene"] ? asset_.get("scenes", root["scene"]) : scenes[0])["nodes"]);
        const std::vector<PlacedNode> placed = descendantsOf(tops);
        for (std::size_t i = 0; i < placed.size(); ++i) {
            if (placed[i].visible)
                addNode(placed[i]);
            asset_.draft().reportProgress(float(i + 1) / float(placed.size()));
        }
    }

private:
    [[nodiscard]] std::vector<Json> nodesIn(const Json& references) const {
        std::vector<Json> nodes = references.items();
        for (Json& node : nodes)
            node = asset_.get("nodes", node);
        return nodes;
    }

    [[nodiscard]] std::vector<Json> parentless() const {
        std::set<std::string> children;
        for (const Json& node : nodes_) {
            for (const Json& child : nodesIn(node["children"]))
                children.insert(child.place());
        }
        std::vector<Json> tops;
        std::copy_if(nodes_.begin(), nodes_.end(), std::back_inserter(tops),
                     [&](const Json& node) { return children.count(node.place()) == 0; });
        return tops;
    }

    /// `tops` and all below them, each parent before its children.
    [[nodiscard]] std::vector<PlacedNode> descendantsOf(const std::vector<Json>& tops) const {
        // A node should have one parent. Some files share nodes all the same, which can multiply without end.
        const std::size_t maxPlaces = nodes_.size() + 100'000;
        std::vector<PlacedNode> placed;
        const auto place = [&](const Json& node, const PlacedNode& parent) {
            if (parent.depth >= nodes_.size() || placed.size() >= maxPlaces)
                node.fail("is its own descendant, or has far too many parents");
            const bool visible =
                parent.visible && node.extension("KHR_node_visibility")["visible"].flag(true);
            placed.push_back({node, parent.modelFromNode * parentFromNode(node), visible, parent.depth + 1});
        };
        for (const Json& top : tops)
            place(top, {top, glm::dmat4(1), true, 0});
        for (std::size_t next = 0; next < placed.size();) {
            // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): `placed` grows, and so moves
            const PlacedNode parent = placed[next++];
            for (const Json& child : nodesIn(parent.node["children"]))
                place(child, parent);
        }
        return placed;
    }

    /// The skin as its joints stand, with no animation.
    std::vector<glm::dmat4> jointsOf(const Json& skin) {
        if (modelFromJoint_.empty()) {
            for (const PlacedNode& placed : descendantsOf(parentless()))
                modelFromJoint_.emplace(placed.node.place(), placed.modelFromNode);
        }
        const Accessor inverseBinds(asset_, skin["inverseBindMatrices"]);
        std::vector<glm::dmat4> joints;
        for (const Json& joint : nodesIn(skin["joints"])) {
            const auto found = modelFromJoint_.find(joint.place());
            if (found == modelFromJoint_.end())
                joint.fail("is its own descendant");
            const std::size_t i = joints.size();
            glm::dmat4 jointFromMesh(1);
            if (i < inverseBinds.count())
                jointFromMesh = {inverseBinds.at(i, 0), inverseBinds.at(i, 4), inverseBinds.at(i, 8),
                                 inverseBinds.at(i, 12)};
            joints.push_back(found->second * jointFromMesh);
        }
        return joints;
    }

    void addNode(const PlacedNode& placed) {
        const Json& node = placed.node;
        Placement placement;
        placement.modelFromNode = placed.modelFromNode;
        if (asset_.isVersion1()) {
            for (const Json& reference : node["meshes"].items())
                addMesh(asset_.get("meshes", reference), placement);
        }
        if (!node["mesh"])
            return;
        const Json mesh = asset_.get("meshes", node["mesh"]);
        for (const Json& weight : (node["weights"] ? node : mesh)["weights"].items())
            placement.morphWeights.push_back(weight.number(0));
        if (node["skin"])
            placement.joints = jointsOf(asset_.get("skins", node["skin"]));
        const Json instances = node.extension("EXT_mesh_gpu_instancing")["attributes"];
        placement.translations = {asset_, instances["TRANSLATION"]};
        placement.rotations = {asset_, instances["ROTATION"]};
        placement.scales = {asset_, instances["SCALE"]};
        addMesh(mesh, placement);
    }

    void addMesh(const Json& mesh, const Placement& placement) {
        for (const Json& primitive : mesh["primitives"].items()) {
            const Json material = primitive["material"];
            const std::string key = material ? asset_.get("materials", material).place() : "";
            if (looks_.count(key) == 0)
                looks_.emplace(key, lookOf(asset_, material));
            addPrimitive(asset_, primitive, looks_.at(key), placement);
        }
    }

    Asset& asset_;
    std::vector<Json> nodes_;
    std::map<std::string, Look> looks_;                ///< by the material's place in the JSON
    std::map<std::string, glm::dmat4> modelFromJoint_; ///< by the node's
};

} // namespace
} // namespace gltf

void readGltf(std::string bytes, ModelDraft& draft) {
    gltf::Asset asset(std::move(bytes), draft);
    gltf::SceneReader(asset).read();
}

} // namespace spotlab
