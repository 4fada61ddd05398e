#pragma once

#include "core/formula/ids.h"

#include <vector>

namespace satlens {

/// The lines of a tableau are numbered as they are written.
enum class TableauLineId : std::uint32_t {};

/// People count lines from 1.
constexpr std::size_t lineNumber(TableauLineId line) {
    return indexOf(line) + 1;
}

/// This says that a subformula has a value. Without signs, a false one is written as its negation.
struct SignedNode {
    NodeId node;
    bool value;
};

struct TableauLine {
    SignedNode formula;
    /// The first line names itself for both of these.
    TableauLineId above;
    TableauLineId source;
    /// The lines that one use of a rule adds all name the first of them.
    TableauLineId firstOfRule;
};

/// The two lines are the same if that is a constant with the wrong value.
struct TableauClosure {
    TableauLineId leaf;
    TableauLineId first;
    TableauLineId second;
};

/// This is a tableau as it stands on paper, and all that its builder and its checker have in common.
struct TableauProof {
    std::vector<TableauLine> lines;
    std::vector<TableauClosure> closures;

    const TableauLine& operator[](TableauLineId line) const { return lines[indexOf(line)]; }
};

} // namespace satlens
