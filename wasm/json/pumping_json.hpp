// The moves of the pumping game, as web/engine/calls/pumping.ts types them.
#pragma once

#include "json/field.hpp"
#include "language/pumping/game.hpp"

namespace derivo {

/// An absent field is the context-free lemma.
[[nodiscard]] Lemma lemma_from(const Field& field);
[[nodiscard]] PumpingMoves pumping_moves_from(const Field& field);
[[nodiscard]] Json cuts_json(const Cuts& cuts);

} // namespace derivo
