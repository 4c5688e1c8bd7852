// Numbers of trees grow exponentially with the word, so they are integers of any size.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>

#include "grammar/refusal.hpp"

namespace derivo {

namespace limits {
inline constexpr Limit count_digits{100'000, "count-too-large"_code};
}

using TreeCount = boost::multiprecision::number<boost::multiprecision::cpp_int::backend_type,
                                                boost::multiprecision::et_off>;

} // namespace derivo
