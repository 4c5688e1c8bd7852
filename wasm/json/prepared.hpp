// The page asks many questions about one grammar and word: a verdict, a table, a cell, the next tree.
// So the parsing calls keep what they worked out last. That changes no answer, only how soon it comes.
#pragma once

#include <memory>
#include <optional>
#include <utility>

#include "json/word_json.hpp"
#include "parse/search/membership.hpp"

namespace derivo {

/// The value for the latest key.
template <class Key, class Value>
class Latest {
public:
    /// `make` gives a `unique_ptr` to the value, and is called unless the key is the same as last time.
    template <class Make>
    Value& of(const Key& key, Make make) {
        if (!value_ || key_ != key) {
            forget();
            key_ = key;
            value_ = make();
        }
        return *value_;
    }

    void forget() { value_.reset(); }

private:
    Key key_;
    std::unique_ptr<Value> value_;
};

/// A grammar, with each thing that parsing needs of it made when first asked for.
class PreparedGrammar {
public:
    explicit PreparedGrammar(Grammar given) : given_(std::move(given)), reader_(given_) {}

    [[nodiscard]] const Grammar& given() const { return given_; }
    [[nodiscard]] const WordReader& reader() const { return reader_; }
    /// These two have the reader's terminal for unknown symbols.
    [[nodiscard]] Membership& membership();
    [[nodiscard]] const ContextFreeGrammar& context_free();

private:
    Grammar given_;
    WordReader reader_;
    std::optional<Membership> membership_;
    std::optional<ContextFreeGrammar> context_free_;
};

/// The same object as last time, if it is the same grammar.
[[nodiscard]] std::shared_ptr<PreparedGrammar> prepared_grammar_from(const Field& field);

/// A context-free grammar and a word: the key to whatever is kept about the two.
struct Subject {
    std::shared_ptr<PreparedGrammar> prepared;
    Word word;

    [[nodiscard]] const ContextFreeGrammar& grammar() const { return prepared->context_free(); }
    bool operator==(const Subject&) const = default;
};

[[nodiscard]] Subject subject_from(const Field& request, Budget& budget);

} // namespace derivo
