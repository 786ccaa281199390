#pragma once

#include "core/formats/graph_file.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QTableWidget;

namespace meno {

/// The import preview of a CSV file: its first rows, and how they will be read. It deletes itself when closed.
class TableDialog : public QDialog
{
    Q_OBJECT

public:
    /// `text` need only be the start of the file.
    TableDialog(const QString &path, std::string text, QWidget *parent = nullptr);

Q_SIGNALS:
    void chosen(const meno::GraphOptions &options);
    /// The rows are not edges, but objects and their properties.
    void objectsChosen();

private:
    QLayout *makeForm();
    GraphOptions options() const;
    /// Detects all that `given` leaves open, and sets the controls to it.
    void detect(const TableOptions &given);
    void showRows();
    void refresh();
    QString problem() const;
    QString firstEdge() const;
    int columnOf(ColumnRole role) const;

    std::string m_name;
    std::string m_text;
    TableLayout m_layout;
    QComboBox *m_separator;
    QCheckBox *m_header;
    QCheckBox *m_directed;
    QList<QComboBox *> m_columns; ///< By role.
    QTableWidget *m_rows;
    QLabel *m_summary;
    QPushButton *m_import;
};

} // namespace meno
