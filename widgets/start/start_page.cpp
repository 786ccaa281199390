#include "widgets/start/start_page.h"

#include "widgets/blocks/blocks_page.h"
#include "widgets/common/elements.h"
#include "widgets/common/theme.h"
#include "widgets/editor/new_scene_dialog.h"
#include "widgets/workbench/recent_sessions.h"

#include <QDateTime>
#include <QFileInfo>
#include <QListWidget>

namespace meno {
namespace {

QLabel *iconLabel(const char *name, int size)
{
    QLabel *result = label();
    result->setPixmap(icon(name).pixmap(QSize(size, size), result->devicePixelRatioF(), QIcon::Normal, QIcon::On));
    return result;
}

} // namespace

StartPage::StartPage(Workbench &workbench, QWidget *parent) : QWidget(parent), m_workbench(workbench)
{
    QLayout *brand = row(
        {iconLabel("meno", 56),
         {column(
              {label(u"Meno"_qs, "brand"),
               paragraph(
                   tr("Discover the concepts in your data, teach one from a single example, or learn rules from many."),
                   "faint")},
              0),
          1}},
        16);
    QLayout *examples = row({exampleCard("office.yaml", "robot", tr("An office floor"),
                                         tr("Watch a robot explore it, and find out what a room is.")),
                             exampleCard("reading_room.pl", "discover", tr("A reading room"),
                                         tr("Watch tables and chairs emerge from legs, boards and seats.")),
                             exampleCard("cafe.pl", "search", tr("A café"),
                                         tr("Open it after the reading room, to see the same concepts recognised.")),
                             exampleCard("ell.pl", "teach", tr("An L of blocks"),
                                         tr("Teach a shape from one example by answering a few questions.")),
                             exampleCard("divert.pl", "teach", tr("Diverting beds"),
                                         tr("Teach a hospital's procedure from one case of it.")),
                             exampleCard("parcels.pl", "rules", tr("Risky parcels"),
                                         tr("Learn rules from examples and counter-examples."))},
                            12);
    QLayout *own = row({{column({label(tr("Your own data"), "strong"), {makeDropZone(), 1}}), 1},
                        {column({label(tr("Recent sessions"), "strong"), {makeRecent(), 1}}), 1}},
                       12);

    QPushButton *lessons = button(tr("Or see how it works, in the lessons"), "showLessons", "link");
    connect(lessons, &QPushButton::clicked, this, &StartPage::lessonsRequested);
    QLayout *invitation = row({label(tr("Try an example"), "strong"), Stretch(), lessons});

    QFrame *content = framed(column({brand, column({invitation, examples}), own}, 30), "");
    content->setMaximumSize(1060, 560);
    setLayout(column({scrolling(framed(row({Stretch(), {content, 20}, Stretch()}, 0, 20), "panel"))}));
}

QWidget *StartPage::exampleCard(const char *file, const char *iconName, const QString &title, const QString &text)
{
    QPushButton *card = button({}, file, "card");
    card->setAccessibleName(title);
    card->setAccessibleDescription(text);
    card->setCursor(Qt::PointingHandCursor);
    card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    card->setMinimumHeight(10 * fontMetrics().height());
    card->setLayout(
        column({iconLabel(iconName, 28), label(title, "strong"), paragraph(text, "faint"), Stretch()}, 6, 14));
    connect(card, &QPushButton::clicked, this,
            [this, path = u":/examples/"_qs + QLatin1String(file)] { m_workbench.open(path); });
    return card;
}

QWidget *StartPage::makeDropZone()
{
    QPushButton *open = button(tr("Open a File…"), "openFile", "primary");
    connect(open, &QPushButton::clicked, this, &StartPage::openRequested);
    QPushButton *draw = button(tr("Draw a Scene…"), "drawScene");
    connect(draw, &QPushButton::clicked, this, [this] { (new NewSceneDialog(m_workbench, window()))->open(); });
    QPushButton *build = button(tr("Build with Blocks"), "buildBlocks");
    connect(build, &QPushButton::clicked, this, [this] { BlocksPage::startBuilding(m_workbench); });
    QLabel *hint = paragraph(
        tr("Drop facts, molecules, a map, an example, a task or a session here.\nEvery step is saved as you go."),
        "faint");
    hint->setAlignment(Qt::AlignCenter);
    return framed(column({Stretch(), hint, row({Stretch(), open, draw, build, Stretch()}), Stretch()}, 12, 16),
                  "dropZone");
}

QWidget *StartPage::makeRecent()
{
    m_recent = new QListWidget;
    m_recent->setAccessibleName(tr("Recent sessions"));
    m_recent->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_recent->setSpacing(2);
    const auto open = [this](const QListWidgetItem *item) { m_workbench.open(item->data(Qt::UserRole).toString()); };
    connect(m_recent, &QListWidget::itemClicked, this, open);
    connect(m_recent, &QListWidget::itemActivated, this, open);
    return framed(column({m_recent}, 0, 8), "card");
}

void StartPage::showEvent(QShowEvent * /*event*/)
{
    m_recent->clear();
    for (const QString &path : recentSessions()) {
        const QFileInfo file(path);
        auto *item = new QListWidgetItem(icon("open"), file.completeBaseName(), m_recent);
        item->setData(Qt::UserRole, path);
        item->setToolTip(plainTip(path + u'\n' + locale().toString(file.lastModified(), QLocale::ShortFormat)));
    }
    if (m_recent->count() == 0)
        (new QListWidgetItem(tr("None yet."), m_recent))->setFlags(Qt::NoItemFlags);
}

} // namespace meno
