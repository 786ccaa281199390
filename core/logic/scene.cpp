#include "core/logic/scene.h"

#include "core/logic/clause.h"

namespace meno {

bool isMenosOwn(const Predicate &predicate)
{
    const Term goal = compound(predicate.name, Terms(predicate.arity));
    return predicate.name.starts_with("meno_") || goal.is("concept_instance", 2) || goal.is("term_expansion", 2) ||
           goal.is("memberchk", 2) || isTest(goal);
}

Term mirrored(Term literal)
{
    std::swap(literal.args[0], literal.args[1]);
    return literal;
}

Terms Scene::closedFacts() const
{
    Terms closed = facts;
    for (const Term &fact : facts) {
        if (fact.arity() == 2 && declaredSymmetric.contains(fact.name))
            closed.push_back(mirrored(fact));
    }
    return closed;
}

Schema::Schema(const Scene &scene)
    : m_declaredRoles(scene.declaredRoles), m_roles(scene.declaredRoles), m_symmetric(scene.declaredSymmetric)
{
    findObjectColumns(scene.facts);
    findSymmetricRelations(scene.facts);
}

bool Schema::isObject(const Term &fact, int position) const
{
    const auto roles = m_roles.find(fact.predicate());
    return roles != m_roles.end() && roles->second[position] == Role::Object &&
           (fact.args[position].isAtom() || m_declaredRoles.contains(roles->first));
}

Terms Schema::objectsOf(const Term &fact) const
{
    Terms objects;
    for (int position = 0; position < fact.arity(); ++position) {
        if (isObject(fact, position))
            objects.push_back(fact.args[position]);
    }
    return objects;
}

void Schema::findObjectColumns(const Terms &facts)
{
    TermSet objects;
    for (const Term &fact : facts) {
        const auto [roles, isNew] = m_roles.try_emplace(fact.predicate(), fact.arity(), Role::Value);
        if (isNew && fact.isCompound())
            roles->second[0] = Role::Object;
        for (Term &object : objectsOf(fact))
            objects.insert(std::move(object));
    }
    for (const Term &fact : facts) {
        if (m_declaredRoles.contains(fact.predicate()))
            continue;
        for (int position = 1; position < fact.arity(); ++position) {
            if (objects.contains(fact.args[position]))
                m_roles[fact.predicate()][position] = Role::Object;
        }
    }
}

void Schema::findSymmetricRelations(const Terms &facts)
{
    TermSet pairs;
    for (const Term &fact : facts) {
        if (fact.arity() == 2)
            pairs.insert(fact);
    }
    std::map<std::string, bool> alwaysMirrored;
    for (const Term &fact : pairs) {
        bool &always = alwaysMirrored.try_emplace(fact.name, true).first->second;
        always = always && isObject(fact, 1) && pairs.contains(mirrored(fact));
    }
    for (const auto &[name, always] : alwaysMirrored) {
        if (always)
            m_symmetric.insert(name);
    }
}

} // namespace meno
