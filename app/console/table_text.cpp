#include "app/console/table_text.h"

#include "app/captions/words.h"
#include "app/console/latex_letters.h"
#include "core/formula/print.h"

namespace satlens {

namespace {

struct Format {
    std::string_view name;
    Notation notation;
    std::string_view lineStart;
    std::string_view separator;
    std::string_view lineEnd;
    /// If set, cells are padded to the width of their titles.
    bool aligned;
};

// Markdown takes the Unicode symbols because | would end a cell. No title can hold a quote.
constexpr std::array formats{
    Format{"text", Notation::Ascii, "", "  ", "", true},
    Format{"unicode", Notation::Unicode, "", "  ", "", true},
    Format{"csv", Notation::Ascii, "", ",", "", false},
    Format{"markdown", Notation::Unicode, "| ", " | ", " |", false},
    Format{"latex", Notation::Latex, "", " & ", " \\\\", false},
};

class TablePrinter {
public:
    TablePrinter(const TruthTable& table, const Symbols& symbols, const Listing& listing,
                 const Format& format, std::ostream& out)
        : out_(out), table_(table), format_(format), computed_(computedColumns(table, listing)) {
        definitions_ =
            format.notation == Notation::Latex ? latexLetterDefinitions(symbols).toStdString() : "";
        for (const Variable variable : table.columns()) {
            addTitle(
                pieceText(Piece::Atom, {.op = Op::Variable, .variable = variable}, symbols, format.notation));
        }
        for (const std::size_t instruction : computed_) {
            addTitle(toText(table.formula(), table.machine().program()[instruction].node, symbols,
                            format.notation));
        }
    }

    void printHead() const {
        if (format_.name == "latex") {
            const std::string variables(table_.columns().size(), 'c');
            out_ << definitions_ << "\\begin{tabular}{" << variables << '|'
                 << std::string(computed_.size(), 'c') << "}\n";
        }
        printLineOf([&](std::size_t column) { return titles_[column]; });
        if (format_.name == "latex") {
            out_ << "\\hline\n";
        } else if (format_.name == "markdown") {
            printLineOf([](std::size_t) { return ":-:"; });
        }
    }

    void printRows(std::span<const Row> rows) const {
        for (const std::vector<bool>& cells : cellsOf(table_, computed_, rows)) {
            printRow(cells);
        }
    }

    void printRow(const std::vector<bool>& cells) const {
        printLineOf([&](std::size_t column) {
            // The digit stands under the middle of its title.
            const std::size_t width = format_.aligned ? widths_[column] : 1;
            std::string cell(column + 1 == cells.size() ? (width + 1) / 2 : width, ' ');
            cell[(width - 1) / 2] = cells[column] ? '1' : '0';
            return cell;
        });
    }

    void printFoot() const { out_ << (format_.name == "latex" ? "\\end{tabular}\n" : ""); }

private:
    void addTitle(const std::string& title) {
        QString text = fromUtf8(title);
        widths_.push_back(static_cast<std::size_t>(text.size()));
        if (format_.name == "markdown") {
            text.replace(u'_', "\\_");
        } else if (format_.name == "csv" && text.contains(u',')) {
            text = u'"' + text + u'"';
        }
        titles_.push_back((format_.name == "latex" ? u'$' + text + u'$' : text).toStdString());
    }

    template <class Cell>
    void printLineOf(Cell cell) const {
        std::string line(format_.lineStart);
        for (std::size_t column = 0; column < titles_.size(); ++column) {
            line += cell(column);
            line += column + 1 < titles_.size() ? format_.separator : format_.lineEnd;
        }
        out_ << line << '\n';
    }

    std::ostream& out_;
    const TruthTable& table_;
    const Format& format_;
    std::vector<std::size_t> computed_;
    std::string definitions_;
    std::vector<std::string> titles_;
    std::vector<std::size_t> widths_;
};

} // namespace

bool writeTable(std::ostream& out, const TruthTable& table, const Symbols& symbols, const Listing& listing,
                const RowCounts& rowCounts, std::string_view formatName, Budget& budget,
                std::uint64_t mostRows) {
    const TablePrinter printer(table, symbols, listing,
                               *std::ranges::find(formats, formatName, &Format::name), out);
    printer.printHead();
    constexpr std::uint64_t rowsAtATime = 4096;
    const std::uint64_t end = std::min(listedCount(table, listing, &rowCounts), mostRows);
    for (std::uint64_t position = 0; position < end && out; position += rowsAtATime) {
        const std::vector<Row> rows =
            listedRows(table, listing, &rowCounts, position, std::min(rowsAtATime, end - position));
        for (std::span rest(rows); !rest.empty();) {
            if (budget.spent()) {
                return false;
            }
            const std::size_t count = std::min(StackMachine::rowsAtOnce, rest.size());
            printer.printRows(rest.first(count));
            rest = rest.subspan(count);
        }
    }
    printer.printFoot();
    return true;
}

} // namespace satlens
