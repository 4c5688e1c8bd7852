#include "answer.hpp"

#include "support/catch.hpp"

TEST_CASE("an unknown call is refused as invalid") {
    CHECK(derivo::answer("guess", "{}") ==
          R"({"refusal":{"code":"invalid","details":["guess"],"reason":"unknown-call"}})");
}

TEST_CASE("the opening calls answer as the others do, and know no more") {
    const std::string request = R"({"text":"S -> aSb | ab"})";
    CHECK(derivo::answer_at_opening("read", request) == derivo::answer("read", request));
    CHECK_THAT(derivo::answer_at_opening("transform", "{}"),
               Catch::Matchers::StartsWith(R"({"refusal":{"code":"invalid","details":["transform"])"));
}

TEST_CASE("JSON that is cut short, garbled or deeply nested is refused as invalid") {
    const auto is_invalid = Catch::Matchers::StartsWith(R"({"refusal":{"code":"invalid")");
    const std::string request =
        R"({"grammar":{"start":"S","variables":["S"],"terminals":["a"],"rules":[{"left":["S"],"right":["a"]}]},"word":"a"})";
    REQUIRE(derivo::answer("recognise", request) == R"({"result":{"accepted":true}})");
    for (std::size_t place = 0; place < request.size(); ++place) {
        CHECK_THAT(derivo::answer("recognise", request.substr(0, place)), is_invalid);
        CHECK_THAT(derivo::answer("recognise", std::string(request).replace(place, 1, "\xFF")), is_invalid);
    }
    const std::string deep = std::string(50'000, '[') + std::string(50'000, ']');
    CHECK_THAT(derivo::answer("recognise", R"({"grammar":{"variables":)" + deep + "}}"), is_invalid);
}
