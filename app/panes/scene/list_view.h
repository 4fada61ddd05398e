#pragma once

#include "app/panes/scene/row_layout.h"
#include "app/panes/view_state.h"

#include <QTableView>

namespace satlens {

/// Shows any of a scene's lists. Only the rows in view are made and measured.
class ListView : public QTableView {
    Q_OBJECT

public:
    explicit ListView(ViewState& viewState);

    void setPanel(ListPanel panel);
    void setMagnification(double factor);
    void setShowsResult(bool shows);
    QSize sizeHint() const override;
    /// A row that an edge of the list would cut is left out.
    std::vector<int> paintedRows() const;
    const ListModel& rows() const { return model_; }
    /// This bar replaces the usual one for a list that is longer than the model's window. It counts in rows.
    QScrollBar& fullScrollBar() { return *fullScrollBar_; }

signals:
    void jumpRequested(satlens::StepIndex step);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    RowLayout layOutRow(int row) const;
    Link linkAt(QPointF position) const;
    /// Returns the link of a word in the row, or the row's own link if `link` is empty.
    Link linkOf(int row, Link link) const;
    void jumpFrom(int row);
    /// Returns nothing for a key that does not move in a list.
    std::optional<std::size_t> rowAfter(const QKeyEvent& event) const;
    void setCurrentRow(std::size_t row);

    int heightOfRow(int row) const;
    void fitRow(int row);
    void fitVisibleRows();
    void fitScrollRange();
    void followFocus();
    void bringIntoView(std::size_t target);
    /// Puts a row of the list at the top, scrolled up by `pixels`.
    void scrollToRow(std::size_t row, int pixels = 0);
    void followScrolling();
    void updateFullScrollBar();
    int rowWidth() const;
    int leastHeight() const;

    ViewState& viewState_;
    ListModel model_;
    QScrollBar* fullScrollBar_;
    /// This index counts in the whole list, not in the model's window.
    std::size_t currentRow_ = 0;
    bool scrolling_ = false;
    bool showsResult_ = true;
    double magnification_ = 1;
};

} // namespace satlens
