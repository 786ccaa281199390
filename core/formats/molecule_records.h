#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace meno {

enum class MoleculeFormat : std::uint8_t { Smiles, Table, Sdf };

/// One molecule as its file has it.
struct MoleculeRecord
{
    std::string name;
    int line = 0;
    std::string text; ///< SMILES, or a MOL block.
};

/// By the suffix, which `.gz` may follow. A table is one of molecules if it has a column named SMILES.
std::optional<MoleculeFormat> moleculeFormatOf(const std::string &path, std::string_view text);

/// Splits a file into its molecules, and parses none. Throws `Error`.
std::vector<MoleculeRecord> moleculeRecordsOf(const std::string &path, std::string_view text, MoleculeFormat format);

} // namespace meno
