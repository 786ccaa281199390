file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(meno_widgets STATIC ${sources})
set_target_properties(meno_widgets PROPERTIES AUTOMOC ON)
target_link_libraries(meno_widgets PUBLIC meno_sessions Qt6::Widgets Qt6::Charts Qt6::Svg)
target_precompile_headers(meno_widgets PRIVATE
    <QAction> <QApplication> <QBoxLayout> <QLabel> <QPainter> <QPushButton> <QTreeView>
    <algorithm> <functional> <map> <set> <stop_token> <thread> <unordered_map> <unordered_set>)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB files CONFIGURE_DEPENDS ${resources}/icons/*.svg ${resources}/examples/*.pl ${resources}/examples/office.*
    ${resources}/examples/*.csv ${resources}/*.qss)
qt_add_resources(meno_widgets resources PREFIX / BASE ${resources} FILES ${files})
