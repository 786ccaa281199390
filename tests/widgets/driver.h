#pragma once

#include "app/gui/main_window.h"
#include "tests/support/fixtures.h"
#include "widgets/common/message_bar.h"
#include "widgets/common/painting.h"

#include <QAbstractButton>
#include <QAbstractItemModelTester>
#include <QAbstractItemView>
#include <QDockWidget>
#include <QLabel>
#include <QPainter>
#include <QTreeView>

namespace meno::test {

/// The real main window, with every model under Qt's model tester. Set MENO_SCREENSHOTS to a folder to get pictures.
class Driver : public MainWindow
{
public:
    Driver()
    {
        for (QAbstractItemModel *model : findChildren<QAbstractItemModel *>()) {
            // QTreeWidget's own model fails the tester as soon as it has both children and columns.
            if (!model->inherits("QTreeModel"))
                new QAbstractItemModelTester(model, &m_testers);
        }
        resize(1280, 720);
        show();
        activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(this));
    }

    template <typename Widget>
    Widget *find(const char *name = nullptr) const
    {
        // Where a class has several widgets, the one without a name is the usual one.
        Widget *found = findChild<Widget *>(QString(name ? name : ""));
        return found || name ? found : findChild<Widget *>();
    }

    void settle()
    {
        QCoreApplication::processEvents();
        QTRY_VERIFY_WITH_TIMEOUT(!workbench().activity(), 120'000);
    }

    void open(const QString &path)
    {
        workbench().open(path);
        settle();
    }

    void click(QAbstractButton *button)
    {
        QVERIFY(button && button->isVisible() && button->isEnabled());
        QTest::mouseClick(button, Qt::LeftButton);
        settle();
    }

    void click(const char *name) { click(find<QAbstractButton>(name)); }

    void click(QAbstractItemView *view, const QModelIndex &index)
    {
        view->scrollTo(index);
        QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->visualRect(index).center());
        settle();
    }

    QModelIndex rowOf(const QString &conceptName) const
    {
        const QAbstractItemModel *concepts = find<QTreeView>("concepts")->model();
        return concepts->match(concepts->index(0, 0), Qt::DisplayRole, conceptName, 1, Qt::MatchExactly).value(0);
    }

    QString textOf(const char *label) const { return find<QLabel>(label)->text(); }
    QString messages() const { return find<MessageBar>()->text(); }
    const Library &library() { return workbench().state().library; }
    QString sessionPath() { return QString::fromStdString(workbench().session().path()); }

    void showConcepts() { find<QDockWidget>("library")->show(); }

    void photograph(const QString &name, QWidget *subject = nullptr)
    {
        if (const QString folder = qEnvironmentVariable("MENO_SCREENSHOTS"); !folder.isEmpty()) {
            QTest::qWait(page() == Page::Discover ? 3500 : 200); // For the facts to be played in.
            QVERIFY((subject ? subject : this)->grab().save(folder + '/' + name + ".png"));
        }
    }

private:
    QObject m_testers;
};

inline QImage imageOf(const Painting &painting, QSize size = {300, 200})
{
    QImage image(size, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painting(painter, size, {});
    return image;
}

} // namespace meno::test
