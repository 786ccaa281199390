#include "widgets/common/theme.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QSvgRenderer>

namespace meno {
namespace {

QByteArray resource(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

class InkIconEngine : public QIconEngine
{
public:
    explicit InkIconEngine(QByteArray svg) : m_svg(std::move(svg)) {}

    QIconEngine *clone() const override { return new InkIconEngine(m_svg); }

    void paint(QPainter *painter, const QRect &area, QIcon::Mode mode, QIcon::State state) override
    {
        const Theme theme = Theme::current();
        const QColor colour = mode == QIcon::Disabled ? mixed(theme.paper, theme.ink, 0.3)
                              : state == QIcon::On    ? theme.accent
                                                      : mixed(theme.paper, theme.ink, 0.8);
        QSvgRenderer(QByteArray(m_svg).replace("currentColor", colour.name().toLatin1())).render(painter, area);
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap result(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        paint(&painter, result.rect(), mode, state);
        return result;
    }

private:
    QByteArray m_svg;
};

} // namespace

QColor mixed(const QColor &from, const QColor &to, double share)
{
    const auto blend = [share](int a, int b) { return qRound(a + (b - a) * share); };
    return {blend(from.red(), to.red()), blend(from.green(), to.green()), blend(from.blue(), to.blue())};
}

Theme Theme::current()
{
    const QColor paper = QApplication::palette().color(QPalette::Base);
    const QColor ink = QApplication::palette().color(QPalette::Text);
    const bool isDark = paper.lightness() < ink.lightness();
    const QColor accent = isDark ? QColor(0x7a, 0xa7, 0xff) : QColor(0x25, 0x63, 0xd9);
    const QColor slate = mixed(ink, accent, 0.3);
    return {.paper = paper,
            .panel = mixed(paper, slate, 0.035),
            .ink = ink,
            .faint = mixed(paper, slate, 0.64),
            .line = mixed(paper, slate, 0.12),
            .accent = accent,
            .tint = mixed(paper, accent, isDark ? 0.24 : 0.12),
            .glow = mixed(paper, QColor(0xff, 0xc2, 0x4b), isDark ? 0.3 : 0.45),
            .wrong = isDark ? QColor(0xff, 0x9a, 0x55) : QColor(0xb8, 0x3c, 0x00),
            .isDark = isDark};
}

QString Theme::styleSheet() const
{
    const std::initializer_list<std::pair<const char *, QColor>> colours{
        {"$paper", paper},
        {"$panel", panel},
        {"$ink", ink},
        {"$faint", faint},
        {"$line", line},
        {"$accent", accent},
        {"$tint", tint},
        {"$glow", glow},
        {"$wrong", wrong},
        {"$onAccent", isDark ? Qt::black : Qt::white},
        {"$border", mixed(line, ink, 0.12)},
        {"$hover", mixed(panel, ink, 0.05)},
        {"$alarm", mixed(paper, QColor(0xe0, 0x3a, 0x2f), 0.18)}};
    QByteArray sheet = resource(u":/workbench.qss"_qs);
    for (const auto &[name, colour] : colours)
        sheet.replace(name, colour.name().toLatin1());
    const double points = QFontInfo(QApplication::font()).pointSizeF();
    for (const auto &[name, scale] :
         {std::pair("$small", 0.9), std::pair("$medium", 1.15), std::pair("$large", 1.4), std::pair("$huge", 2.6)})
        sheet.replace(name, QByteArray::number(qRound(points * scale)) + "pt");
    return QString::fromUtf8(sheet);
}

Colours Theme::appliedTo(Colours colours) const
{
    colours.ink = ink.name();
    colours.faintInk = faint.name();
    colours.paper = paper.name();
    colours.emphasis = isDark ? u"#ff9a55"_qs : colours.emphasis;
    return colours;
}

QIcon icon(const char *name)
{
    return QIcon(new InkIconEngine(resource(u":/icons/%1.svg"_qs.arg(QLatin1String(name)))));
}

} // namespace meno
