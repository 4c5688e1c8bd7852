#include "json/pumping_json.hpp"

#include <algorithm>

namespace derivo {
namespace {

/// Any number past the game's limits is as good as another.
std::size_t game_number_from(const Field& field) {
    return static_cast<std::size_t>(std::min<std::uint64_t>(field.natural(), 1'000'000));
}

} // namespace

Lemma lemma_from(const Field& field) {
    return field.option<Lemma>({{"context-free", Lemma::context_free}, {"regular", Lemma::regular}});
}

PumpingMoves pumping_moves_from(const Field& field) {
    PumpingMoves moves{field["side"].option<PumpingSide>(
        {{"refuter", PumpingSide::refuter}, {"defender", PumpingSide::defender}})};
    if (field["constant"].present()) moves.constant = game_number_from(field["constant"]);
    if (field["word"].present()) moves.word = field["word"].string();
    if (field["exponent"].present()) moves.exponent = game_number_from(field["exponent"]);
    if (field["split"].present()) {
        const std::vector<Field> cuts = field["split"].elements();
        if (cuts.size() != 4) throw Refusal::invalid("pumping-not-a-split"_code);
        moves.split = Cuts{game_number_from(cuts[0]), game_number_from(cuts[1]), game_number_from(cuts[2]),
                           game_number_from(cuts[3])};
    }
    return moves;
}

Json cuts_json(const Cuts& cuts) {
    return Json::array({cuts.v, cuts.w, cuts.x, cuts.y});
}

} // namespace derivo
