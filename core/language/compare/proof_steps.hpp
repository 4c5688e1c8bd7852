// The ways to prove a claim γ ⊆ X, that the node X derives every word of the form γ:
//   at once    γ is X, or a node that X derives by unit rules.
//   split      X ⇒* YZ and γ = αβ. Claim α ⊆ Y and β ⊆ Z.
//   unfold     γ = αAβ. Claim αδβ ⊆ X for each rule A → δ, or for each first or last letter of A.
//   generalise γ = αδβ, with αβ not empty. Claim δ ⊆ Y and αYβ ⊆ X.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "language/compare/form_tester.hpp"
#include "language/compare/quotients.hpp"

namespace derivo {

struct Claim {
    NodeForm form;
    NodeId within;
    /// It is needed only for words shorter than the one in question.
    bool shorter = false;
};

/// Claims that together prove another.
using ProofStep = std::vector<Claim>;

class ProofSteps {
public:
    /// Proofs at once count as splits.
    enum class Kind : std::uint8_t { split, unfold, generalise };

    /// The quotients at each end are those of add_quotients, or none. All else as for FormTester.
    ProofSteps(const ProofGrammar& grammar, const std::vector<std::vector<std::vector<Quotient>>>& quotients,
               Budget& budget);

    /// Leaves out steps that a test shows to be hopeless.
    [[nodiscard]] std::vector<ProofStep> of_kind(Kind kind, const NodeForm& form, NodeId within);

private:
    struct Ways {
        NodeForm spelled;
        /// Forms that are within the node at once.
        std::vector<NodeForm> evident;
        std::vector<std::pair<NodeId, NodeId>> splits;
        /// Each list of forms has all the node's words.
        std::vector<std::vector<NodeForm>> unfoldings;
    };

    [[nodiscard]] std::vector<ProofStep> splits(const NodeForm& form, NodeId within);
    [[nodiscard]] std::vector<ProofStep> unfoldings(const NodeForm& form, NodeId within) const;
    [[nodiscard]] std::vector<ProofStep> generalisations(const NodeForm& form, NodeId within);

    const ProofGrammar& grammar_;
    FormTester tester_;
    std::vector<Ways> ways_;
};

} // namespace derivo
