// Names as LaTeX mathematics. Whatever a name holds stays text, and needs no package but amsmath.
#pragma once

#include <string>

namespace derivo::notation {

/// Whether pdflatex can set every character. The other functions need it to hold.
[[nodiscard]] bool fits_latex(const std::string& name, bool is_variable);

/// X_{1}, E' or \mathit{Expr}.
[[nodiscard]] std::string latex_variable(const std::string& name);
/// a, \# or \texttt{id}.
[[nodiscard]] std::string latex_terminal(const std::string& name);
[[nodiscard]] std::string latex_text(const std::string& name, bool quoted);

} // namespace derivo::notation
