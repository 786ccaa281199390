#pragma once

#include "sessions/batch_files.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QListWidget;

namespace meno {

class JobRunner;
class Workbench;
struct SceneRecord;

/// The files of a batch or of a question, what is in them, and which of their predicates the user means.
class FilePicker : public QWidget
{
    Q_OBJECT

public:
    /// `scene` may be null. `heading` is that of the predicates.
    FilePicker(const Workbench &workbench, markov::Model known, const SceneRecord *scene, const QString &heading,
               QWidget *parent = nullptr);

    void add(const QStringList &paths);
    /// They are ticked as soon as they are listed.
    void tick(const std::set<std::string> &predicates);

    /// Null while they are being read, if there are none, and if one is at fault.
    const BatchFiles *files() const { return m_files ? &*m_files : nullptr; }
    std::set<std::string> ticked() const;

Q_SIGNALS:
    void changed();

private:
    void read();
    void listPredicates(const markov::Batch &batch);
    void say(const QString &text, const char *role);

    markov::Model m_known;
    Library m_library;
    std::optional<Scene> m_scene;
    std::optional<BatchFiles> m_files;
    std::set<std::string> m_wanted;
    JobRunner *m_runner;
    QListWidget *m_paths;
    QCheckBox *m_usesScene;
    QLabel *m_contents;
    QListWidget *m_predicates;
};

} // namespace meno
