// Dijkstra's shunting yard: operators wait on a stack until one that binds no tighter comes.
#include <algorithm>

#include "automata/regex/regex.hpp"
#include "automata/regex/tokens.hpp"

namespace derivo::automata {
namespace {

using Role = RegexToken::Role;
using Kind = Regex::Kind;

bool begins_operand(const RegexToken& token) {
    return token.role == Role::operand || token.role == Role::open;
}

/// A + is a repetition if no operand follows it, or if it touches its operand and unions are written with |.
/// a+b+ could be either a ∪ b⁺ or a⁺b⁺, so it is refused.
void decide_pluses(std::vector<RegexToken>& tokens) {
    const bool has_bar = std::any_of(tokens.begin(), tokens.end(), [](const RegexToken& token) {
        return token.node.kind == Kind::alternation;
    });
    // For each open bracket: whether it holds a + that was taken for a union but could be a repetition.
    std::vector<bool> doubtful{false};
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        RegexToken& token = tokens[i];
        if (token.role == Role::open) doubtful.push_back(false);
        if (token.role == Role::close && doubtful.size() > 1) doubtful.pop_back();
        if (token.role != Role::plus) continue;

        const bool before_operand = i + 1 < tokens.size() && begins_operand(tokens[i + 1]);
        if (token.after_space || (before_operand && !has_bar)) {
            token.role = Role::infix;
            token.node.kind = Kind::alternation;
            if (!token.after_space) doubtful.back() = true;
        } else {
            if (doubtful.back()) throw token.fault("regex-unclear-plus"_code);
            token.role = Role::postfix;
        }
    }
}

} // namespace

Regex read_regex(std::string_view text, const Vocabulary& alphabet) {
    constexpr Limit most_bytes{20'000, "regex-too-long"_code};
    most_bytes.check(text.size());
    Regex regex{.alphabet = joint_alphabet(alphabet)};
    std::vector<RegexToken> tokens = regex_tokens(text, regex.alphabet);
    if (tokens.empty()) throw Refusal::invalid("regex-empty"_code);
    decide_pluses(tokens);

    std::vector<RegexToken> waiting;
    const auto release_down_to = [&](Kind loosest) {
        while (!waiting.empty() && waiting.back().role == Role::infix &&
               (loosest == Kind::alternation || waiting.back().node.kind == Kind::concatenation)) {
            regex.postfix.push_back(waiting.back().node);
            waiting.pop_back();
        }
    };

    bool after_operand = false;
    for (const RegexToken& token : tokens) {
        if (begins_operand(token) && after_operand) {
            release_down_to(Kind::concatenation);
            waiting.push_back({Role::infix, {Kind::concatenation}});
        } else if (!begins_operand(token) && !after_operand) {
            throw token.fault("regex-nothing-before"_code);
        }

        if (token.role == Role::close) {
            release_down_to(Kind::alternation);
            if (waiting.empty() || (waiting.back().text == "(") != (token.text == ")")) {
                throw token.fault("regex-unopened"_code);
            }
            waiting.pop_back();
        } else if (token.role == Role::open || token.role == Role::infix) {
            if (token.role == Role::infix) release_down_to(token.node.kind);
            waiting.push_back(token);
        } else {
            regex.postfix.push_back(token.node);
        }
        after_operand = token.role != Role::open && token.role != Role::infix;
    }

    if (tokens.back().role == Role::infix) throw tokens.back().fault("regex-nothing-after"_code);
    release_down_to(Kind::alternation);
    if (!waiting.empty()) throw waiting.back().fault("regex-unclosed"_code);
    return regex;
}

} // namespace derivo::automata
