# The methods, in plain C++.
file(GLOB sources CONFIGURE_DEPENDS
    base/*.cpp blocks/*.cpp concepts/*.cpp coverage/*.cpp curricula/*.cpp discovery/*.cpp domains/*.cpp experiments/*.cpp
    graph/*.cpp induction/*.cpp logic/*.cpp markov/*.cpp mining/*.cpp places/*.cpp planning/*.cpp prolog/*.cpp
    repair/*.cpp revision/*.cpp schemata/*.cpp sonar/*.cpp teaching/*.cpp vessels/*.cpp world/*.cpp)
add_library(meno_core STATIC ${sources})
target_link_libraries(meno_core PUBLIC Threads::Threads PRIVATE PkgConfig::Lbfgs PkgConfig::SwiProlog ZLIB::ZLIB TBB::tbb)
target_precompile_headers(meno_core PRIVATE
    <algorithm> <functional> <map> <optional> <ranges> <set> <stop_token> <string> <unordered_map> <vector>)
meno_embed(meno_core ${PROJECT_SOURCE_DIR}/resources/prolog/engine.pl)
meno_embed(meno_core ${PROJECT_SOURCE_DIR}/resources/prolog/constraints.pl)
meno_embed(meno_core ${PROJECT_SOURCE_DIR}/resources/prolog/vessels.pl)
meno_embed_folder(meno_core ${PROJECT_SOURCE_DIR}/resources/grammars)
configure_file(base/version.h.in ${PROJECT_BINARY_DIR}/generated/core/base/version.h)
target_include_directories(meno_core PUBLIC ${PROJECT_BINARY_DIR}/generated)

# Files and words: the only part of core/ that may use QtCore.
file(GLOB sources CONFIGURE_DEPENDS explain/*.cpp formats/*.cpp)
add_library(meno_text STATIC ${sources})
target_link_libraries(meno_text PUBLIC meno_core Qt6::Core PRIVATE ZLIB::ZLIB yaml-cpp)
target_precompile_headers(meno_text PRIVATE
    <QCoreApplication> <QStringList> <algorithm> <functional> <map> <ranges> <set> <stop_token>)
meno_embed(meno_text ${PROJECT_SOURCE_DIR}/resources/prolog/export_support.pl)
meno_embed(meno_text ${PROJECT_SOURCE_DIR}/resources/prolog/perception.pl)
