#pragma once

#include "sessions/weighing.h"

#include <QTreeWidget>

namespace meno {

/// A model's categories and their formulas as sentences, with how far each weight has moved.
class FormulaTree : public QTreeWidget
{
    Q_OBJECT

public:
    enum Column : std::uint8_t { Sentence, Weight, Moved, Evidence };

    explicit FormulaTree(QWidget *parent = nullptr);

    /// Either may be null. Throws `Error`.
    void list(const Weighing *step, const Weighing *before);
    /// Shows just the formulas that have every word.
    void filter(const QString &words);
    std::string chosenFormula() const;

    /// Its text, if it cannot be put into words.
    static QString sentenceFor(const std::string &formula, const markov::Model &vocabulary);

private:
    markov::Model m_vocabulary;
    QStringList m_words;
};

} // namespace meno
