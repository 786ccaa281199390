#include "widgets/rules/proof_view.h"

#include "core/explain/proof_outline.h"
#include "widgets/common/theme.h"

namespace meno {

ProofView::ProofView(Workbench &workbench, QWidget *parent)
    : QTextBrowser(parent), m_workbench(workbench), m_prover(workbench.addRunner(this))
{
    setObjectName("proof");
    setAccessibleName(tr("Why?"));
    document()->setDocumentMargin(8);
    connect(m_prover, &JobRunner::finished, this,
            [this] { setPlaceholderText(tr("No proof was made. Choose an example to try again.")); });
}

void ProofView::showHint(const QString &text)
{
    m_prover->cancel();
    clear();
    setPlaceholderText(text);
}

void ProofView::explain(RevisionId task, const TaskRecord::Run &run, const std::vector<int> &rules, int example)
{
    showHint({});
    // The rules call the concepts as those were when they were learned.
    State then = m_workbench.state();
    then.library = *run.background;
    const auto job = [=, this](prolog::Trust trust, const Work &work, const JobRunner::Deliver &deliver) {
        const Task whole = taskWithLibrary(then, task, trust, work);
        const std::vector<LearnedRule> &theory = run.learning->rules;
        const LabelledAtom &asked = whole.examples[example];
        const ProofOutline outline(then.task(task)->input->task, theory, asked,
                                   proofsOf(whole, theory, rules, asked.atom, work));
        if (!work.stopped())
            deliver([this, outline] { setHtml(htmlOf(outline)); });
    };
    m_prover->start(tr("Looking for a proof"), m_workbench.withTrust(task, job, [this] { Q_EMIT trusted(); }));
}

QString ProofView::htmlOf(const ProofOutline &outline)
{
    using enum ProofOutline::Line::Kind;
    const Theme theme = Theme::current();
    const auto span = [](const QString &text, const QColor &colour, const char *style = "") {
        return u"<span style='color:%1;%2'>%3</span>"_qs.arg(colour.name(), QLatin1String(style), text.toHtmlEscaped());
    };
    const auto across = [](const QString &html, int above) {
        return u"<tr><td colspan=3 style='padding-top:%1px'>%2</td></tr>"_qs.arg(QString::number(above), html);
    };
    QStringList rows{across(span(outline.question, theme.ink, "font-weight:bold"), 0),
                     across(span(outline.verdict, theme.faint), 0)};
    for (const ProofOutline::Line &line : outline.lines) {
        if (line.kind == Heading) {
            rows << across(span(line.text, theme.ink, "font-weight:bold"), 14);
        } else if (line.kind == Remark) {
            rows << across(span(line.text, theme.faint), 6);
        } else {
            const QString mark = line.kind == Holds   ? span(u"✓"_qs, theme.accent)
                                 : line.kind == Fails ? span(u"✗"_qs, theme.wrong)
                                                      : span(u"·"_qs, theme.faint);
            const QColor colour = line.kind == Holds ? theme.ink : line.kind == Fails ? theme.wrong : theme.faint;
            rows << u"<tr><td width='5%'>%1</td><td width='73%'>%2</td><td width='22%' align=right>%3</td></tr>"_qs.arg(
                mark, span(line.text, colour), span(line.source, theme.faint, "font-style:italic"));
        }
    }
    return u"<table width='100%' cellspacing=0 cellpadding=2>"_qs + rows.join(QString()) + u"</table>"_qs;
}

} // namespace meno
