#include "widgets/vessels/stage_grid.h"

#include "core/explain/translation.h"
#include "widgets/common/elements.h"
#include "widgets/common/picture_view.h"

#include <QFontDatabase>
#include <QPainter>
#include <QPlainTextEdit>
#include <QSvgRenderer>

namespace meno {
namespace {

constexpr int columns = 3;
constexpr int stageCount = 5;

Painting paintingOfSvg(const QByteArray &svg)
{
    return [renderer = std::make_shared<QSvgRenderer>(svg)](QPainter &painter, QSize size, const QPalette &) {
        QRectF area({}, renderer->viewBoxF().size().scaled(size, Qt::KeepAspectRatio));
        area.moveCenter(QRectF({}, size).center());
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        renderer->render(&painter, area);
    };
}

} // namespace

QPlainTextEdit *prologView(const char *name, const QString &title)
{
    auto *view = new QPlainTextEdit;
    view->setObjectName(name);
    view->setAccessibleName(title);
    view->setReadOnly(true);
    view->setLineWrapMode(QPlainTextEdit::NoWrap);
    view->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    return view;
}

StageGrid::StageGrid(QWidget *parent) : QWidget(parent), m_facts(prologView("vesselFacts", tr("The facts")))
{
    auto *grid = new QGridLayout(this);
    grid->setContentsMargins({});
    const auto place = [grid](int index, QLabel *title, QWidget *content) {
        content->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        grid->addLayout(column({title, {content, 1}}, 3), index / columns, index % columns);
        grid->setColumnStretch(index % columns, 1);
        grid->setRowStretch(index / columns, 1);
    };
    for (int index = 0; index < stageCount; ++index) {
        m_titles << label({}, "faint");
        m_views << new PictureView({});
        place(index, m_titles.back(), framed(column({m_views.back()}, 0, 6), "card"));
    }
    place(stageCount, label(tr("The facts"), "faint"), framed(column({m_facts}, 0, 6), "card"));
}

void StageGrid::present(const std::vector<vessels::StagePicture> &stages, const QString &facts)
{
    for (int index = 0; index < stageCount; ++index) {
        const bool isThere = index < std::ssize(stages);
        m_titles[index]->setText(isThere ? translated(stages[index].title) : QString());
        m_views[index]->setAccessibleName(m_titles[index]->text());
        m_views[index]->setPainting(isThere ? paintingOfSvg(stages[index].svg) : Painting());
    }
    m_facts->setPlainText(facts);
}

} // namespace meno
