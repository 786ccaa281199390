#include "widgets/common/instance_picture.h"

#include "widgets/blocks/block_painter.h"
#include "widgets/plans/timeline.h"
#include "widgets/scene/molecule_picture.h"

namespace meno {

std::optional<QImage> instancePicture(const std::string &domain, const Terms &facts, QSize size,
                                      const QPalette &palette, const Library &library)
{
    using Painter = std::function<std::optional<QImage>()>;
    const std::map<std::string_view, Painter> painters{
        {"blocks", [&] { return blockPicture(facts, size, palette, library); }},
        {"molecules", [&] { return moleculePicture(facts, size, library); }},
        {"plans", [&] { return timelinePicture(facts, size, palette); }},
    };
    const auto painter = painters.find(domain);
    return painter == painters.end() || size.isEmpty() ? std::nullopt : painter->second();
}

} // namespace meno
