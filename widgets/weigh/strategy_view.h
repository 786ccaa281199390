#pragma once

#include "sessions/survey.h"

#include <QStackedWidget>

class QLabel;

namespace meno {

class JobRunner;
class PictureView;
class Workbench;

/// Charts of a weight, a probability and the area under the ROC curve, batch by batch, under each strategy.
class StrategyView : public QStackedWidget
{
    Q_OBJECT

public:
    explicit StrategyView(Workbench &workbench, QWidget *parent = nullptr);

    /// The batches are taken in again only once the view is shown.
    void load(ModelRecord model);
    /// Where one is empty, that on which the strategies differ most.
    void follow(std::string formula, std::string atom);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void survey();
    void draw();

    JobRunner *m_runner;
    std::optional<ModelRecord> m_waiting;
    std::shared_ptr<const Survey> m_survey;
    std::string m_formula;
    std::string m_atom;
    QLabel *m_status;
    QLabel *m_hint;
    std::array<PictureView *, 3> m_charts;
};

} // namespace meno
