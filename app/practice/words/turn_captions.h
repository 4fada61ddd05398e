#pragma once

#include "app/captions/speller.h"
#include "app/captions/words.h"
#include "core/practice/practice.h"

#include <QHash>

namespace satlens {

Caption mistakeCaption(const Turn& turn, const Speller& spell);

/// This one is for a line of a derivation. The judgement's places are in `typed`.
Caption mistakeCaption(const Judgement& judgement, std::string_view typed, const Speller& spell);
/// For a move on clauses, `shown` is the caption that the demonstration has for the same step.
Caption acceptanceCaption(const Turn& turn, const Caption& shown, const Speller& spell);

struct Hint {
    QString where;
    QString rule;
    QString reason;
};

/// Says where to look or which rule to use, depending on the level of help that the turn asked for.
Caption hintCaption(const Turn& turn, const Speller& spell);

/// The sentences hold placeholders in braces, which `mistakeCaption` fills in.
struct MistakeWords {
    QString title;
    QString sentence;
    QString reason{};
};

/// The key is the name of a placeholder.
using Evidence = QHash<QString, QString>;

MistakeWords wordsFor(Mistake mistake);

} // namespace satlens
