#include "core/curricula/assembly.h"

#include "core/curricula/recipes.h"

namespace meno {

Curriculum assemblyCurriculum()
{
    // A cut gives a length, a drill a width and a fastening a number of screws. Glue has the time that it takes to set.
    const std::string vocabulary = R"(
        height(object, 4-12), width(object, 4-12), diameter(object, 3-9), teeth(object, 8-20), setting(object, 3-9),
        material(object, [oak, pine, steel, brass]), cut(object, object, 4-12, time), drill(object, object, 3-9, time),
        insert(object, object, object, time), fasten(object, object, object, 2-6, time),
        glue(object, object, object, object, time), clamp(object, object, time), unclamp(object, object, time),
        mesh(object, object, object, time), paint(object, object, [red, white, black, clear], time),
        fit(object, object, time))";
    const std::vector<Recipe> recipes{
        {"peg_joint", "drill(S,Board,D1,T1), insert(S,Peg,Board,T2), diameter(Peg,D2)", "D1 =:= D2, T2 > T1"},
        {"shelf", "width(S,W), cut(S,Board,L,T1), fasten(S,Bracket,Board,N,T2), paint(S,Board,C,T3)",
         "L =:= W, T2 > T1, T3 > T2"},
        {"wheel", "drill(S,Disc,D1,T1), insert(S,Axle,Disc,T2), diameter(Axle,D2), material(Axle,M)",
         "D1 =:= D2+1, M == steel, T2 > T1"},
        {"glued_joint", "glue(S,Glue,Rail,Post,T1), setting(Glue,Wait), clamp(S,Post,T2), unclamp(S,Post,T3)",
         "T2 =:= T1+1, T3 =:= T2+Wait"},
        {"post", "height(S,H), cut(S,Foot,L1,T1), cut(S,Pole,L2,T2), fasten(S,Pole,Foot,N,T3)",
         "L2 > L1, H =:= L1+L2, N =:= 4, T3 > T1, T3 > T2"},
        {"gearbox",
         "insert(S,Small,Case,T1), teeth(Small,N1), material(Small,M1), insert(S,Large,Case,T2), teeth(Large,N2), "
         "material(Large,M2), mesh(S,Small,Large,T3)",
         "N2 =:= N1*2, M2 == M1, T3 > T1, T3 > T2"},
        {"bench",
         "height(S,H), width(S,W), cut(S,Seat,L1,T1), cut(S,Left,L2,T2), cut(S,Right,L3,T3), "
         "fasten(S,Left,Seat,N1,T4), fasten(S,Right,Seat,N2,T5)",
         "L1 =:= W, H =:= L2+1, L3 =:= L2, N2 =:= N1, T4 > T1, T4 > T2, T5 > T3, T5 > T4"},
        {"hinged_lid",
         "cut(S,Lid,L,T1), width(Box,W), drill(S,Lid,D1,T2), drill(S,Box,D2,T3), insert(S,Pin,Lid,T4), "
         "insert(S,Pin,Box,T5), material(Pin,M), paint(S,Lid,C,T6)",
         "L =:= W+2, D2 =:= D1, M == brass, T2 > T1, T4 > T2, T4 > T3, T5 =:= T4+1, T6 > T5"},
        {"barrow", "cut(S,Tray,L,T1), fit(S,A,T2), wheel(A), fit(S,B,T3), peg_joint(B), paint(S,Tray,C,T4)",
         "C == red, T2 > T1, T3 > T1, T4 > T2, T4 > T3"},
        {"stall",
         "height(S,H), width(S,W), fit(S,A,T1), post(A), height(A,H1), fit(S,B,T2), shelf(B), width(B,W1), "
         "fit(S,C,T3), bench(C), width(C,W2)",
         "H =:= H1+1, W =:= W1, W2 =:= W1, T2 > T1, T3 > T2"},
    };
    return curriculumOf("assembly", vocabulary, recipes);
}

} // namespace meno
