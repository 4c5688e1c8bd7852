// Writes plain text, BNF and LaTeX as plainly as they can be read back. It tries styles from the textbook's
// S → aSb to one that declares and quotes everything, and keeps the first that the reader takes, with no
// warning, for the same grammar. So the writer need not know the reader's guesses. Linear.
#pragma once

#include "notation/write/write.hpp"

namespace derivo::notation {

/// Only LaTeX renames, and only names that pdflatex cannot set.
[[nodiscard]] Written write_text(const Grammar& given, const WriteOptions& options);

} // namespace derivo::notation
