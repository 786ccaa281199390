#include "widgets/weigh/file_picker.h"

#include "core/base/ranges.h"
#include "core/explain/formula_sentence.h"
#include "core/explain/translation.h"
#include "core/markov/typing.h"
#include "widgets/common/elements.h"
#include "widgets/workbench/workbench.h"

#include <QCheckBox>
#include <QFileDialog>
#include <QListWidget>

namespace meno {

FilePicker::FilePicker(const Workbench &workbench, markov::Model known, const SceneRecord *scene,
                       const QString &heading, QWidget *parent)
    : QWidget(parent), m_known(std::move(known)), m_library(workbench.state().library), m_runner(new JobRunner(this)),
      m_paths(new QListWidget), m_usesScene(new QCheckBox), m_contents(paragraph()), m_predicates(new QListWidget)
{
    m_paths->setAccessibleName(tr("Files"));
    m_predicates->setObjectName("predicates");
    m_predicates->setAccessibleName(heading);
    m_contents->setObjectName("contents");
    m_usesScene->setObjectName("usesScene");
    if (scene && !m_library.concepts().empty()) {
        m_scene = scene->input->scene;
        m_usesScene->setText(tr("The &concepts recognised in %1").arg(withoutMnemonics(toQString(m_scene->name))));
    }
    QPushButton *more = button(tr("&Add Files…"), "addFiles");
    QPushButton *fewer = button(tr("&Remove"), "removeFile");
    setLayout(column({row({{column({label(tr("Files"), "strong"), m_paths, row({more, fewer, Stretch()})}, 6), 1},
                           {column({label(heading, "strong"), m_predicates}, 6), 1}},
                          16),
                      m_usesScene, m_contents}));
    m_usesScene->setVisible(m_scene.has_value());

    connect(more, &QPushButton::clicked, this, [this] {
        add(QFileDialog::getOpenFileNames(
            this, tr("Add Files"), {}, tr("Tables, evidence and models (*.csv *.tsv *.db *.mln *.pl);;All files (*)")));
    });
    connect(fewer, &QPushButton::clicked, this, [this] {
        delete m_paths->item(m_paths->currentRow() < 0 ? m_paths->count() - 1 : m_paths->currentRow());
        read();
    });
    connect(m_usesScene, &QCheckBox::toggled, this, &FilePicker::read);
    connect(m_predicates, &QListWidget::itemChanged, this, [this] {
        m_wanted = ticked();
        Q_EMIT changed();
    });
    connect(m_runner, &JobRunner::failed, this, [this](const Diagnostic &error) { say(translated(error), "mistake"); });
    read();
}

void FilePicker::add(const QStringList &paths)
{
    for (const QString &path : paths)
        (new QListWidgetItem(QFileInfo(path).fileName(), m_paths))->setData(Qt::UserRole, path);
    read();
}

void FilePicker::tick(const std::set<std::string> &predicates)
{
    m_wanted = predicates;
    read();
}

std::set<std::string> FilePicker::ticked() const
{
    std::set<std::string> names;
    for (const int row : indices(m_predicates->count())) {
        if (const QListWidgetItem *item = m_predicates->item(row); item->checkState() == Qt::Checked)
            names.insert(item->data(Qt::UserRole).toString().toStdString());
    }
    return names;
}

void FilePicker::read()
{
    m_files.reset();
    m_runner->cancel();
    const auto paths = mapped(indices(m_paths->count()), [this](int row) {
        return m_paths->item(row)->data(Qt::UserRole).toString().toStdString();
    });
    const BatchFiles start{.scenes = m_usesScene->isChecked() ? std::vector{*m_scene} : std::vector<Scene>()};
    if (paths.empty() && start.scenes.empty()) {
        listPredicates({});
        say(tr("Add a table with an object in each row (.csv), or Alchemy's evidence (.db) and models (.mln)."),
            "faint");
        return;
    }
    say(tr("Reading…"), "faint");
    m_runner->start(
        {}, [=, this, known = m_known, library = m_library](const Work &work, const JobRunner::Deliver &deliver) {
            BatchFiles files = start;
            for (const std::string &path : paths)
                files.add(path, work);
            const markov::Batch batch = files.read(known, library, work);
            const markov::Model whole = merged(known, batch.model);
            markov::DomainCollector(whole).add(batch.evidence);
            deliver([this, files, batch] {
                m_files = files;
                listPredicates(batch);
                say(tr("Facts: %L1. New predicates: %L2. Formulas: %L3.")
                        .arg(batch.evidence.size())
                        .arg(batch.model.declarations.size())
                        .arg(batch.model.formulas.size()),
                    "faint");
            });
        });
}

void FilePicker::listPredicates(const markov::Batch &batch)
{
    const QSignalBlocker quiet(m_predicates);
    m_predicates->clear();
    for (const markov::Declaration &predicate :
         markov::merged({m_known.declarations}, {batch.model.declarations}).declarations) {
        if (predicate.isFunction)
            continue;
        auto *item = new QListWidgetItem(markov::wordsFor(predicate.name), m_predicates);
        item->setData(Qt::UserRole, toQString(predicate.name));
        item->setCheckState(m_wanted.contains(predicate.name) ? Qt::Checked : Qt::Unchecked);
    }
}

void FilePicker::say(const QString &text, const char *role)
{
    m_contents->setText(text);
    setRole(m_contents, role);
    Q_EMIT changed();
}

} // namespace meno
