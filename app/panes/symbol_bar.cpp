#include "app/panes/symbol_bar.h"

#include "app/captions/words.h"

#include <QBoxLayout>
#include <QToolButton>

namespace satlens {

SymbolBar::SymbolBar() {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(2);
    setNotation(Notation::Unicode);
}

void SymbolBar::setNotation(Notation notation) {
    qDeleteAll(findChildren<QToolButton*>());
    const auto add = [this](const QString& symbol, const QString& typed, const QString& meaning, bool infix) {
        auto* button = new QToolButton;
        button->setObjectName("symbol" + typed);
        button->setProperty("role", "symbol");
        button->setText(QString(symbol).replace(u'&', "&&"));
        button->setAccessibleName(meaning);
        button->setToolTip("<nobr>" + Words::tr("%1; or type %2").arg(meaning, typed).toHtmlEscaped() +
                           "</nobr>");
        // The cursor stays in the editor.
        button->setFocusPolicy(Qt::NoFocus);
        connect(button, &QToolButton::clicked, this, [=, this] {
            emit symbolChosen(infix ? u' ' + symbol + u' ' : symbol + (symbol.back().isLetter() ? " " : ""));
        });
        layout()->addWidget(button);
    };
    const std::initializer_list<std::pair<Op, QString>> connectives{{Op::Not, Words::tr("not")},
                                                                    {Op::And, Words::tr("and")},
                                                                    {Op::Or, Words::tr("or")},
                                                                    {Op::Implies, Words::tr("implies")},
                                                                    {Op::Iff, Words::tr("if and only if")},
                                                                    {Op::Xor, Words::tr("exclusive or")},
                                                                    {Op::Forall, Words::tr("for all")},
                                                                    {Op::Exists, Words::tr("there is")},
                                                                    {Op::True, Words::tr("true")},
                                                                    {Op::False, Words::tr("false")}};
    for (const auto& [op, meaning] : connectives) {
        add(fromUtf8(symbolOf(op, notation)), fromUtf8(symbolOf(op, Notation::Ascii)), meaning,
            operatorOf(op).arity == 2);
    }
    add(notation == Notation::Ascii ? "|=" : "⊨", "|=", Words::tr("the premises entail"), true);
}

} // namespace satlens
