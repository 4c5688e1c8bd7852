// A file's bytes as text: UTF-8 or UTF-16, with or without a byte order mark, or else Windows-1252. Linear.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "grammar/code.hpp"

namespace derivo::notation {

struct FileText {
    /// Valid UTF-8, with no byte order mark. Empty if there is a fault.
    std::string text;
    /// What the file is, when it is not text: a PDF, a picture, and so on. It is a diagnostic's code.
    std::optional<Code> fault;
    /// Nothing in a file says that it is Windows-1252.
    bool is_guess = false;
};

[[nodiscard]] FileText file_text(std::string_view bytes);

} // namespace derivo::notation
