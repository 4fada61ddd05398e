#pragma once

#include "app/scenes/scene_context.h"

namespace satlens {

/// Returns the pane's room with the scales that suit this picture.
Room roomFor(const Picture& picture, Room pane);

/// This is the one rule for the room of every method's pictures:
///
/// 1. Optional lists and pictures stay only if the others can spare the room.
/// 2. Each picture asks for its best form that is not too high. While they are too wide together, the one
/// that can save most takes its next form.
/// 3. Spare width goes to those that it makes larger. Pictures that cannot be whole in any form share the
/// rest by weight.
/// 4. Each picture is drawn for its room, and folds only what does not fit.
void shareRoom(Scene& scene, const Viewing& viewing);

inline bool fitsIn(QSizeF size, QSizeF capacity) {
    return size.width() <= capacity.width() && size.height() <= capacity.height();
}

/// Returns how many times larger a figure of this size could be, and still fit.
inline double zoomOf(QSizeF size, QSizeF capacity) {
    return std::min(capacity.width() / std::max(size.width(), 1.0),
                    capacity.height() / std::max(size.height(), 1.0));
}

/// Returns the largest budget from `least` to `most` that fits, or else `least`. A larger budget must not
/// need less room.
std::size_t mostThatFit(std::size_t least, std::size_t most, const std::function<bool(std::size_t)>& fits);

} // namespace satlens
