#include "app/captions/narrator.h"
#include "app/captions/parse_captions.h"
#include "app/captions/words.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json.h"
#include "core/formula/traversal.h"
#include "core/rewrite/tseitin.h"

#include <iostream>

namespace satlens {

namespace {

constexpr std::array<std::string_view, stageCount> stageNames{
    "parse", "eliminate", "de-morgan", "double-negation", "distribute", "simplify", "tseitin", "solve"};

std::string_view kindOf(const Step& step) {
    constexpr std::array causes{"decide", "flip", "propagate", "pure"};
    constexpr std::array actions{"begin", "operand", "open", "push", "pop", "close", "postfix"};
    return std::visit(Overloaded{
                          [&](const ParseStep& parse) { return actions.at(indexOf(parse.action)); },
                          [](const EncodeStep&) { return "encode"; },
                          [](const NameStep&) { return "name"; },
                          [](const DemandStep&) { return "demand"; },
                          [](const TableStep&) { return "table"; },
                          [](const EvaluateStep&) { return "evaluate"; },
                          [](const ReadStep&) { return "tree"; },
                          [](const NegateStep&) { return "negate"; },
                          [](const RewriteStep&) { return "rewrite"; },
                          [](const StartStep&) { return "start"; },
                          [&](const AssignStep& assign) { return causes.at(indexOf(assign.cause)); },
                          [](const ConflictStep&) { return "conflict"; },
                          [](const BacktrackStep&) { return "backtrack"; },
                          [](const VerdictStep&) { return "verdict"; },
                      },
                      step);
}

/// Prints each step as it comes, so that a run of any length needs no memory for its steps.
class Tracer : public RunObserver {
public:
    Tracer(const Job& job, bool json)
        : problem_(*job.problem), json_(json), narrator_(problem_, job.options, Notation::Unicode) {}

    void clausesReady(std::shared_ptr<const Cnf> cnf) override { cnf_ = std::move(cnf); }
    void answerReady(const Answer& answer) override { answer_ = answer; }

    void record(const Step& step) override {
        if (stageOf(step) != Stage::Solve) {
            history().advance(step);
        }
        const Caption caption = narrator_.caption(step, cnf_.get(), answer_);
        if (json_) {
            JsonObject object;
            object.number("step", index_)
                .text("stage", stageNames.at(indexOf(stageOf(step))))
                .text("kind", kindOf(step));
            addFields(step, object);
            std::cout << object.text("text", (caption.headline() + u' ' + caption.reason).toStdString()).str()
                      << '\n';
        } else {
            printWords(step, caption);
        }
        ++index_;
        if (!std::cout) {
            finishOutput();
        }
    }

private:
    FormulaHistory& history() { return narrator_.history(); }
    std::string formulaText(Notation notation) {
        return toText(history().formula(), problem_.symbols, notation);
    }

    void printWords(const Step& step, const Caption& caption) {
        constexpr int numberWidth = 5;
        constexpr std::size_t mostNodes = 200;
        const QString indent(numberWidth + 2, u' ');
        printLine(QString::number(index_).rightJustified(numberWidth) + "  " + caption.headline());
        printLine(indent + caption.reason);
        const auto printClauses = [&](const Cnf& cnf, ClauseId first) {
            cnf.forEach([&](ClauseId id, Clause clause) {
                printLine(indent + clauseTag(idAt<ClauseId>(indexOf(first) + indexOf(id))) + "  " +
                          narrator_.spell()(clause));
            });
        };
        if (const auto* naming = std::get_if<NameStep>(&step)) {
            printClauses(definition(*naming), naming->firstClause);
        } else if (std::holds_alternative<StartStep>(step)) {
            printClauses(*cnf_, {});
        } else if (stageOf(step) < Stage::Tseitin && !std::holds_alternative<ParseStep>(step) &&
                   countNodes(history().formula(), history().formula().root(), mostNodes) < mostNodes) {
            printLine(indent + fromUtf8(formulaText(Notation::Unicode)));
            if (std::holds_alternative<ReadStep>(step)) {
                printLine(indent +
                          fromUtf8(prefixForm(history().formula(), problem_.symbols, Notation::Unicode)));
            }
        }
    }

    Cnf definition(const NameStep& step) {
        return history().before([&](const Formula& formula) { return definitionOf(formula, step); });
    }

    void addParseFields(const ParseStep& step, JsonObject& object) const {
        if (step.action != ParseAction::Begin) {
            const Position position = positionOf(problem_.text, step.token.begin);
            object
                .text("token",
                      tokenLabel(step, problem_, Speller(problem_.symbols, Notation::Ascii)).toStdString())
                .number("line", position.line)
                .number("column", position.column);
        }
    }

    void addVerdictFields(JsonObject& object) const {
        object.text("verdict", verdictName(answer_.verdict))
            .text("result", conclusionName(answer_.conclusion()));
        if (answer_.verdict == Verdict::Satisfiable) {
            object.raw("model", modelJson(answer_.model, problem_.symbols));
        }
        if (answer_.census) {
            object.number("models", answer_.census->rowsThatAre(true));
        }
    }

    void addFields(const Step& step, JsonObject& object) {
        const Symbols& symbols = problem_.symbols;
        std::visit(
            Overloaded{
                [&](const RewriteStep& rewrite) {
                    object.text("rule", ruleInfo(rewrite.rule).name)
                        .text("formula", formulaText(Notation::Ascii));
                },
                [&](const StartStep&) { object.raw("clauses", clausesJson(*cnf_)); },
                [&](const AssignStep& assign) {
                    object.text("literal", literalName(assign.literal, symbols))
                        .number("level", assign.level);
                    if (assign.cause == Cause::Unit) {
                        object.number("clause", clauseNumber(assign.reason));
                    }
                },
                [&](const ConflictStep& conflict) { object.number("clause", clauseNumber(conflict.clause)); },
                [&](const BacktrackStep& backtrack) { object.number("level", backtrack.level); },
                [&](const VerdictStep&) { addVerdictFields(object); },
                [&](const ParseStep& parse) { addParseFields(parse, object); },
                [&](const ReadStep&) {
                    object.text("formula", formulaText(Notation::Ascii))
                        .text("prefix", prefixForm(history().formula(), symbols));
                },
                [&](const NegateStep&) { object.text("formula", formulaText(Notation::Ascii)); },
                [&](const EncodeStep& counts) {
                    object.number("distribute", counts.byDistribution).number("tseitin", counts.byTseitin);
                },
                [&](const NameStep& naming) {
                    object.text("name", symbols.name(naming.name))
                        .raw("clauses", clausesJson(definition(naming)));
                },
                [&](const DemandStep& demand) {
                    object.text("literal", literalName(demand.literal, symbols));
                },
                [&](const TableStep&) {
                    object.number("rows", narrator_.table()->rowCount())
                        .raw("row", modelJson(narrator_.table()->assignmentOf(narrator_.row()), symbols));
                },
                [&](const EvaluateStep& evaluate) {
                    object.flag("value", narrator_.rowValues()[evaluate.instruction]);
                },
            },
            step);
    }

    std::string clausesJson(const Cnf& cnf) const {
        std::string json;
        cnf.forEach([&](ClauseId, Clause clause) {
            json += json.empty() ? "" : ",";
            json += clauseJson(clause, problem_.symbols);
        });
        return '[' + json + ']';
    }

    const Problem& problem_;
    bool json_;
    Narrator narrator_;
    std::shared_ptr<const Cnf> cnf_;
    Answer answer_;
    StepIndex index_ = 0;
};

} // namespace

int traceCommand(const Invocation& invocation) {
    const Job job = loadJob(invocation);
    Tracer tracer(job, invocation.json);
    run(*job.problem, job.options, &tracer);
    return 0;
}

} // namespace satlens
