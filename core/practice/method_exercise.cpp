#include "core/practice/method_exercise.h"

#include "core/method/method.h"

namespace satlens {

namespace {

std::size_t ownMistakesOf(Method method) {
    return method->exercise ? method->exercise->mistakes.size() : 0;
}

} // namespace

Mistake mistakeOf(MethodMistake own) {
    std::size_t number = mistakeCount + own.index;
    for (const Method method : methodTable()) {
        if (method == own.method) {
            break;
        }
        number += ownMistakesOf(method);
    }
    return idAt<Mistake>(number);
}

std::optional<MethodMistake> ownerOf(Mistake mistake) {
    for (std::size_t first = mistakeCount; const Method method : methodTable()) {
        if (indexOf(mistake) >= first && indexOf(mistake) < first + ownMistakesOf(method)) {
            return MethodMistake{method, indexOf(mistake) - first};
        }
        first += ownMistakesOf(method);
    }
    return std::nullopt;
}

} // namespace satlens
