#include "grammar/rule.hpp"

#include <boost/container_hash/hash.hpp>

namespace derivo {

std::size_t hash_value(const Rule& rule) {
    std::size_t hash = boost::hash_value(rule.left);
    boost::hash_combine(hash, rule.right);
    return hash;
}

std::size_t hash_value(const Production& production) {
    std::size_t hash = production.head.index;
    boost::hash_combine(hash, production.body);
    return hash;
}

} // namespace derivo
