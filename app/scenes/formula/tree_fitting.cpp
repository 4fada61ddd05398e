// A step takes the plainest of these forms in which it can be read with ease, and in which its motion fits:
//
//     a tree, spread out or tight
//     finished clauses as rows
//     all that the step leaves alone as rows
//     the parts of the rule as rows too, between the connectives that move
//     the site as a row too, if the step splits it into several or drops it
//
// Any other rewrite takes place within rows only if none of these fits. The first forms are left out for
// a whole run that would outgrow them.

#include "app/scenes/formula/tree_fitting.h"

#include "app/diagram/delivery.h"
#include "app/diagram/metrics.h"
#include "app/scenes/formula/tree_forms.h"
#include "app/scenes/room_sharing.h"

namespace satlens {

namespace {

using Spared = TreeForm::Spared;

/// A zoom says how many times larger than the least legible size a tree can be drawn.
constexpr double comfortableZoom = 1.25;
constexpr double sufficientZoom = 1.11;
/// A more compact form that is not sufficient either is taken only if it makes the tree this much larger.
constexpr double leastGain = 1.06;
/// The camera may draw back by this factor unnoticed, while the lanes are in use.
constexpr double unnoticedZoom = 1.12;
constexpr std::size_t allLevels = std::numeric_limits<std::size_t>::max();

std::size_t heightOf(const Diagram& tree) {
    std::vector<std::size_t> depths(tree.nodes.size() + 1);
    for (const Diagram::Edge& edge : tree.edges) {
        depths[edge.to] = depths[edge.from] + 1;
    }
    return std::ranges::max(depths);
}

/// Returns the forms, followed by copies of them whose rows wrap at ever smaller widths.
std::vector<TreeForm> withWrappedRows(const std::vector<TreeForm>& forms) {
    std::vector<TreeForm> all = forms;
    for (const double share : {0.75, 0.47, 0.33}) {
        for (const TreeForm& form : forms) {
            if (form.rowLevels > 0 || form.isOneRow) {
                all.emplace_back(form).widestRow *= share;
            }
        }
    }
    return all;
}

class Fitter {
public:
    Fitter(const Picture& picture, QSizeF capacity) : picture_(picture), capacity_(capacity) {}

    std::optional<FittedTrees> fit() const {
        for (const std::vector<TreeForm>& forms : {preferredForms(), formsOfRows(), {oneRow()}}) {
            if (std::optional<Candidate> best = bestOf(forms)) {
                // A tree that is short only of width keeps its ranks apart.
                best->form.isLow = false;
                std::optional<Candidate> tall = ifItFits(best->form);
                return std::move(tall && tall->zoom >= best->zoom ? tall->trees : best->trees);
            }
        }
        return std::nullopt;
    }

    FittedTrees tooLarge() const {
        const TreeForm form = tight(1, Spared::Site);
        FittedTrees trees = drawnIn(form, inForm(picture_.rest, form));
        trees.fits = false;
        return trees;
    }

private:
    struct Candidate {
        TreeForm form;
        FittedTrees trees;
        double zoom;
    };

    TreeForm tight(std::size_t rowLevels, Spared spared) const {
        const double width = capacity_.width() - 2 * metrics::halo;
        return {.isNarrow = true,
                .isLow = true,
                .hasFinishedRows = true,
                .rowLevels = rowLevels,
                .spared = spared,
                .widestRow = width - metrics::stackIndent,
                .stackBottom = capacity_.height() - 2 * metrics::halo,
                .widestLine = width};
    }

    bool isShortOfRoom(Diagram LargestTrees::* tree) const {
        TreeForm whole = tight(0, Spared::Site);
        whole.hasFinishedRows = false;
        return picture_.largest &&
               zoomOf(sizeOfTree(inForm(*picture_.largest.*tree, whole)), capacity_) < comfortableZoom;
    }

    std::vector<TreeForm> formsOfTheWholeTree() const {
        const bool getsCrowded = isShortOfRoom(&LargestTrees::ofAll);
        // Where nothing is carried anywhere, a finished clause can be struck out in its row.
        std::vector forms(getsCrowded ? 2 : 3,
                          tight(0, getsCrowded && !picture_.opened ? Spared::Nothing : Spared::Site));
        forms[0].isNarrow = forms[0].isLow = false;
        forms[0].hasFinishedRows = forms[1].hasFinishedRows = getsCrowded;
        return forms;
    }

    std::vector<TreeForm> preferredForms() const {
        // A run that is short of room from its start would open and close the same subformulas again and
        // again.
        const bool keepsRows =
            (hasSite() || picture_.suitsRows) && isShortOfRoom(&LargestTrees::beforeDistribution);
        std::vector<TreeForm> forms = keepsRows ? std::vector<TreeForm>() : formsOfTheWholeTree();
        if (hasSite()) {
            forms.insert(forms.end(),
                         {tight(allLevels, Spared::Site), tight(allLevels, Spared::Connectives)});
        }
        if (picture_.suitsRows) {
            forms.insert(keepsRows ? forms.begin() : forms.end(), tight(allLevels, Spared::Nothing));
        }
        return forms;
    }

    /// A rewrite needs all of its site in one row. Any other tree keeps as many nodes as it can.
    std::vector<TreeForm> formsOfRows() const {
        std::vector forms(hasSite() ? 1 : 0, tight(allLevels, Spared::Nothing));
        const std::size_t height = hasSite() ? 0 : std::max<std::size_t>(heightOf(picture_.rest), 2);
        for (std::size_t levels = 1; levels < height; ++levels) {
            forms.push_back(tight(levels, Spared::Nothing));
        }
        return forms;
    }

    TreeForm oneRow() const {
        TreeForm form = tight(0, Spared::Nothing);
        form.widestRow = form.widestLine;
        form.isOneRow = true;
        return form;
    }

    bool hasSite() const {
        return std::ranges::any_of(picture_.pointed.nodes,
                                   [](const Diagram::Node& node) { return node.item.glows; });
    }

    /// The forms run from the plainest to the most compact.
    std::optional<Candidate> bestOf(const std::vector<TreeForm>& forms) const {
        std::optional<Candidate> best;
        for (TreeForm form : withWrappedRows(forms)) {
            std::optional<Candidate> next = ifItFits(form);
            if (!next && form.rowLevels > 0) {
                // The rows take more columns only if they must.
                form.stackBottom *= 0.7;
                next = ifItFits(form);
            }
            if (next && (!best || next->zoom >= std::min(leastGain * best->zoom, sufficientZoom))) {
                best = std::move(next);
            }
            if (best && best->zoom >= sufficientZoom) {
                break;
            }
        }
        return best;
    }

    std::optional<Candidate> ifItFits(const TreeForm& form) const {
        Diagram rest = inForm(picture_.rest, form);
        double zoom = zoomOf(sizeOfTree(rest), capacity_);
        if (zoom < 1) {
            return std::nullopt;
        }
        FittedTrees trees = drawnIn(form, std::move(rest));
        zoom = std::min({zoom, zoomOf(sizeOfTree(trees.pointed), capacity_), comfortableZoom});
        if (const std::optional<OpenedTrees>& opened = trees.opened; opened && zoom >= 1) {
            const double moving = zoomOf(
                sizeOfDelivery(measuredTree(opened->before), measuredTree(opened->after), opened->tops),
                capacity_);
            zoom = moving < 1 ? moving : std::min(zoom, unnoticedZoom * moving);
        }
        return zoom < 1 ? std::nullopt : std::optional(Candidate{form, std::move(trees), zoom});
    }

    /// `rest` is in that form already.
    FittedTrees drawnIn(const TreeForm& form, Diagram rest) const {
        FittedTrees trees{inForm(picture_.pointed, form), std::move(rest)};
        if (const std::optional<OpenedTrees>& opened = picture_.opened;
            opened && form.spared != Spared::Nothing) {
            trees.opened = {inForm(opened->before, form), inForm(opened->after, form), opened->tops};
        }
        return trees;
    }

    const Picture& picture_;
    QSizeF capacity_;
};

/// A card that is short of room draws the parts of its tree as letters, or at last keeps only the rule. The
/// line above the pictures still says what stood there before.
std::optional<FittedTrees> shortenedCard(Picture card, QSizeF capacity) {
    card.pointed = withPartsAsLetters(card.pointed);
    card.rest = withPartsAsLetters(card.rest);
    if (std::optional<FittedTrees> lettered = Fitter(card, capacity).fit()) {
        return lettered;
    }
    for (Diagram* diagram : {&card.pointed, &card.rest}) {
        diagram->nodes.clear();
        diagram->edges.clear();
        diagram->lines.pop_back();
    }
    const Fitter fitter(card, capacity);
    return fitter.fit().value_or(fitter.tooLarge());
}

} // namespace

FittedTrees fittedTrees(const Picture& picture, QSizeF capacity) {
    const Fitter fitter(picture, capacity);
    std::optional<FittedTrees> trees = fitter.fit();
    if (!trees && picture.fitting == Fitting::Card && !picture.rest.nodes.empty()) {
        trees = shortenedCard(picture, capacity);
    }
    if (!trees) {
        return fitter.tooLarge();
    }
    // A rewrite of the whole formula leaves nothing alone, so it can start from a tree and end in rows.
    if (picture.opened && !trees->opened && picture.pointed.nodes.front().item.glows) {
        const Picture alone{.id = {}, .title = {}, .pointed = picture.pointed, .rest = picture.pointed};
        trees->pointed = Fitter(alone, capacity).fit().value_or(*trees).pointed;
    }
    return std::move(*trees);
}

} // namespace satlens
