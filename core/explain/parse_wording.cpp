#include "core/explain/parse_wording.h"

#include "core/blocks/scheme.h"
#include "core/explain/wording.h"

namespace meno {

QString phraseFor(const blocks::Parse &parse)
{
    QList<std::pair<QString, QString>> parts;
    for (const blocks::Scheme::Member &member : blocks::schemeOf(parse, false).members) {
        QStringList sizes;
        for (const std::optional<int> &size : member.sizes) {
            if (size)
                sizes << QString::number(*size);
        }
        parts.append({Wording::words(member.kind), sizes.join(u'×')});
    }
    QStringList counted;
    for (const auto &part : parts)
        counted << QCoreApplication::translate("blocks", "%1 of %2", "a part and its size")
                       .arg(Wording::counted(part.first, parts.count(part)), part.second);
    counted.removeDuplicates();
    return Wording::listed(counted);
}

} // namespace meno
