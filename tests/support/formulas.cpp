#include "tests/support/formulas.h"

#include "core/formula/print.h"

#include <QStringList>

namespace satlens {

std::string InputGenerator::formula(std::size_t variables, std::size_t leaves) {
    constexpr std::string_view letters = "abcdefghijklmnopqrstuvwxyzABCDE";
    const auto sometimesNegated = [&](std::string text) {
        while (below(4) == 0) {
            text.insert(0, 1, '!');
        }
        return text;
    };
    std::vector<std::string> parts(leaves);
    for (std::string& part : parts) {
        part =
            sometimesNegated(std::string(1, below(12) == 0 ? "01"[below(2)] : letters.at(below(variables))));
    }
    while (parts.size() > 1) {
        const std::size_t firstBinary = indexOf(Op::Greater);
        const Op junction = below(2) == 0 ? Op::And : Op::Or;
        const Op op =
            below(2) == 0 ? junction : idAt<Op>(firstBinary + below(operatorTable().size() - firstBinary));
        const auto left = parts.begin() + static_cast<std::ptrdiff_t>(below(parts.size() - 1));
        *left = sometimesNegated('(' + *left + ' ' + std::string(operatorOf(op).ascii) + ' ' + left[1] + ')');
        parts.erase(left + 1);
    }
    return parts.front();
}

std::string InputGenerator::dimacs(std::size_t variables, std::size_t clauses) {
    std::string text = "p cnf " + std::to_string(variables) + ' ' + std::to_string(clauses) + '\n';
    for (std::size_t clause = 0; clause < clauses; ++clause) {
        for (std::size_t size = below(8) == 0 ? 1 + below(4) : 3; size > 0; --size) {
            text += below(2) == 0 ? "-" : "";
            text += std::to_string(1 + below(variables)) + ' ';
        }
        text += "0\n";
    }
    return text;
}

std::string InputGenerator::horn() {
    constexpr std::size_t hornAtoms = 6;
    const auto atom = [&] { return std::string(1, static_cast<char>('a' + below(hornAtoms))); };
    std::string text = "1";
    for (std::size_t count = 1 + below(10); count > 0; --count) {
        std::string body = below(3) == 0 ? "1" : atom();
        for (std::size_t more = below(3); more > 0 && body != "1"; --more) {
            body += " & " + atom();
        }
        const std::string head = below(6) == 0 ? "0" : atom();
        constexpr std::array forms{" & (%1 -> %2)", " & (%2 <- %1)", " & (!(%1) | %2)", " & !(%1 & !%2)",
                                   " & (%1 -> %2 & a)"};
        text += QString(forms.at(below(forms.size()))).arg(body.c_str(), head.c_str()).toStdString();
    }
    return text;
}

std::string InputGenerator::hardDimacs(std::size_t variables) {
    const std::size_t clauses = variables * 43 / 10 + 6;
    std::string text = "p cnf " + std::to_string(variables) + ' ' + std::to_string(clauses) + '\n';
    for (std::size_t literal = 1; literal <= 3 * clauses; ++literal) {
        text += below(2) == 0 ? "-" : "";
        text += std::to_string(1 + below(variables)) + (literal % 3 == 0 ? " 0\n" : " ");
    }
    return text;
}

QString truthTable(const Formula& formula, std::size_t variables) {
    QString table;
    for (std::size_t row = 0; row < std::size_t{1} << variables; ++row) {
        Assignment assignment;
        for (std::size_t index = 0; index < variables; ++index) {
            assignment.makeTrue({idAt<Variable>(index), ((row >> index) & 1U) != 0});
        }
        table += satisfies(assignment, formula) ? u'1' : u'0';
    }
    return table;
}

bool equivalent(const std::string& left, const std::string& right) {
    const Problem both =
        readProblem('(' + reprinted(left).toStdString() + ") <-> (" + reprinted(right).toStdString() + ')');
    return !truthTable(both.formula, both.symbols.size()).contains(u'0');
}

QString reprinted(const std::string& text, Notation notation) {
    const Problem problem = readProblem(text);
    return QString::fromStdString(toText(problem.toFormula(), problem.symbols, notation));
}

QString literalText(Literal literal, const Symbols& symbols) {
    return QString::fromStdString((literal.positive() ? "" : "!") + symbols.name(literal.variable()));
}

QString clausesText(const Cnf& cnf, const Symbols& symbols) {
    QStringList clauses;
    cnf.forEach([&](ClauseId, Clause clause) {
        QStringList literals;
        for (const Literal literal : clause) {
            literals << literalText(literal, symbols);
        }
        clauses << u'{' + literals.join(u',') + u'}';
    });
    return clauses.join(u' ');
}

std::string repeated(std::string_view text, std::size_t times) {
    std::string result;
    for (std::size_t count = 0; count < times; ++count) {
        result += text;
    }
    return result;
}

std::shared_ptr<Timeline> recordRun(const std::string& text, const Options& options, std::size_t byteBudget) {
    auto timeline =
        std::make_shared<Timeline>(std::make_shared<const Problem>(readProblem(text)), options, byteBudget);
    record(*timeline);
    return timeline;
}

Diagnostic refusalOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const Refusal& refusal) {
        return refusal.diagnostic();
    }
    qFatal("expected a refusal");
}

std::string samples::backwardChain(std::size_t length) {
    std::string text;
    for (std::size_t link = 0; link < length; ++link) {
        text += "(x" + std::to_string(link + 1) + " & hub -> x" + std::to_string(link) + ") & ";
    }
    return text + "hub & x" + std::to_string(length);
}

std::string samples::queens(std::size_t size) {
    return "n = [1.." + std::to_string(size) +
           "]\nforall i in n: exists j in n: queen(i, j)\n"
           "forall i, j, k in n where j < k: !(queen(i, j) & queen(i, k)) & !(queen(j, i) & queen(k, i))\n"
           "forall i, j, k, l in n where i < k & (k - i == l - j | k - i == j - l): !(queen(i, j) & queen(k, l))";
}

std::string samples::pigeonhole(std::size_t holes) {
    const auto sits = [&](std::size_t pigeon, std::size_t hole) {
        return std::to_string(pigeon * holes + hole + 1);
    };
    std::string clauses;
    for (std::size_t pigeon = 0; pigeon <= holes; ++pigeon) {
        for (std::size_t hole = 0; hole < holes; ++hole) {
            clauses += sits(pigeon, hole) + ' ';
        }
        clauses += "0\n";
        for (std::size_t pair = 0; pair < pigeon * holes; ++pair) {
            clauses += '-' + sits(pigeon, pair % holes) + " -" + sits(pair / holes, pair % holes) + " 0\n";
        }
    }
    return "p cnf " + sits(holes, holes - 1) + ' ' + std::to_string(std::ranges::count(clauses, '\n')) +
           '\n' + clauses;
}

} // namespace satlens
