#include "app/practice/exercise_scenes.h"
#include "app/practice/words/exercise_words.h"
#include "app/practice/words/turn_captions.h"
#include "app/scenes/formula/formula_picture.h"

namespace satlens {

namespace {

constexpr std::size_t mostNodesInALine = 56;

/// Returns what the student needs to know about the starting state beyond the topic's general task.
QString situationOf(const Practice& practice, const Speller& spell) {
    const Exercise& start = *practice.stateAfter(0);
    if (const auto* table = std::get_if<TableExercise>(&start);
        table != nullptr && table->rows().count < table->table()->rowCount()) {
        return Words::tr("These are the rows %1 to %2 of %3.")
            .arg(numberText(table->rows().first + 1), numberText(table->rows().first + table->rows().count),
                 numberText(table->table()->rowCount()));
    }
    const Transcript* transcript = transcriptOf(start);
    QStringList sentences;
    if (practice.isNegated()) {
        sentences << Words::tr("To prove the formula, you work on its negation.");
    }
    if (transcript != nullptr && transcript->latest().is<ConflictStep>()) {
        sentences << Words::tr("The search has just met a conflict in clause %1.")
                         .arg(spell.name(transcript->latest().get<ConflictStep>().clause));
    }
    return sentences.join(u' ');
}

Caption openingCaption(const Practice& practice, const Speller& spell) {
    if (practice.topic() == Topic::Tseitin || practice.topic() == Topic::Resolution) {
        return {Words::tr("Your turn."), wordsFor(practice.topic()).task, situationOf(practice, spell)};
    }
    const QString keys =
        practice.topic() == Topic::Table
            ? Words::tr("A click or the arrow keys choose a cell.")
            : Words::tr(
                  "A click or the arrow keys choose a place, and a digit presses the button with that number.");
    return {Words::tr("Your turn."), wordsFor(practice.topic()).task,
            (situationOf(practice, spell) + u' ' + keys).trimmed()};
}

Caption captionOf(const Practice& practice, std::size_t turns, const Caption& shown, const Speller& spell) {
    if (turns == 0) {
        return isFinished(*practice.stateAfter(0))
                   ? Caption{Words::tr("Done."), Words::tr("Nothing is left to do here."), {}}
                   : openingCaption(practice, spell);
    }
    const Turn& turn = practice.turns()[turns - 1];
    if (turn.entry.kind == EntryKind::Undo) {
        return {Words::tr("Undone."), Words::tr("You are back where you were before that move."), {}};
    }
    if (!turn.isMove()) {
        return hintCaption(turn, spell);
    }
    Caption caption = turn.advances() ? acceptanceCaption(turn, shown, spell) : mistakeCaption(turn, spell);
    // A method's own exercise does not know that it works on a negation.
    if (const auto* claim = std::get_if<ClaimMove>(&turn.entry.move);
        claim != nullptr && turn.advances() && practice.isNegated() && ownerOf(practice.topic()) != nullptr) {
        caption.reason = claim->claim == Claim::Unsatisfiable
                             ? Words::tr("The negation has no model, so the formula is valid.")
                             : Words::tr("The negation has a model, so the formula is not valid.");
    }
    return caption;
}

RichText lineOf(const RewritingExercise& exercise, const Speller& spell) {
    const Formula& formula = exercise.formula();
    RichText text = formulaText(
        formula, excerptAround(formula, formula.root(), formula.root(), mostNodesInALine), {}, spell);
    // The links are removed, since a click on a line should go to its turn and not pick a node.
    std::ranges::for_each(text, [](Span& span) { span.link = {}; });
    return text;
}

ListRow rowOf(const Turn& turn, bool isUndone, const Speller& spell) {
    // A line that could not be read, for instance, is refused but is no mistake.
    const bool isMistake = turn.judgement.mistake && isCounted(*turn.judgement.mistake);
    ListRow row;
    const auto* rewriting = std::get_if<RewritingExercise>(turn.after.get());
    const auto* encoding = std::get_if<TseitinExercise>(turn.after.get());

    if (rewriting != nullptr && turn.advances() && !std::holds_alternative<ClaimMove>(turn.entry.move)) {
        row.text = lineOf(*rewriting, spell);
        row.detail = ruleText(turn.judgement);
    } else if (encoding != nullptr && turn.advances()) {
        const TseitinExercise::Definition& definition = encoding->done().back();
        QStringList clauses;
        definition.clauses.forEach(
            [&](ClauseId, Clause clause) { clauses << spell(clause).replace(u' ', u'\u00A0'); });
        appendWords(row.text, clauses.join(",\u00A0\u00A0 "));
        row.detail = definition.name ? definitionText(definition, spell) : Words::tr("The whole formula");
    } else {
        const Tone tone = turn.advances() ? Tone::Plain : Tone::Muted;
        appendWords(row.text, turnText(turn, spell), isMistake ? Tone::False : tone);
    }
    if (isUndone) {
        std::ranges::for_each(row.text, [](Span& span) { span.tone = Tone::Muted; });
        row.note = Words::tr("undone");
    } else if (turn.isMove()) {
        row.note = turn.advances() ? "✓" : Words::tr("refused");
        row.note = isMistake ? "✗" : row.note;
        row.note = turn.entry.kind == EntryKind::AskMove ? Words::tr("shown") : row.note;
    }
    return row;
}

/// An undo has no row of its own. It marks the move that it has taken back.
ListPanel workList(const Practice& practice, std::size_t turns, const Speller& spell) {
    std::vector<std::size_t> positions{0};
    for (std::size_t position = 1; position <= practice.turns().size(); ++position) {
        if (practice.turns()[position - 1].entry.kind != EntryKind::Undo) {
            positions.push_back(position);
        }
    }
    // After an undo, the current row is that of the move whose result is shown again.
    std::size_t current = turns;
    if (turns > 0 && practice.turns()[turns - 1].entry.kind == EntryKind::Undo) {
        current = *std::ranges::find(positions, practice.stateAfter(turns),
                                     [&](std::size_t position) { return practice.stateAfter(position); });
    }
    std::vector<bool> undone = practice.undoneAmong(turns);
    undone.resize(practice.turns().size());
    const auto row = [&practice, positions, undone, current, spell](std::size_t line) {
        const std::size_t position = positions[line];
        ListRow result;
        if (position > 0) {
            result = rowOf(practice.turns()[position - 1], undone[position - 1], spell);
            result.lead = QString::number(line);
        } else if (const auto* rewriting = std::get_if<RewritingExercise>(practice.stateAfter(0).get())) {
            result.text = lineOf(*rewriting, spell);
        } else {
            appendWords(result.text, Words::tr("start"), Tone::Muted);
        }
        result.current = position == current;
        result.jump = position;
        return result;
    };
    return {"work",
            Words::tr("Your work"),
            ListPanel::Style::Scrolling,
            positions.size(),
            row,
            static_cast<std::size_t>(std::ranges::find(positions, current) - positions.begin()),
            QString::number(positions.size()),
            4,
            15};
}

ListPanel mistakeList(const WorkSummary& summary) {
    std::vector<std::pair<Mistake, std::size_t>> counts(summary.mistakes.begin(), summary.mistakes.end());
    std::ranges::stable_sort(counts, std::greater(), &std::pair<Mistake, std::size_t>::second);
    const auto row = [counts](std::size_t line) {
        ListRow result{.text = {}, .lead = numberText(counts[line].second) + u'×'};
        appendWords(result.text, wordsFor(counts[line].first).title);
        return result;
    };
    return {"mistakes",
            Words::tr("To look at again"),
            ListPanel::Style::Scrolling,
            counts.size(),
            row,
            {},
            numberText(counts.front().second) + u'×',
            3,
            15};
}

void addSummary(Scene& scene, const WorkSummary& summary) {
    Diagram::Node banner{{.key = keyOf(KeyFamily::Summary),
                          .shape = Shape::Banner,
                          .label = Words::tr("Finished"),
                          .tone = Tone::Accent}};
    for (const QString& line : summaryLines(summary)) {
        banner.rows.push_back({.key = keyOf(KeyFamily::SummaryRow, banner.rows.size()),
                               .shape = Shape::CardRow,
                               .label = line});
    }
    std::erase_if(scene.pictures, [](const Picture& picture) { return !picture.isChief; });
    std::ranges::for_each(scene.pictures, [](Picture& picture) { picture.weight = 2; });
    scene.pictures.push_back(
        {"summary", Words::tr("Summary"), {}, {.nodes = {std::move(banner)}, .leastScale = 0.4}, 1});
    scene.views.clear();
    if (!summary.mistakes.empty()) {
        scene.lists.insert(scene.lists.begin(), mistakeList(summary));
    }
}

} // namespace

std::vector<Scene> scenesOfTurn(const Practice& practice, std::size_t turns, bool moving,
                                const Viewpoint& view) {
    const Exercise& after = *practice.stateAfter(turns);
    const Turn* move =
        turns > 0 && practice.turns()[turns - 1].advances() ? &practice.turns()[turns - 1] : nullptr;
    std::vector<Scene> scenes = scenesBetween(moving && move != nullptr ? *move->before : after, after,
                                              move ? move->judgement.law : std::nullopt, view);
    Scene& last = scenes.back();
    last.caption = captionOf(practice, turns, last.caption, view.spell);
    // A truth table already shows the work done on it, and needs the room that the list would take.
    if (!last.table || turns < practice.turns().size()) {
        last.lists.push_back(workList(practice, turns, view.spell));
    }
    if (isFinished(after)) {
        addSummary(last, practice.summary(turns));
    }
    return scenes;
}

} // namespace satlens
