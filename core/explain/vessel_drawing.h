#pragma once

#include "core/vessels/interpretation.h"

#include <QByteArray>

namespace meno::vessels {

struct StagePicture
{
    std::string keyword; ///< For the name of its file.
    Message title;
    QByteArray svg;
};

/// The picture as it was given, and after thresholding, thinning, tracing and approximation.
std::vector<StagePicture> stagePicturesOf(const Interpretation &stages);

} // namespace meno::vessels
