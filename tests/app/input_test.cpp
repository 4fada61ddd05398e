#include "app/captions/diagnostics.h"
#include "app/input/text_file.h"
#include "core/read/finding.h"
#include "tests/app/program.h"
#include "tests/support/formulas.h"
#include "tests/support/suites.h"

#include <QStringEncoder>
#include <QTest>

namespace satlens {

namespace {

QString failureOf(const QByteArray& bytes) {
    try {
        decompressed(bytes.toStdString());
    } catch (const Failure& failure) {
        return failure.message();
    }
    return {};
}

} // namespace

class InputTest : public QObject {
    Q_OBJECT

private slots:
    static void mistakesAreNamedAtTheirColumn_data() { addRowsOf("mistakes.tsv"); }
    static void mistakesAreNamedAtTheirColumn() {
        QFETCH(QStringList, fields);
        const std::string typed = fields[0].toStdString();
        const QString message = describeAt(refusalOf([&] { readProblem(typed); }), typed);
        const QString expected =
            "Line 1, column " + fields[1] + ": " + fields[2].replace("suggest", "did you mean");
        QVERIFY2(message.startsWith(expected), qPrintable(message));
    }

    static void everyEncodingReadsAlike_data() {
        QTest::addColumn<QByteArray>("bytes");
        const QString text = "città –> ¬q\r\nr\rs\n";
        for (const auto encoding :
             {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE,
              QStringConverter::Utf32LE, QStringConverter::Utf32BE}) {
            const char* name = QStringConverter::nameForEncoding(encoding);
            QTest::addRow("%s with a mark", name)
                << QByteArray(QStringEncoder(encoding, QStringConverter::Flag::WriteBom).encode(text));
            if (encoding < QStringConverter::Utf32) {
                QTest::newRow(name) << QByteArray(QStringEncoder(encoding).encode(text));
            }
        }
        QTest::newRow("Windows-1252") << QByteArray("citt\xE0 \x96> \xACq\r\nr\rs\n\x1A");
    }
    static void everyEncodingReadsAlike() {
        QFETCH(QByteArray, bytes);
        QCOMPARE(QString::fromStdString(decoded(bytes.toStdString())), "città –> ¬q\nr\ns\n");
    }

    static void damagedTextIsRefusedAndNotGuessedAt() {
        using namespace std::string_literals;
        for (const std::string& bytes : {"città & citt\xE0"s, "\xFF\xFEp\0q"s, "p & \0\0\0 q"s}) {
            QCOMPARE(refusalOf([&] { readProblem(decoded(bytes)); }).finding, Finding::BadEncoding);
        }
    }

    static void compressedDataOpensDirectly() {
        const QByteArray text = QByteArray::fromStdString(InputGenerator(16).dimacs(50, 40'000));
        for (const char* tool : {"gzip", "xz", "bzip2"}) {
            const QByteArray packed = runTool(tool, {}, text).bytes;
            QVERIFY2(decompressed(packed.toStdString()) == text.toStdString(), tool);
            QVERIFY2(decompressed((packed + packed).toStdString()) == (text + text).toStdString(), tool);
            QCOMPARE(decompressed(runTool(tool, {}).bytes.toStdString()), "");
            QCOMPARE(runSatlens({"cnf", "-"}, runTool(tool, {}, "p → q").bytes).out, "!p | q\n");
        }
    }

    static void damagedCompressedDataIsRefused() {
        const QByteArray text = QByteArray::fromStdString(InputGenerator(17).dimacs(50, 300));
        for (const char* tool : {"gzip", "xz", "bzip2"}) {
            const QByteArray packed = runTool(tool, {}, text).bytes;
            for (qsizetype place = 20; place < packed.size() - 2; place += 7) {
                QByteArray flipped = packed;
                flipped[place] = static_cast<char>(flipped[place] ^ 4);
                QVERIFY2(failureOf(packed.left(place)).contains("cut short"), tool);
                // A few bits of each format carry nothing.
                QVERIFY2(failureOf(flipped).contains("damaged") ||
                             decompressed(flipped.toStdString()) == text.toStdString(),
                         tool);
            }
        }
    }

    static void otherCompressionsOpenToo() {
        QCOMPARE(decompressed(runTool("gzip", {}, "p & q").bytes.toStdString() + std::string(500, '\0')),
                 "p & q");
        QVERIFY(
            failureOf(runTool("gzip", {}, "p & q").bytes + QByteArray(9, '\0') + 'x').contains("damaged"));
        for (const char* tool : {"lzma", "zstd"}) {
            const QByteArray packed = runTool(tool, {}, QByteArray("p & q\n").repeated(50)).bytes;
            QVERIFY2(decompressed(packed.toStdString()) == QByteArray("p & q\n").repeated(50).toStdString(),
                     tool);
            QVERIFY2(failureOf(packed.chopped(9)).contains("cut short"), tool);
        }
    }

    static void aFileOfAnotherKindIsNamed() {
        for (const auto& [bytes, name] : {std::pair{"%PDF-1.7\n1 0 obj", "PDF"},
                                          {"PK\3\4\24", "ZIP"},
                                          {"\x89PNG\r\n", "PNG"},
                                          {"7z\xBC\xAF", "7z"}}) {
            const Outcome outcome = runSatlens({"solve", "-"}, bytes);
            QVERIFY2(outcome.code == 1 && outcome.err.contains(name), qPrintable(outcome.err));
        }
    }

    static void aNameThatLooksCompressedIsAName() { QCOMPARE(decompressed("BZh9 & p"), "BZh9 & p"); }
};

const bool inputIsRegistered = registerSuite<InputTest>("input");

} // namespace satlens

#include "input_test.moc"
