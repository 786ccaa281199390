#pragma once

#include "core/base/work.h"

namespace meno {

/// Passes on the first few warnings of one kind, so that a file with thousands stays readable.
class CappedWarnings
{
public:
    explicit CappedWarnings(const Work &work) : m_work(work) {}

    void add(const Diagnostic &warning)
    {
        constexpr int cap = 5;
        if (++m_count <= cap)
            m_work.warn(warning);
        else if (m_count == cap + 1)
            m_work.warn({warning.place, phrase("formats", "There are more warnings like these from here on.")});
    }

private:
    const Work &m_work;
    int m_count = 0;
};

} // namespace meno
