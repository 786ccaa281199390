#include "core/explain/translation.h"

#include <QCoreApplication>

namespace meno {

QString translated(const Message &message)
{
    const QString wording = QCoreApplication::translate(message.context.c_str(), message.text.c_str());
    return toQString(message.filledInto(wording.toStdString()));
}

QString translated(const Diagnostic &diagnostic)
{
    const auto &[file, line] = diagnostic.place;
    const QString place = toQString(file) + (line > 0 ? u':' + QString::number(line) : QString());
    const QString words = (translated(diagnostic.cause) + u' ' + translated(diagnostic.remedy)).trimmed();
    return file.empty() ? words : place + u": "_qs + words;
}

} // namespace meno
