#include "core/formats/minecraft_file.h"

#include "core/formats/lines.h"
#include "core/formats/text_file.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <set>

namespace meno {
namespace {

using namespace blocks;

Position positionIn(const QXmlStreamAttributes &attributes, const Place &place)
{
    Position position{};
    for (const int axis : axes) {
        const std::string name(1, static_cast<char>('x' + axis));
        bool isNumber = false;
        position[axis] = attributes.value(QString::fromStdString(name)).toInt(&isNumber);
        if (!isNumber || position[axis] < -farthest || position[axis] > farthest)
            throw Error(
                place, phrase("formats", "This block has no whole number as its %1.").arg(name),
                phrase("formats", "Give each block x, y and z, as in x=\"100\", within %1 of zero.").arg(farthest));
    }
    return position;
}

std::optional<Colour> colourIn(const QXmlStreamAttributes &attributes)
{
    const QString words = attributes.value(u"colour"_qs).toString() + u'_' + attributes.value(u"type"_qs).toString();
    for (const QString &word : words.toLower().replace(u':', u'_').split(u'_')) {
        if (const std::optional<Colour> colour = colourNamed(word == u"gray" ? "grey" : word.toStdString()))
            return colour;
    }
    return std::nullopt;
}

/// The corpus's files have no root element, so every file is given one, in place of its declaration.
QString withRoot(const std::string &text)
{
    static const QRegularExpression declaration(uR"(<\?xml[^>\n]*\?>)"_qs);
    return u"<blocks>"_qs + QString::fromStdString(text).remove(declaration) + u"</blocks>"_qs;
}

} // namespace

bool isMinecraftFile(const std::string &path, std::string_view text)
{
    if (trimmed(text).starts_with('<') && text.find("<DrawBlock") != std::string_view::npos)
        return true;
    return suffixOf(path) == "xml" && text.find("graphml") == std::string_view::npos;
}

Structure readMinecraftFile(const prolog::Source &source, const Work &work)
{
    Structure structure;
    std::set<std::string> noted;
    const auto noteOnce = [&](const Place &place, const Message &cause) {
        if (noted.insert(cause.text).second)
            work.warn({place, cause});
    };
    QXmlStreamReader xml(withRoot(source.text));
    const auto here = [&] { return Place{source.name, static_cast<int>(xml.lineNumber())}; };
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() != u"DrawBlock") {
            if (xml.name().startsWith(u"Draw") && xml.name() != u"DrawingDecorator")
                noteOnce(here(), phrase("formats", "Only DrawBlock is read; %1 and the like are left out.")
                                     .arg(excerpt(xml.name().toString().toStdString())));
            continue;
        }
        const QXmlStreamAttributes attributes = xml.attributes();
        const Position position = positionIn(attributes, here());
        if (attributes.value(u"type"_qs) == u"air") {
            structure.erase(position);
            continue;
        }
        const std::optional<Colour> colour = colourIn(attributes);
        if (!colour)
            noteOnce(here(), phrase("formats", "Blocks of no colour that Meno knows, such as this one, are grey."));
        structure[position] = colour.value_or(Colour::Grey);
        if (structure.size() > mostBlocks)
            throw tooManyBlocks(here());
    }
    const Message remedy =
        phrase("formats", "Write one block a line, as in <DrawBlock type=\"red\" x=\"0\" y=\"1\" z=\"0\"/>.");
    if (xml.hasError())
        throw Error(here(), phrase("formats", "This is not well-formed XML: %1").arg(xml.errorString().toStdString()),
                    remedy);
    if (structure.empty())
        throw Error({source.name}, phrase("formats", "The file has no blocks."), remedy);
    return structure;
}

std::string minecraftText(const Structure &structure)
{
    QString text;
    for (const auto &[at, colour] : structure)
        text += u"<DrawBlock type=\"cwcmod:cwc_minecraft_%1_rn\" x=\"%2\" y=\"%3\" z=\"%4\"/>\n"_qs
                    .arg(QString::fromStdString(nameOf(colour)))
                    .arg(at[X])
                    .arg(at[Y])
                    .arg(at[Z]);
    return text.toStdString();
}

} // namespace meno
