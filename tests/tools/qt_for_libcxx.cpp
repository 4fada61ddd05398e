// On Linux, Qt comes built with libstdc++ alone. These are its functions that have a type of the standard
// library in their names, so that SatLens can be tested with libc++ there too.

#include <QDir>
#include <QJsonObject>
#include <QLockFile>
#include <QSignalSpy>
#include <QTest>
#include <QTimer>

std::string QByteArray::toStdString() const {
    return {constData(), static_cast<std::size_t>(size())};
}

QByteArray QByteArray::fromStdString(const std::string& text) {
    return {text.data(), std::ssize(text)};
}

std::string QString::toStdString() const {
    return toUtf8().toStdString();
}

QJsonObject::QJsonObject(std::initializer_list<std::pair<QString, QJsonValue>> members) : QJsonObject() {
    for (const auto& [key, value] : members) {
        insert(key, value);
    }
}

// Both libraries lay these arguments out alike, so the functions only pass them on to Qt's own.

bool qtMkpath(const QDir*, const QString&, std::optional<QFile::Permissions>) __asm__(
    "_ZNK4QDir6mkpathERK7QStringSt8optionalI6QFlagsIN11QFileDevice10PermissionEEE");
bool QDir::mkpath(const QString& path, std::optional<QFile::Permissions> permissions) const {
    return qtMkpath(this, path, permissions);
}

bool qtTryLock(QLockFile*, std::chrono::milliseconds) __asm__(
    "_ZN9QLockFile7tryLockENSt6chrono8durationIlSt5ratioILl1ELl1000EEEE");
bool QLockFile::tryLock(std::chrono::milliseconds timeout) {
    return qtTryLock(this, timeout);
}

void qtSetStaleLockTime(QLockFile*, std::chrono::milliseconds) __asm__(
    "_ZN9QLockFile16setStaleLockTimeENSt6chrono8durationIlSt5ratioILl1ELl1000EEEE");
void QLockFile::setStaleLockTime(std::chrono::milliseconds time) {
    qtSetStaleLockTime(this, time);
}

void qtSingleShot(std::chrono::nanoseconds, Qt::TimerType, const QObject*, QtPrivate::QSlotObjectBase*) __asm__(
    "_ZN6QTimer14singleShotImplENSt6chrono8durationIlSt5ratioILl1ELl1000000000EEEEN2Qt9TimerTypeEPK7QObjectPN9QtPrivate15QSlotObjectBaseE");
void QTimer::singleShotImpl(std::chrono::nanoseconds delay, Qt::TimerType type, const QObject* context,
                            QtPrivate::QSlotObjectBase* slot) {
    qtSingleShot(delay, type, context, slot);
}

bool qtCopy(const QString&, const QString&, std::optional<QFile::Permissions>) __asm__(
    "_ZN5QFile4copyERK7QStringS2_St8optionalI6QFlagsIN11QFileDevice10PermissionEEE");
bool QFile::copy(const QString& from, const QString& to, std::optional<Permissions> permissions) {
    return qtCopy(from, to, permissions);
}

bool qtWaitForSignal(QSignalSpy*, std::chrono::milliseconds) __asm__(
    "_ZN10QSignalSpy4waitENSt6chrono8durationIlSt5ratioILl1ELl1000EEEE");
bool QSignalSpy::wait(std::chrono::milliseconds timeout) {
    return qtWaitForSignal(this, timeout);
}

void
    qtWait(std::chrono::milliseconds) __asm__("_ZN5QTest5qWaitENSt6chrono8durationIlSt5ratioILl1ELl1000EEEE");
void QTest::qWait(std::chrono::milliseconds time) {
    qtWait(time);
}

void qtSleep(std::chrono::milliseconds) __asm__(
    "_ZN5QTest6qSleepENSt6chrono8durationIlSt5ratioILl1ELl1000EEEE");
void QTest::qSleep(std::chrono::milliseconds time) {
    qtSleep(time);
}

QString qtTimeoutMessage(QUtf8StringView, std::chrono::milliseconds, std::chrono::milliseconds) __asm__(
    "_ZN5QTest8Internal28formatTryTimeoutDebugMessageE20QBasicUtf8StringViewILb0EENSt6chrono8durationIlSt5ratioILl1ELl1000EEEES7_");
QString QTest::Internal::formatTryTimeoutDebugMessage(q_no_char8_t::QUtf8StringView expression,
                                                      std::chrono::milliseconds timeout,
                                                      std::chrono::milliseconds actual) {
    return qtTimeoutMessage(expression, timeout, actual);
}
