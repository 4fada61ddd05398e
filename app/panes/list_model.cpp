#include "app/panes/list_model.h"

namespace satlens {

namespace {

/// Qt counts a view's pixels in an `int`.
constexpr std::size_t mostRows = 20'000'000;
constexpr std::size_t mostCachedRows = 256;

} // namespace

void ListModel::setPanel(ListPanel panel) {
    const auto rows = static_cast<int>(std::min(panel.rowCount, mostRows));
    if (rows < rows_) {
        beginRemoveRows({}, rows, rows_ - 1);
        rows_ = rows;
        endRemoveRows();
    }
    panel_ = std::move(panel);
    cache_.clear();
    if (rows > rows_) {
        beginInsertRows({}, rows_, rows - 1);
        rows_ = rows;
        endInsertRows();
    }
    if (rows > 0) {
        emit dataChanged(index(0), index(rows - 1));
    }
}

const ListRow& ListModel::rowAt(int row) const {
    if (!cache_.contains(row)) {
        if (cache_.size() >= mostCachedRows) {
            cache_.clear();
        }
        cache_.emplace(row, panel_.row(static_cast<std::size_t>(row)));
    }
    return cache_.at(row);
}

QVariant ListModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::AccessibleTextRole)) {
        return {};
    }
    const ListRow& row = rowAt(index.row());
    return QStringList{row.lead, plainTextOf(row.text), row.note, row.detail}.join(u' ').simplified();
}

} // namespace satlens
