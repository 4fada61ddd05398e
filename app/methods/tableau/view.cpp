#include "app/methods/tableau/view.h"

#include "core/solve/tableau/methods.h"

namespace satlens {

namespace {

std::vector<OptionWords> tableauOptionWords() {
    return {{&signedOption, Words::tr("Signed formulas"),
             Words::tr("Each line of a tableau says T or F before its formula")}};
}

QStringList tableauEffort(const Statistics& statistics) {
    return {Words::tr("%Ln line(s)", nullptr, pluralCount(statistics.work.count)),
            Words::tr("%Ln closed branch(es)", nullptr, pluralCount(statistics.conflicts))};
}

Caption explainTooLarge(const Answer& /*answer*/, const QString& refuted) {
    return {{},
            Words::tr("The formula or its tableau has more than %1 parts, which is the limit.")
                .arg(numberText(mostTableauLines)),
            Words::tr("That is not “%1”. DPLL and CDCL take far larger formulas.").arg(refuted)};
}

} // namespace

FamilyView tableauView() {
    return {
        .methods =
            {{.method = &tableauMethod,
              .title = Words::later("Tableau"),
              .summary = Words::later("Take the formula apart by α and β rules"),
              .idea = Words::later(
                  "Each branch is one way to make it true. A branch closes if it has a formula and its negation."),
              .found = Words::later("A finished branch is open"),
              .refuted = Words::later("Every branch is closed"),
              .replayed = Words::later(
                  "A checker that shares no code with the method has replayed every rule and every closing pair."),
              .scene = tableauScene,
              .effort = tableauEffort,
              .reasons = {{tableauIsTooLarge, Words::later("too large"), explainTooLarge}},
              .exercise = &tableauExerciseView}},
        .steps = {tableauStepViews},
        .options = tableauOptionWords};
}

} // namespace satlens
