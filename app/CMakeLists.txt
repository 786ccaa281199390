add_executable(meno-layout layout/dot_reader.cpp layout/main.cpp)
target_link_libraries(meno-layout PRIVATE PkgConfig::Graphviz)

add_executable(meno-chemistry chemistry/main.cpp)
target_link_libraries(meno-chemistry PRIVATE RDKit)

add_executable(meno-picture picture/main.cpp)
target_link_libraries(meno-picture PRIVATE Qt6::Gui)

file(GLOB sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(meno-cli ${sources})
target_link_libraries(meno-cli PRIVATE meno_sessions CLI11::CLI11)
target_precompile_headers(meno-cli REUSE_FROM meno_text)
add_dependencies(meno-cli meno-chemistry meno-layout meno-picture)

# The main window is a library, so that tests drive the real one.
file(GLOB sources CONFIGURE_DEPENDS gui/*.cpp gui/*.h)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(meno_window STATIC ${sources})
set_target_properties(meno_window PROPERTIES AUTOMOC ON)
target_link_libraries(meno_window PUBLIC meno_widgets)
target_precompile_headers(meno_window REUSE_FROM meno_widgets)
add_dependencies(meno_window meno-chemistry meno-layout meno-picture)

add_executable(meno gui/main.cpp)
target_link_libraries(meno PRIVATE meno_window)
