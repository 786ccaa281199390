#include "sessions/marking_commands.h"

#include "core/formats/scene_file.h"
#include "core/teaching/marking.h"

#include <QString>

namespace meno {

std::shared_ptr<const Input> markedInput(const Scene &scene, const Terms &marked, const std::string &conceptName)
{
    const std::string name = QString::fromStdString(conceptName).simplified().toStdString();
    if (name.empty())
        throw Error({}, phrase("sessions", "What is marked has no name."),
                    phrase("sessions", "Say what the concept is called."));
    const Scene example = markedExample(scene, marked, name);
    return std::make_shared<Input>(Input{example, sceneText(example)});
}

} // namespace meno
