#pragma once

#include "tests/widgets/driver.h"
#include "widgets/teaching/option_button.h"

#include <QAction>
#include <QFileDialog>
#include <QLineEdit>
#include <QTimer>

namespace meno::test {

/// The window with a simulated teacher in front of it, who reads the sentences on the page.
class TeachingDriver : public Driver
{
public:
    using Belief = std::function<bool(const QString &sentence)>;

    static Belief among(const QStringList &truths)
    {
        return [truths](const QString &sentence) { return truths.contains(sentence); };
    }

    bool shows(const char *name) const { return find<QWidget>(name) && find<QWidget>(name)->isVisible(); }
    bool hasLearned() const { return shows("outcomeTitle"); }
    const LessonRecord &lesson() { return *selection().lesson(); }
    QString clause() { return QString::fromStdString(library().withId(lesson().conceptId)->clauseText()); }

    QList<OptionButton *> options() const
    {
        QList<OptionButton *> shown = findChildren<OptionButton *>();
        shown.removeIf([](const OptionButton *each) { return !each->isVisible(); });
        return shown;
    }

    void tick(const Belief &isTrue)
    {
        for (OptionButton *option : options()) {
            if (option->isChecked() != isTrue(option->accessibleName()))
                click(option);
        }
    }

    /// Ticks the sentences that are true, and accepts any instance that is shown.
    void answer(const Belief &isTrue)
    {
        tick(isTrue);
        if (shows("yes"))
            click("yes");
        else
            click(find<QAbstractButton>("choose")->isEnabled() ? "choose" : "none");
    }

    void teach(const Belief &isTrue)
    {
        for (int question = 0; question < 25 && !hasLearned(); ++question)
            answer(isTrue);
        QVERIFY(hasLearned());
    }

    void press(Qt::Key key, Qt::KeyboardModifier modifier = Qt::NoModifier)
    {
        QTest::keyClick(focusWidget(), key, modifier);
        QTest::qWait(250); // A button's key presses it for a moment.
        settle();
    }

    /// Dialogs that were closed are gone first.
    void trigger(const char *action)
    {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        QVERIFY(find<QAction>(action)->isEnabled());
        find<QAction>(action)->trigger();
        settle();
    }

    /// The next file dialog is answered with this file.
    void willChoose(const QString &path)
    {
        QTimer::singleShot(0, this, [this, path] {
            find<QFileDialog>()->findChild<QLineEdit *>("fileNameEdit")->setText(path);
            QMetaObject::invokeMethod(find<QFileDialog>(), "accept");
        });
    }

    void type(const char *field, const QString &text)
    {
        find<QLineEdit>(field)->clear();
        QTest::keyClicks(find<QLineEdit>(field), text);
        settle();
    }

    void state(const QString &typed)
    {
        trigger("write");
        type("statement", typed);
        click("stateIt");
    }
};

} // namespace meno::test
