#include "app/input/blocks.h"
#include "app/input/text_file.h"

#include <QFileInfo>
#include <archive.h>
#include <zlib.h>

#include <memory>

namespace satlens {

namespace {

using namespace std::string_view_literals;

constexpr std::string_view gzipMagic = "\x1F\x8B";

[[noreturn]] void failAsDamaged() {
    throw Failure(Words::tr("the compressed data is damaged or cut short"));
}

/// This uses zlib, since libarchive does not verify gzip's checksum and would accept damaged clauses.
std::string gunzipped(std::string& packed) {
    z_stream stream{};
    constexpr int gzipWindow = MAX_WBITS + 16;
    if (inflateInit2(&stream, gzipWindow) != Z_OK) {
        throw std::bad_alloc();
    }
    const std::unique_ptr<z_stream, int (*)(z_stream*)> owner(&stream, inflateEnd);
    stream.next_in = reinterpret_cast<Bytef*>(packed.data());
    stream.avail_in = static_cast<uInt>(packed.size());
    bool ended = false;
    return collect([&](std::span<char> block) {
        stream.next_out = reinterpret_cast<Bytef*>(block.data());
        stream.avail_out = static_cast<uInt>(block.size());
        while (stream.avail_out > 0 && !ended) {
            const int status = inflate(&stream, Z_NO_FLUSH);
            // Concatenated gzip files hold several streams in a row, and tape archivers pad them with zeros.
            ended = status == Z_STREAM_END &&
                    packed.find_first_not_of('\0', packed.size() - stream.avail_in) == std::string::npos;
            if (status == Z_STREAM_END ? inflateReset(&stream) != Z_OK : status != Z_OK) {
                failAsDamaged();
            }
        }
        return block.size() - stream.avail_out;
    });
}

struct Compression {
    const char* name;
    std::string_view magic;
    int (*enable)(archive*);
};

// The block size and the mark of the first or last block follow "BZh", since a variable could be called so.
constexpr std::array compressions{Compression{"xz",
                                              "\xFD"
                                              "7zXZ",
                                              archive_read_support_filter_xz},
                                  Compression{"lzma", "]\0\0"sv, archive_read_support_filter_lzma},
                                  Compression{"zstd", "\x28\xB5\x2F\xFD", archive_read_support_filter_zstd},
                                  Compression{"bzip2", "BZh?1AY&SY", archive_read_support_filter_bzip2},
                                  Compression{"bzip2", "BZh?\x17", archive_read_support_filter_bzip2}};

/// A question mark in `magic` stands for any byte.
bool beginsWith(std::string_view bytes, std::string_view magic) {
    return std::ranges::equal(bytes.substr(0, magic.size()), magic,
                              [](char byte, char wanted) { return wanted == '?' || byte == wanted; });
}

std::string unpackedByLibarchive(std::string_view packed, const Compression& compression) {
    const std::unique_ptr<archive, int (*)(archive*)> reader(archive_read_new(), archive_read_free);
    // Without the library for a format, libarchive would start a program in its place.
    if (compression.enable(reader.get()) != ARCHIVE_OK) {
        throw Failure(Words::tr("it is a %1 file; unpack it first").arg(compression.name));
    }
    archive_read_support_format_raw(reader.get());
    archive_read_support_format_empty(reader.get());
    archive_entry* entry = nullptr;
    const bool opened = archive_read_open_memory(reader.get(), packed.data(), packed.size()) == ARCHIVE_OK;
    const int status = opened ? archive_read_next_header(reader.get(), &entry) : ARCHIVE_FATAL;
    if (status == ARCHIVE_EOF) {
        return {};
    }
    if (status != ARCHIVE_OK || archive_filter_code(reader.get(), 0) == ARCHIVE_FILTER_NONE) {
        failAsDamaged();
    }
    return collect([&](std::span<char> block) {
        const la_ssize_t length = archive_read_data(reader.get(), block.data(), block.size());
        if (length < 0) {
            failAsDamaged();
        }
        return static_cast<std::size_t>(length);
    });
}

} // namespace

std::string decompressed(std::string bytes) {
    if (bytes.starts_with(gzipMagic)) {
        return gunzipped(bytes);
    }
    for (const Compression& compression : compressions) {
        if (beginsWith(bytes, compression.magic)) {
            return unpackedByLibarchive(bytes, compression);
        }
    }
    return bytes;
}

bool hasCompressedName(const QString& path) {
    return QStringList{"gz", "xz", "bz2", "lzma", "zst"}.contains(QFileInfo(path).suffix().toLower());
}

} // namespace satlens
