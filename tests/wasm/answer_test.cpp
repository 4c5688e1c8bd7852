#include "answer.hpp"

#include "support/catch.hpp"

TEST_CASE("an unknown call is refused as invalid") {
    CHECK(derivo::answer("guess", "{}") ==
          R"({"refusal":{"code":"invalid","details":["guess"],"reason":"unknown-call"}})");
}
