#include "core/domains/domain.h"

#include "core/base/ranges.h"

namespace meno {

const std::vector<Domain> &domains()
{
    static const std::vector<Domain> all{polygonsDomain(), furnitureDomain(), floorsDomain()};
    return all;
}

const Domain *domainNamed(const std::string &name)
{
    const auto found = std::ranges::find(domains(), name, &Domain::name);
    return found == domains().end() ? nullptr : &*found;
}

Scene sceneOf(const Domain &domain, const std::vector<Piece> &pieces, std::string name)
{
    Scene scene{.name = std::move(name), .facts = domain.factsOf(pieces), .domain = domain.name};
    for (const Term &fact : scene.facts) {
        if (domain.symmetric.contains(fact.name))
            scene.declaredSymmetric.insert(fact.name);
    }
    for (const Piece &piece : pieces)
        scene.outlines[piece.object] = piece.outline;
    return scene;
}

std::vector<Piece> piecesOf(const Scene &scene)
{
    const Domain *domain = domainNamed(scene.domain);
    std::vector<Piece> pieces;
    TermSet seen;
    for (const Term &fact : scene.facts) {
        if (fact.arity() != 1 || (domain && !contains(mapped(domain->types, &Domain::PieceType::name), fact.name)))
            continue;
        const auto outline = scene.outlines.find(fact.args[0]);
        if (outline != scene.outlines.end() && seen.insert(outline->first).second)
            pieces.push_back({outline->first, fact.name, outline->second});
    }
    return pieces;
}

} // namespace meno
