// The XML of JFLAP's files, as plain elements. Linear.
#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "grammar/refusal.hpp"
#include "notation/limit.hpp"

namespace derivo::notation {

inline constexpr Limit xml_depth{deepest_nesting, "xml-too-deep"_code};

struct XmlElement {
    std::string name;
    /// What stands before any child, with entities replaced and spaces kept.
    std::string text;
    /// Of its opening bracket, in bytes.
    std::size_t offset = 0;
    std::vector<std::pair<std::string, std::string>> attributes;
    std::vector<const XmlElement*> children;

    /// The first with this name, or null.
    [[nodiscard]] const XmlElement* child(std::string_view child_name) const;
    /// Empty if there is no such child.
    [[nodiscard]] std::string text_of(std::string_view child_name) const;
    /// Empty if there is no such attribute.
    [[nodiscard]] std::string attribute(std::string_view attribute_name) const;
};

class JflapFile {
public:
    /// Refuses deep nesting, XML that is not well formed (giving the line), and XML that is not JFLAP's.
    /// Precondition: the text is UTF-8, as file_text gives it.
    explicit JflapFile(std::string_view text);
    JflapFile(const JflapFile&) = delete;
    JflapFile& operator=(const JflapFile&) = delete;

    [[nodiscard]] const XmlElement& structure() const { return elements_.front(); }
    /// grammar, fa, pda, turing…
    [[nodiscard]] std::string type() const;

private:
    std::deque<XmlElement> elements_;
};

/// Whether the text opens as an XML document or as JFLAP's root element.
[[nodiscard]] bool looks_like_xml(std::string_view text);

} // namespace derivo::notation
