#pragma once

#include "app/scenes/scene.h"

#include <QAbstractListModel>

namespace satlens {

/// A scene's list as a Qt model. It keeps the few rows that the view has asked for.
class ListModel : public QAbstractListModel {
    Q_OBJECT

public:
    using QAbstractListModel::QAbstractListModel;

    void setPanel(ListPanel panel);
    const ListPanel& panel() const { return panel_; }
    const ListRow& rowAt(int row) const;

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : rows_; }
    QVariant data(const QModelIndex& index, int role) const override;

private:
    ListPanel panel_{{}, {}, ListPanel::Style::Scrolling, 0, {}};
    int rows_ = 0;
    mutable std::map<int, ListRow> cache_;
};

} // namespace satlens
