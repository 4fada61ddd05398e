#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace satlens {

/// A name or keyword as it stands in the text, and what it comes to.
struct Word {
    /// In bytes of the text.
    std::size_t length;
    std::string name;
};

/// The word at the start of `text`, in plain, Unicode or LaTeX spelling: `p_{12}`, `p₁`, `\varphi`,
/// `\mathit{wet}`. Primes belong to it only if `withPrimes`.
std::optional<Word> wordAt(std::string_view text, bool withPrimes);

bool isPrime(char32_t code);
/// Whether `text` starts with a combining bar, as in p̄.
bool startsWithOverline(std::string_view text);

} // namespace satlens
