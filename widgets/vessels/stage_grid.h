#pragma once

#include "core/explain/vessel_drawing.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;

namespace meno {

class PictureView;

/// Prolog that can be read and copied.
QPlainTextEdit *prologView(const char *name, const QString &title);

/// The stages of a picture's interpretation side by side, and the facts that come of them.
class StageGrid : public QWidget
{
    Q_OBJECT

public:
    explicit StageGrid(QWidget *parent = nullptr);

    void present(const std::vector<vessels::StagePicture> &stages, const QString &facts);

private:
    QList<QLabel *> m_titles;
    QList<PictureView *> m_views;
    QPlainTextEdit *m_facts;
};

} // namespace meno
