#include "sessions/weigh_concept.h"

#include "core/base/ranges.h"
#include "core/explain/rule_sentence.h"
#include "core/explain/sentence.h"
#include "core/explain/translation.h"
#include "core/explain/wording.h"
#include "core/formats/evidence_file.h"
#include "core/formats/mln_tokens.h"
#include "core/logic/writer.h"
#include "core/markov/concept_model.h"
#include "core/markov/network.h"
#include "core/repair/likeness.h"
#include "sessions/marks.h"

namespace meno {
namespace {

using markov::Candidate;
using markov::Truth;
using repair::Claim;
using repair::Claims;
using repair::Finding;

/// The goal with each variable replaced by what the definition says it is. Goals that are alike in this share a weight.
Term outlineOf(const Term &goal, const Definition &way)
{
    Substitution kinds;
    for (const std::string &name : variablesOf(goal)) {
        const Terms types = filtered(way.clause.body, [&](const Term &each) {
            return isTypeLiteral(each) && each.args.back() == variable(name);
        });
        kinds[name] = types.empty() || !contains(way.objects, name) ? variable(name)
                                                                    : substituted(types.front(), {{name, atom("_")}});
    }
    return substituted(goal, kinds);
}

class ConceptWeigher
{
    Q_DECLARE_TR_FUNCTIONS(ConceptWeigher)

public:
    ConceptWeigher(const State &state, const ConceptQuestion &question, const Work &work)
        : m_state(state), m_question(question), m_work(work), m_known(*state.library.withId(question.conceptId)),
          m_judge(state.library, m_situations, work.stop), m_soft{markov::constantFor(m_known.name), {}, {}}
    {
        for (const Definition &way : repair::waysToBe(m_known))
            addConditions(way);
    }

    Weighing run()
    {
        const std::vector<Candidate> judged = candidatesFor(verdicts(), false);
        const markov::Model model = m_soft.weighedBy(judged, m_work);
        markov::KnowledgeList list = markov::KnowledgeList::of(model);
        for (markov::KnowledgeCategory &category : list.categories) {
            for (markov::Triplet &triplet : category.triplets)
                triplet.evidence = static_cast<double>(judged.size());
        }
        Weighing step{.kind = Weighing::Kind::Concept,
                      .name = m_known.name,
                      .evidence = evidenceText(m_soft.evidenceOf(judged)),
                      .predicates = {markov::kindPredicate}};
        step.keep(list, {});
        step.keep(m_soft.chancesOf(candidatesFor(prospects(), m_question.isPartlySeen), model, m_work));
        return step;
    }

private:
    QString wordsFor(const Term &goal, const Definition &way) const
    {
        if (goal == repair::nothingElse())
            return tr("it has no other parts");
        if (!m_known.isPlainProlog() && isTypeLiteral(goal))
            return tr("it has %1").arg(Wording(way).referenceTo(goal.args.back()));
        Substitution letters;
        for (const std::string &name : variablesOf(goal))
            letters[name] = atom(name);
        return m_known.isPlainProlog() ? statementFor(goal, {}, letters) : conditionFor(goal, way);
    }

    void addConditions(const Definition &way)
    {
        const auto first = static_cast<int>(m_soft.conditions.size());
        m_firsts.push_back(first);
        const Terms outlines = mapped(way.clause.body, [&](const Term &goal) { return outlineOf(goal, way); });
        for (const int index : indices(outlines.size())) {
            QString words = wordsFor(way.clause.body[index], way);
            if (m_known.definitions.size() > 1)
                words = tr("%1 (way %2)").arg(words, QString::number(m_firsts.size()));
            if (contains(m_soft.conditions, markov::quotedConstant(words.toStdString())))
                words = tr("%1 (condition %2)").arg(words, QString::number(index + 1));
            m_soft.conditions.push_back(markov::quotedConstant(words.toStdString()));
            m_soft.peers.push_back(first + indexOf(outlines, outlines[index]));
        }
    }

    const repair::Situation &situation(RevisionId where)
    {
        if (!m_situations.contains(where))
            m_situations[where] = situationOf(m_state, where, m_question.trust);
        return *m_situations[where];
    }

    void addInstances(RevisionId where, Claims &claims)
    {
        situation(where);
        for (const Term &example : m_judge.examplesOf(m_known, where))
            claims.push_back({m_known.id, where, example});
    }

    void addExamples(RevisionId task, Claims &claims)
    {
        const Examples *examples = situation(task).examplesOf(m_known.id);
        for (const auto &[example, isPositive] : examples ? *examples : Examples())
            claims.push_back({m_known.id, task, example, isPositive});
    }

    Claims marks() const
    {
        return filtered(claimsIn(m_state), [this](const Claim &each) { return each.conceptId == m_known.id; });
    }

    /// Of two about one example, the earlier counts.
    Claims verdicts()
    {
        Claims claims = marks();
        for (const RevisionId where : placesToWeighIn(m_state, m_known.id)) {
            if (m_state.task(where))
                addExamples(where, claims);
            else if (where != 0 && m_known.verdict == Verdict::Accepted)
                addInstances(where, claims);
        }
        return claims;
    }

    Claims prospects()
    {
        const RevisionId where = m_question.where;
        if (where == 0 && !m_question.objects.empty())
            throw Error({}, phrase("sessions", "There is no scene to find the objects in."),
                        phrase("sessions", "Open one first."));
        if (where == 0)
            return {};
        if (!m_question.objects.empty())
            return {
                {m_known.id, where, exampleOf(conjunctsOf(prolog::readTerm(m_question.objects)), situation(where))}};
        Claims claims = filtered(marks(), [&](const Claim &each) { return each.where == where; });
        addInstances(where, claims);
        addExamples(where, claims);
        for (const Terms &objects : m_judge.recogniser(where).damagedCopiesOf(m_known))
            claims.push_back({m_known.id, where, list(objects)});
        return claims;
    }

    Term exampleOf(Terms objects, const repair::Situation &place) const
    {
        if (m_known.isPlainProlog() && std::ssize(objects) != m_known.predicate().arity)
            throw Error({},
                        phrase("sessions", "“%1” takes %2 arguments.").arg(m_known.name).arg(m_known.predicate().arity),
                        phrase("sessions", "Name that many objects, in order."));
        if (m_known.isPlainProlog())
            return compound(m_known.name, objects);
        for (const Term &object : objects) {
            if (place.factsAbout(object, 1).empty())
                throw Error({place.scene().name},
                            phrase("sessions", "The scene has no object %1.").arg(plainText(object)),
                            phrase("sessions", "Check its spelling."));
        }
        sortUnique(objects);
        return list(objects);
    }

    std::vector<Candidate> candidatesFor(const Claims &claims, bool isPartlySeen)
    {
        const bool isInSeveral =
            std::ranges::any_of(claims, [&](const Claim &each) { return each.where != claims.front().where; });
        std::vector<Candidate> candidates;
        std::set<Term> seen;
        for (const int index : indices(claims.size())) {
            const Claim &claim = claims[index];
            m_work.progress(phrase("sessions", "Comparing examples with “%1”").arg(m_known.name),
                            1.0 * index / claims.size());
            if (m_work.stopped())
                throw markov::stoppedEarly();
            const std::string objects = joined(mapped(objectsOf(claim), plainText), ", ");
            const Term name =
                markov::quotedConstant(isInSeveral ? objects + " (" + std::to_string(claim.where) + ")" : objects);
            if (seen.insert(name).second)
                candidates.push_back({name, truthsFor(claim, isPartlySeen), claim.belongs});
        }
        return candidates;
    }

    /// The conditions of the other ways do not count against it.
    std::vector<Truth> truthsFor(const Claim &claim, bool isPartlySeen)
    {
        situation(claim.where);
        const auto [way, findings] = likenessOf(claim, m_judge);
        std::vector truths(m_soft.conditions.size(), Truth::True);
        for (const int index : indices(findings.size())) {
            if (findings[index] != Finding::Holds)
                truths[m_firsts[way] + index] =
                    findings[index] == Finding::LacksPart && isPartlySeen ? Truth::Unknown : Truth::False;
        }
        return truths;
    }

    const State &m_state;
    const ConceptQuestion &m_question;
    const Work &m_work;
    const Concept &m_known;
    repair::Situations m_situations;
    repair::Judge m_judge;
    markov::SoftConcept m_soft;
    std::vector<int> m_firsts; ///< The first condition of each way.
};

} // namespace

std::vector<RevisionId> placesToWeighIn(const State &state, int conceptId)
{
    std::vector<RevisionId> places{0};
    append(places, mapped(state.scenes, &SceneRecord::id));
    for (const TaskRecord &task : state.tasks) {
        if (std::ranges::count(task.runs, conceptId, &TaskRecord::Run::conceptId) > 0)
            places.push_back(task.id);
    }
    std::ranges::reverse(places);
    return places;
}

Change weighConcept(const State &state, const ConceptQuestion &question, const Work &work)
{
    const auto step = std::make_shared<Weighing>(ConceptWeigher(state, question, work).run());
    const auto earlier = std::ranges::find_if(state.models, [&](const ModelRecord &model) {
        return model.steps.front().weighing->kind == Weighing::Kind::Concept && nameOf(model) == step->name;
    });
    return {.kind = Change::Kind::Weighing,
            .summary = phrase("sessions", "Weighed “%1” (verdicts: %2)")
                           .arg(step->name)
                           .arg(static_cast<int>(step->categories[0].formulas[0].evidence)),
            .subject = earlier == state.models.end() ? 0 : earlier->id,
            .weighing = step};
}

} // namespace meno
