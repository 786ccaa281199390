#include "core/curricula/barman.h"

#include "core/curricula/recipes.h"

namespace meno {

Curriculum barmanCurriculum()
{
    // Amounts are in centilitres, and a shake or a stir is counted in strokes.
    const std::string vocabulary = R"(
        volume(object, 2-9), kind(object, [gin, rum, whisky, vermouth, juice, soda, syrup]),
        pour(object, object, object, 2-9, time), add_ice(object, object, 2-6, time),
        shake(object, object, 8-20, time), stir(object, object, 8-20, time), strain(object, object, object, time),
        garnish(object, object, [lime, olive, mint, cherry], time), serve(object, object, time))";
    const std::vector<Recipe> recipes{
        {"neat", "volume(S,V), pour(S,Drink,Glass,A,T1), serve(S,Glass,T2)", "V =:= A, T2 > T1"},
        {"on_the_rocks", "add_ice(S,Glass,N,T1), pour(S,Drink,Glass,A,T2), kind(Drink,K), serve(S,Glass,T3)",
         "K == whisky, T2 > T1, T3 > T2"},
        {"half_and_half", "pour(S,First,Glass,A1,T1), pour(S,Second,Glass,A2,T2), serve(S,Glass,T3)",
         "A2 =:= A1, T2 > T1, T3 > T2"},
        {"highball",
         "volume(S,V), pour(S,Spirit,Glass,A1,T1), pour(S,Mixer,Glass,A2,T2), kind(Mixer,K), serve(S,Glass,T3)",
         "K == soda, A2 > A1, V =:= A1+A2, T2 > T1, T3 > T2"},
        {"martini",
         "pour(S,Gin,Jug,A1,T1), kind(Gin,K), pour(S,Wine,Jug,A2,T2), stir(S,Jug,N,T3), strain(S,Jug,Glass,T4), "
         "garnish(S,Glass,G,T5)",
         "K == gin, A1 =:= A2*3, G == olive, T3 > T1, T3 > T2, T4 > T3, T5 > T4"},
        {"sour",
         "pour(S,Spirit,Shaker,A1,T1), pour(S,Juice,Shaker,A2,T2), kind(Juice,K), shake(S,Shaker,N,T3), "
         "strain(S,Shaker,Glass,T4), serve(S,Glass,T5)",
         "K == juice, A1 =:= A2*2, T3 > T1, T3 > T2, T4 =:= T3+1, T5 > T4"},
        {"sunrise",
         "volume(S,V), add_ice(S,Glass,N,T1), pour(S,Juice,Glass,A1,T2), kind(Juice,K1), pour(S,Syrup,Glass,A2,T3), "
         "kind(Syrup,K2), garnish(S,Glass,G,T4)",
         "K1 == juice, K2 == syrup, A2 =:= 2, V =:= A1+A2, T2 > T1, T3 > T2, T4 > T3"},
        {"fizz",
         "pour(S,Spirit,Shaker,A1,T1), pour(S,Juice,Shaker,A2,T2), add_ice(S,Shaker,N1,T3), shake(S,Shaker,N2,T4), "
         "strain(S,Shaker,Glass,T5), pour(S,Soda,Glass,A3,T6), kind(Soda,K)",
         "K == soda, A3 =:= A1+A2, T3 > T1, T3 > T2, T4 > T3, T5 > T4, T6 > T5"},
        {"chaser", "serve(S,A,T1), neat(A), serve(S,B,T2), highball(B)", "T2 =:= T1+1"},
        {"round",
         "volume(S,V), serve(S,A,T1), highball(A), volume(A,V1), serve(S,B,T2), sunrise(B), volume(B,V2), "
         "serve(S,C,T3), martini(C)",
         "V =:= V1+V2, T2 > T1, T3 =:= T2+1"},
    };
    return curriculumOf("barman", vocabulary, recipes);
}

} // namespace meno
