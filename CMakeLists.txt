cmake_minimum_required(VERSION 3.25)
project(Meno VERSION 0.1.0 DESCRIPTION "A workbench for discovering and teaching relational concepts" LANGUAGES CXX)

include(cmake/Settings.cmake)
include(cmake/Embed.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Charts Svg Test)
find_package(SQLite3 REQUIRED)
find_package(ZLIB REQUIRED)
find_package(CLI11 REQUIRED)
find_package(TBB REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(SwiProlog REQUIRED IMPORTED_TARGET swipl)
pkg_check_modules(Graphviz REQUIRED IMPORTED_TARGET libgvc libcgraph)
include(cmake/RDKit.cmake)

add_subdirectory(core)
add_subdirectory(sessions)
add_subdirectory(widgets)
add_subdirectory(app)

enable_testing()
add_subdirectory(tests)
