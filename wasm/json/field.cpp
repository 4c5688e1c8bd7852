#include "json/field.hpp"

namespace derivo {

void Field::require(bool holds, Code otherwise) const {
    if (!holds) throw Refusal::invalid(otherwise, {name_});
}

Field Field::operator[](const char* key) const {
    if (!present()) return {nullptr, key};
    require(value_->is_object(), "expected-object"_code);
    const auto member = value_->find(key);
    return {member == value_->end() ? nullptr : &*member, key};
}

const std::string& Field::string() const {
    require(is_string(), "expected-string"_code);
    return value_->get_ref<const std::string&>();
}

std::uint64_t Field::natural() const {
    require(present() && value_->is_number_unsigned(), "expected-natural"_code);
    return value_->get<std::uint64_t>();
}

bool Field::boolean_or(bool usual) const {
    if (!present()) return usual;
    require(value_->is_boolean(), "expected-boolean"_code);
    return value_->get<bool>();
}

std::vector<Field> Field::elements() const {
    require(present() && value_->is_array(), "expected-array"_code);
    std::vector<Field> fields;
    fields.reserve(value_->size());
    for (const Json& element : *value_) fields.push_back({&element, name_});
    return fields;
}

std::vector<std::pair<std::string, Field>> Field::members() const {
    require(present() && value_->is_object(), "expected-object"_code);
    std::vector<std::pair<std::string, Field>> fields;
    for (const auto& member : value_->items())
        fields.emplace_back(member.key(), Field(&member.value(), name_));
    return fields;
}

} // namespace derivo
