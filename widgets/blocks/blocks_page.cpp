#include "widgets/blocks/blocks_page.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "sessions/scene_edits.h"
#include "widgets/blocks/block_canvas.h"
#include "widgets/blocks/parse_panel.h"
#include "widgets/common/elements.h"
#include "widgets/common/exporting.h"
#include "widgets/common/theme.h"
#include "widgets/realising/realise_dialog.h"

#include <QActionGroup>
#include <QComboBox>
#include <QFileInfo>
#include <QPainter>
#include <QSplitter>
#include <QToolBar>
#include <QToolButton>

namespace meno {
namespace {

bool isOfBlocks(const SceneRecord &record)
{
    return record.input->scene.domain == blocks::domain;
}

QIcon swatch(blocks::Colour colour)
{
    QPixmap pixmap(72, 72);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    BlockPainter({0, 0.1, 0}, {1, 1, 1}, pixmap.rect()).paintCubes(painter, {{{}, 0, colour}});
    return pixmap;
}

} // namespace

BlocksPage::BlocksPage(Workbench &workbench, Selection &selection, QWidget *parent)
    : QStackedWidget(parent), m_workbench(workbench), m_selection(selection),
      m_scenes(chooser("blockScenes", tr("Structure"))), m_canvas(new BlockCanvas), m_parses(new ParsePanel(workbench)),
      m_buildKnown(button(tr("Build a Known Shape…"), "buildKnown", "quiet"))
{
    QPushButton *start = button(tr("Start Building"), "startBuilding", "primary");
    QPushButton *open = button(tr("Open a Minecraft File…"), "openBlocks");
    connect(start, &QPushButton::clicked, this, [this] { startBuilding(m_workbench); });
    connect(open, &QPushButton::clicked, this, &BlocksPage::openRequested);
    addWidget(emptyState(tr("Teach a shape by building it"),
                         tr("Build one example from blocks and answer a few questions. "
                            "Meno then knows the shape in any size, and can use it as a part of the next."),
                         {start, open}));

    QLabel *hint = paragraph(tr("Click to add a block, drag for a line, right-click to remove.  "
                                "Keys: the arrows and Page Up or Down move, with Shift they build; Space adds."),
                             "faint");
    hint->setAlignment(Qt::AlignCenter);
    auto *halves = new QSplitter;
    halves->addWidget(framed(column({{m_canvas, 1}, hint}, 0, 10)));
    halves->addWidget(framed(column({{m_parses, 1}}, 14, 16)));
    halves->setChildrenCollapsible(false);
    halves->setStretchFactor(0, 1);
    halves->setSizes({860, 340});
    addWidget(framed(column({makeBar(), {halves, 1}}, 0)));

    connect(m_canvas, &BlockCanvas::edited, this, [this](const blocks::Structure &blocks) {
        m_workbench.apply([&](const State &) { return rebuild(m_scene, blocks); });
    });
    connect(m_buildKnown, &QPushButton::clicked, this, [this] {
        const int latest = blocks::Inspector(m_workbench.state().library).shapes().back()->id;
        (new RealiseDialog(m_workbench, latest, window()))->open();
    });
    connect(m_parses, &ParsePanel::parseChosen, m_canvas, &BlockCanvas::showParse);
    connect(m_scenes, &QComboBox::activated, this, [this] { m_selection.showScene(m_scenes->currentData().toInt()); });
    connect(&workbench, &Workbench::sessionReplaced, this, [this] { m_scene = {}; });
    connect(&workbench, &Workbench::changed, this, &BlocksPage::refresh);
    connect(&selection, &Selection::sceneChanged, this, &BlocksPage::refresh);
}

void BlocksPage::startBuilding(Workbench &workbench)
{
    workbench.makeScene(
        [name = freeSceneName(workbench.state(), "blocks", "xml")](const Work &) { return blockInput({}, name); });
}

QToolBar *BlocksPage::makeBar()
{
    QToolBar *bar = pageBar();
    bar->setIconSize({20, 20});
    bar->addWidget(m_scenes);
    bar->addAction(tr("New"), this, [this] { startBuilding(m_workbench); })->setToolTip(tr("Start on an empty board"));
    bar->addAction(tr("Export…"), this, &BlocksPage::save)->setToolTip(tr("Write these blocks as a Minecraft file"));
    bar->addSeparator();
    addTools(bar);
    bar->addSeparator();
    addColours(bar);
    bar->addSeparator();
    bindKey(bar->addAction(icon("turn_left"), tr("Turn left"), this, [this] { m_canvas->turnView(1); }), Qt::Key_Q);
    bindKey(bar->addAction(icon("turn_right"), tr("Turn right"), this, [this] { m_canvas->turnView(-1); }), Qt::Key_E);
    bar->addWidget(barGap());
    bar->addWidget(m_buildKnown);
    return bar;
}

void BlocksPage::addTools(QToolBar *bar)
{
    using enum BlockCanvas::Tool;
    auto *group = new QActionGroup(this);
    for (const auto &[tool, name, text, key] :
         {std::tuple(Add, "add_block", tr("Add"), Qt::Key_A), std::tuple(Remove, "erase", tr("Remove"), Qt::Key_R),
          std::tuple(Paint, "paint", tr("Paint"), Qt::Key_P)}) {
        QAction *action = bar->addAction(icon(name), text, this, [this, chosen = tool] { m_canvas->setTool(chosen); });
        qobject_cast<QToolButton *>(bar->widgetForAction(action))->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        group->addAction(action)->setCheckable(true);
        action->setChecked(tool == Add);
        bindKey(action, key);
    }
}

void BlocksPage::addColours(QToolBar *bar)
{
    const QStringList names{tr("Red"), tr("Orange"), tr("Yellow"), tr("Green"), tr("Blue"), tr("Purple")};
    auto *group = new QActionGroup(this);
    for (const int index : indices(names.size())) {
        const auto colour = blocks::Colour(index);
        QAction *action =
            bar->addAction(swatch(colour), names[index], this, [=, this] { m_canvas->setColour(colour); });
        group->addAction(action)->setCheckable(true);
        action->setChecked(colour == blocks::Colour::Blue);
        bindKey(action, Qt::Key_1 + index);
    }
}

/// The key works on the board only, so that a name can be typed beside it.
void BlocksPage::bindKey(QAction *action, const QKeySequence &key)
{
    action->setShortcut(key);
    action->setShortcutContext(Qt::WidgetShortcut);
    action->setToolTip(tr("%1 (%2)").arg(action->text(), key.toString(QKeySequence::NativeText)));
    m_canvas->addAction(action);
}

void BlocksPage::showEvent(QShowEvent * /*event*/)
{
    refresh();
    m_canvas->setFocus();
}

void BlocksPage::refresh()
{
    if (!isVisible())
        return;
    const State &state = m_workbench.state();
    const std::vector<SceneRecord> scenes = filtered(state.scenes, isOfBlocks);
    setCurrentIndex(scenes.empty() ? 0 : 1);
    if (scenes.empty()) {
        m_scene = {};
        return;
    }
    const SceneRecord *chosen = m_selection.scene();
    const SceneRecord before = std::exchange(m_scene, chosen && isOfBlocks(*chosen) ? *chosen : scenes.back());
    m_scenes->clear();
    for (const SceneRecord &scene : scenes)
        m_scenes->addItem(toQString(scene.input->scene.name), scene.id);
    m_scenes->setCurrentIndex(m_scenes->findData(m_scene.id));
    m_buildKnown->setEnabled(!blocks::Inspector(state.library).shapes().empty());

    if (before.input != m_scene.input)
        m_canvas->setBlocks(blocks::blocksOf(m_scene.input->scene), before.id != m_scene.id);
    if (before.id != m_scene.id)
        m_canvas->setFocus();
    if (std::exchange(m_library, state.library) != state.library || before.input != m_scene.input)
        m_parses->inspect(m_scene.input);
}

void BlocksPage::save()
{
    const QString name = QFileInfo(toQString(m_scene.input->scene.name)).baseName() + u".xml"_qs;
    if (const QString path = Exporting::askWhereToSave(this, tr("Export Blocks"), tr("Minecraft blocks (*.xml)"), name);
        !path.isEmpty())
        m_workbench.exportBlocks(m_scene.input->scene, path);
}

} // namespace meno
