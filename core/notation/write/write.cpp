#include "notation/write/write.hpp"

#include "notation/limit.hpp"
#include "notation/write/write_for_tools.hpp"
#include "notation/write/write_text.hpp"

namespace derivo::notation {

Written write(const Grammar& grammar, const WriteOptions& options) {
    Written written = options.format == Format::jflap         ? write_jflap(grammar)
                      : options.format == Format::nltk        ? write_nltk(grammar)
                      : options.format == Format::grammophone ? write_grammophone(grammar)
                                                              : write_text(grammar, options);
    text_size.check(written.text.size());
    return written;
}

} // namespace derivo::notation
