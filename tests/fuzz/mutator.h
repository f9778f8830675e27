#pragma once

#include <algorithm>
#include <random>
#include <string>
#include <vector>

namespace spotlab::test {

/// Damages files at random. A seed gives the same damage on every platform.
class Mutator {
public:
    explicit Mutator(unsigned seed) : engine_(seed) {}

    std::string damaged(std::string bytes) {
        for (std::size_t changes = 1 + below(2) * below(4); changes > 0 && !bytes.empty(); --changes)
            change(bytes, below(bytes.size()));
        return bytes;
    }

private:
    std::size_t below(std::size_t count) { return engine_() % count; }
    const std::string& oneOf(const std::vector<std::string>& all) { return all[below(all.size())]; }

    void change(std::string& bytes, std::size_t at) {
        using namespace std::string_literals;
        static const std::vector<std::string> words{"\xFF\xFF\xFF\xFF", "\xFF\xFF\xFF\x7F", "\0\0\0\x80"s,
                                                    "\0\0\0\0"s,        "\0\0\x80\x7F"s,    "\0\1"s};
        static const std::vector<std::string> marks{"\n", " ", "\\\n", "#", "/",  "\"",
                                                    "[",  "{", "-",    "%", "\0"s};
        const std::size_t length = 1 + below(24);
        switch (below(12)) {
        case 0: bytes[at] = char(below(256)); break;
        case 1: bytes[at] = char(bytes[at] ^ (1 << below(8))); break;
        case 2: overwrite(bytes, at, oneOf(words)); break;
        case 3: bytes.insert(at, oneOf(marks)); break;
        case 4: bytes.erase(at, below(4) == 0 ? std::string::npos : length); break;
        case 5: bytes.insert(at, bytes.substr(below(bytes.size()), length)); break;
        case 6: eraseLine(bytes, at); break;
        case 7: changeDigit(bytes, at); break;
        default: changeNumber(bytes, at);
        }
    }

    static void overwrite(std::string& bytes, std::size_t at, const std::string& word) {
        bytes.replace(at, word.size(), word);
    }

    static void eraseLine(std::string& bytes, std::size_t at) {
        const std::size_t start = bytes.rfind('\n', at) + 1;
        bytes.erase(start, bytes.find('\n', start) - start);
    }

    // These two keep the syntax whole, so that the damage gets past the parser.

    void changeDigit(std::string& bytes, std::size_t from) {
        if (const std::size_t at = bytes.find_first_of("0123456789", from); at != std::string::npos)
            bytes[at] = char('0' + below(10));
    }

    void changeNumber(std::string& bytes, std::size_t from) {
        static const std::vector<std::string> numbers{
            "0",          "1",          "2",           "3",    "-1",    "0.5",   "256",   "65536",
            "2147483648", "4294967295", "-2147483649", "1e11", "1e30",  "1e-30", "1e300", "nan",
            "inf",        "null",       "[]",          "{}",   "\"a\"", ""};
        if (const std::size_t at = bytes.find_first_of("0123456789", from); at != std::string::npos)
            bytes.replace(at, bytes.find_first_not_of("0123456789.", at) - at, oneOf(numbers));
        else
            bytes[from] = char(below(256));
    }

    std::mt19937 engine_;
};

} // namespace spotlab::test
