#include "notation/file_text.hpp"

#include <utf8.h>
#include <algorithm>

#include "notation/characters.hpp"
#include "notation/decode.hpp"

namespace derivo::notation {
namespace {

struct Signature {
    std::string_view opening;
    Code kind;
};

constexpr Signature signatures[] = {
    {"%PDF-", "file-is-pdf"_code},       {"PK\x03\x04", "file-is-document"_code},
    {"{\\rtf", "file-is-document"_code}, {"\xD0\xCF\x11\xE0", "file-is-document"_code},
    {"\x89PNG", "file-is-picture"_code}, {"\xFF\xD8\xFF", "file-is-picture"_code},
    {"GIF87a", "file-is-picture"_code},  {"GIF89a", "file-is-picture"_code}};

/// Windows-1252 differs from Latin-1 only from 0x80 to 0x9F.
constexpr std::u16string_view windows_extras = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";

std::string from_windows_1252(std::string_view bytes) {
    std::string text;
    for (const unsigned char byte : bytes)
        text += encoded(within(byte, 0x80, 0x9F) ? windows_extras[byte - 0x80] : byte);
    return text;
}

/// Units of two or four bytes. Half a surrogate pair becomes U+FFFD.
std::string from_units(std::string_view bytes, std::size_t width, bool big_endian) {
    const auto unit = [&](std::size_t at) {
        char32_t value = 0;
        for (std::size_t i = 0; i < width && at + width <= bytes.size(); ++i)
            value = value << 8 | static_cast<unsigned char>(bytes[at + (big_endian ? i : width - 1 - i)]);
        return value;
    };
    std::string text;
    for (std::size_t at = 0; at < bytes.size(); at += width) {
        char32_t value = unit(at);
        if (within(value, 0xD800, 0xDBFF) && within(unit(at + width), 0xDC00, 0xDFFF)) {
            at += width;
            value = 0x10000 + ((value - 0xD800) << 10) + (unit(at) - 0xDC00);
        }
        text += encoded(within(value, 0xD800, 0xDFFF) || value > 0x10FFFF ? 0xFFFD : value);
    }
    return text;
}

/// In UTF-16 that is mostly ASCII, every other byte is zero.
bool has_zeros_from(std::size_t first, std::string_view bytes) {
    std::size_t zeros = 0;
    for (std::size_t at = first; at < bytes.size(); at += 2) zeros += bytes[at] == 0 ? 1 : 0;
    return bytes.size() % 2 == 0 && zeros * 4 > bytes.size();
}

bool is_control_byte(unsigned char byte) {
    return byte < '\t' || within(byte, 0x0E, 0x1F);
}

} // namespace

FileText file_text(std::string_view bytes) {
    for (const auto& [opening, kind] : signatures) {
        if (bytes.starts_with(opening)) return {{}, kind};
    }
    FileText file;
    if (bytes.starts_with(std::string_view("\xFF\xFE\0\0", 4))) {
        file.text = from_units(bytes, 4, false);
    } else if (bytes.starts_with("\xFE\xFF") || has_zeros_from(0, bytes)) {
        file.text = from_units(bytes, 2, true);
    } else if (bytes.starts_with("\xFF\xFE") || has_zeros_from(1, bytes)) {
        file.text = from_units(bytes, 2, false);
    } else {
        file.is_guess = !utf8::is_valid(bytes.begin(), bytes.end());
        file.text = file.is_guess ? from_windows_1252(bytes) : std::string(bytes);
    }
    if (file.text.starts_with("\uFEFF")) file.text.erase(0, 3);
    // Ctrl-Z ends a file saved under DOS.
    if (file.text.ends_with('\x1A')) file.text.pop_back();
    if (std::any_of(file.text.begin(), file.text.end(), is_control_byte)) return {{}, "not-text"_code};
    return file;
}

} // namespace derivo::notation
