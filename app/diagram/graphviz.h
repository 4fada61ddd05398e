#pragma once

#include <QPointF>
#include <QSizeF>

#include <memory>
#include <optional>
#include <vector>

namespace satlens {

/// All that Graphviz gets to see of a diagram: sizes and edges, and no text.
struct Skeleton {
    std::vector<QSizeF> sizes;
    std::vector<std::pair<std::size_t, std::size_t>> edges;
    double spacing = 0;

    bool operator==(const Skeleton&) const = default;
};

/// The centre of each node, with y growing downwards.
using Layout = std::vector<QPointF>;

/// Graphviz is not thread-safe: use this from one thread only, and only one of it at a time.
class Graphviz {
public:
    Graphviz();
    ~Graphviz();
    Graphviz(const Graphviz&) = delete;
    Graphviz& operator=(const Graphviz&) = delete;

    /// Empty if the `dot` plugin is missing.
    std::optional<Layout> layOut(const Skeleton& skeleton);

private:
    struct Context;
    std::unique_ptr<Context> context_;
};

} // namespace satlens
