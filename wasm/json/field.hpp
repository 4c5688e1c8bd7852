// Checked reading of a request. A value of the wrong shape is refused as invalid, naming its field.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <nlohmann/json.hpp>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "grammar/refusal.hpp"

namespace derivo {

using Json = nlohmann::json;

/// A view of a value inside a request, which must outlive it. A missing or null value is absent.
class Field {
public:
    explicit Field(const Json& request) : Field(&request, "request") {}

    /// A member of an object. Every member of an absent object is absent.
    [[nodiscard]] Field operator[](const char* key) const;

    [[nodiscard]] bool present() const { return value_ != nullptr && !value_->is_null(); }
    [[nodiscard]] bool is_string() const { return present() && value_->is_string(); }

    [[nodiscard]] const std::string& string() const;
    [[nodiscard]] std::uint64_t natural() const;
    [[nodiscard]] std::uint64_t natural_or(std::uint64_t usual) const {
        return present() ? natural() : usual;
    }
    [[nodiscard]] bool boolean_or(bool usual) const;
    [[nodiscard]] std::vector<Field> elements() const;
    [[nodiscard]] std::vector<std::pair<std::string, Field>> members() const;

    /// The value that this field's string names.
    template <class Value>
    [[nodiscard]] Value choice(std::initializer_list<std::pair<std::string_view, Value>> choices) const {
        std::string known;
        for (const auto& [spelling, value] : choices) {
            if (spelling == string()) return value;
            known.append(known.empty() ? "" : ", ").append(spelling);
        }
        throw Refusal::invalid("unknown-choice"_code, {name_, string(), known});
    }

    /// As choice, but an absent field means the first choice.
    template <class Value>
    [[nodiscard]] Value option(std::initializer_list<std::pair<std::string_view, Value>> choices) const {
        return present() ? choice(choices) : choices.begin()->second;
    }

private:
    Field(const Json* value, const char* name) : value_(value), name_(name) {}
    void require(bool holds, Code otherwise) const;

    const Json* value_;
    const char* name_;
};

} // namespace derivo
