#include "notation/formats/xml.hpp"

#include <utf8.h>
#include <algorithm>
#include <rapidxml/rapidxml.hpp>

namespace derivo::notation {
namespace {

constexpr std::string_view xml_spaces = " \t\r\n";
constexpr std::size_t nowhere = std::string_view::npos;

Refusal damaged_at(std::string_view text, std::size_t offset) {
    const std::string_view before = text.substr(0, offset);
    return Refusal::invalid("bad-xml"_code,
                            {std::to_string(1 + std::count(before.begin(), before.end(), '\n'))});
}

/// The place of the > that ends the tag. A quote may only open an attribute's value.
std::size_t end_of_tag(std::string_view text, std::size_t opening) {
    const std::size_t name_end = text.find_first_of(" \t\r\n>", opening);
    std::size_t at = text.find_first_of("\"'>", opening);
    while (at != nowhere && text[at] != '>') {
        if (at < name_end || text[text.find_last_not_of(xml_spaces, at - 1)] != '=') return nowhere;
        at = text.find(text[at], at + 1);
        if (at != nowhere) at = text.find_first_of("\"'>", at + 1);
    }
    return at;
}

/// RapidXML recurses on nesting, so the depth is measured first.
void check_depth(std::string_view text) {
    std::size_t depth = 0;
    for (std::size_t at = text.find('<'); at != nowhere;) {
        const std::string_view rest = text.substr(at);
        std::size_t end = nowhere;
        if (rest.starts_with("<!--")) {
            end = text.find("-->", at + 4);
        } else if (rest.starts_with("<![CDATA[")) {
            end = text.find("]]>", at);
        } else if (rest.starts_with("<?")) {
            end = text.find("?>", at + 2);
        } else if (rest.starts_with("</")) {
            end = depth-- > 0 ? text.find('>', at) : nowhere;
        } else if (!rest.starts_with("<!")) {
            end = end_of_tag(text, at);
            if (end != nowhere && text[end - 1] != '/') xml_depth.check(++depth);
        }
        if (end == nowhere) throw damaged_at(text, at);
        at = text.find('<', end);
    }
}

/// RapidXML drops a text of spaces alone, but to JFLAP a space is a symbol.
std::string_view spaces_inside(std::string_view text, std::size_t opening) {
    const std::size_t from = end_of_tag(text, opening) + 1;
    const std::size_t to = text.find_first_not_of(' ', from);
    const bool is_all = from > 1 && to != nowhere && text[from - 2] != '/' && text.substr(to, 2) == "</";
    return is_all ? text.substr(from, to - from) : "";
}

} // namespace

const XmlElement* XmlElement::child(std::string_view child_name) const {
    for (const XmlElement* one : children) {
        if (one->name == child_name) return one;
    }
    return nullptr;
}

std::string XmlElement::text_of(std::string_view child_name) const {
    const XmlElement* found = child(child_name);
    return found == nullptr ? "" : found->text;
}

std::string XmlElement::attribute(std::string_view attribute_name) const {
    for (const auto& [key, value] : attributes) {
        if (key == attribute_name) return value;
    }
    return {};
}

JflapFile::JflapFile(std::string_view text) {
    check_depth(text);
    std::string buffer(text);
    rapidxml::xml_document<> document;
    try {
        document.parse<rapidxml::parse_validate_closing_tags>(buffer.data());
    } catch (const rapidxml::parse_error& error) {
        throw damaged_at(text, error.where<char>() - buffer.data());
    }
    std::vector<const rapidxml::xml_node<>*> nodes{document.first_node("structure")};
    if (nodes[0] == nullptr) throw Refusal::invalid("not-jflap"_code);
    elements_.emplace_back();
    for (std::size_t at = 0; at < nodes.size(); ++at) {
        const rapidxml::xml_node<>& node = *nodes[at];
        XmlElement& element = elements_[at];
        element.offset = node.name() - buffer.data() - 1;
        const auto checked = [&](std::string_view value) {
            if (!utf8::is_valid(value.begin(), value.end())) throw damaged_at(text, element.offset);
            return std::string(value);
        };
        element.name = node.name();
        element.text = checked(node.value_size() > 0 ? node.value() : spaces_inside(text, element.offset));
        for (const auto* one = node.first_attribute(); one != nullptr; one = one->next_attribute())
            element.attributes.emplace_back(one->name(), checked(one->value()));
        for (const auto* one = node.first_node(); one != nullptr; one = one->next_sibling()) {
            if (one->type() == rapidxml::node_cdata) element.text += one->value();
            if (one->type() != rapidxml::node_element) continue;
            nodes.push_back(one);
            element.children.push_back(&elements_.emplace_back());
        }
    }
}

std::string JflapFile::type() const {
    std::string name = structure().text_of("type");
    std::erase_if(name, [](char c) { return xml_spaces.find(c) != nowhere; });
    return name;
}

bool looks_like_xml(std::string_view text) {
    if (text.starts_with("\uFEFF")) text.remove_prefix(3);
    text.remove_prefix(std::min(text.find_first_not_of(xml_spaces), text.size()));
    return text.starts_with("<?xml") || (text.starts_with('<') && text.find("<structure") != nowhere &&
                                         text.find("<type>") != nowhere && text.find("</") != nowhere);
}

} // namespace derivo::notation
