#include "json/tree_json.hpp"

namespace derivo {

Json tree_json(const ParseTree& tree, const ContextFreeGrammar& grammar, NameWriter& name) {
    Json json;
    Json& symbols = json["symbols"] = Json::array();
    Json& arities = json["arities"] = Json::array();
    for (const TreeNode& node : nodes_of(tree, grammar)) {
        symbols.push_back(name(node.symbol));
        arities.push_back(node.rule ? static_cast<int>(grammar.rules()[*node.rule].body.size()) : -1);
    }
    return json;
}

TreeCount tree_number_from(const Field& field) {
    if (!field.is_string()) return field.natural_or(0);
    const std::string& digits = field.string();
    limits::count_digits.check(digits.size());
    if (digits.empty() || digits.find_first_not_of("0123456789") != std::string::npos) {
        throw Refusal::invalid("not-a-tree-number"_code, {digits});
    }
    // Boost would read a leading zero as octal.
    const std::size_t first = digits.find_first_not_of('0');
    return first == std::string::npos ? TreeCount(0) : TreeCount(digits.c_str() + first);
}

} // namespace derivo
