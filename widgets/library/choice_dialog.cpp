#include "widgets/library/choice_dialog.h"

#include "widgets/common/elements.h"

#include <QListWidget>

namespace meno {
namespace {

std::set<int> keysChosenIn(const QListWidget &list)
{
    std::set<int> keys;
    for (int row = 0; row < list.count(); ++row) {
        const QListWidgetItem *item = list.item(row);
        if (item->isSelected() || item->checkState() == Qt::Checked)
            keys.insert(item->data(Qt::UserRole).toInt());
    }
    return keys;
}

} // namespace

ChoiceDialog::ChoiceDialog(const QString &question, const QString &verb, const std::vector<Option> &options,
                           Count count, QWidget *parent)
    : QDialog(parent)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(verb);
    resize(480, 380);

    auto *list = new QListWidget;
    list->setAccessibleName(question);
    list->setWordWrap(true);
    list->setSpacing(2);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setSelectionMode(count == Count::One ? QListWidget::SingleSelection : QListWidget::NoSelection);
    for (const Option &option : options) {
        auto *item = new QListWidgetItem(option.name + u'\n' + option.sentence, list);
        item->setData(Qt::UserRole, option.key);
        if (count == Count::Some)
            item->setCheckState(option.ticked ? Qt::Checked : Qt::Unchecked);
    }

    QPushButton *confirm = button(verb, "confirm", "primary");
    QPushButton *cancel = button(tr("Cancel"), "cancel");
    confirm->setDefault(true);
    setLayout(column({paragraph(question), {list, 1}, row({Stretch(), cancel, confirm})}, 10, 14));

    const auto refresh = [=] {
        const auto number = std::ssize(keysChosenIn(*list));
        confirm->setEnabled(number > 0 && (count == Count::One || number < list->count()));
    };
    refresh();
    connect(list, &QListWidget::itemChanged, this, refresh);
    connect(list, &QListWidget::itemSelectionChanged, this, refresh);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(confirm, &QPushButton::clicked, this, &QDialog::accept);
    connect(this, &QDialog::accepted, this, [this, list] { Q_EMIT chosen(keysChosenIn(*list)); });
}

} // namespace meno
