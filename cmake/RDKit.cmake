# Debian's RDKit comes without a CMake package.
find_path(RDKIT_INCLUDE_DIR GraphMol/ROMol.h PATH_SUFFIXES rdkit REQUIRED)
add_library(RDKit INTERFACE IMPORTED)
target_include_directories(RDKit INTERFACE ${RDKIT_INCLUDE_DIR})
foreach(part Depictor FileParsers SmilesParse SubstructMatch GraphMol RDGeometryLib RDGeneral)
    find_library(RDKIT_${part} RDKit${part} REQUIRED)
    target_link_libraries(RDKit INTERFACE ${RDKIT_${part}})
endforeach()
