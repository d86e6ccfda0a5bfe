# Sourced by the launchers. Sets $java to a Java 17, or exits with a plain message.

fail() {
  printf 'windhover: %s\n' "$1" >&2
  exit 1
}

remedy="Install Java 17 (Debian: openjdk-17-jdk-headless), or point JAVA_HOME at it."

# Sets $binary and $version. The release file spares starting a JVM only to ask it.
examine() {
  binary=$(readlink -f "$java" 2>/dev/null) || binary=$java
  version=$(sed -n 's/^JAVA_VERSION="\(.*\)"/\1/p' "${binary%/bin/java}/release" 2>/dev/null) || version=
  [ -n "$version" ] || version=$("$java" -version 2>&1 | sed -n 's/.* version "\([^"]*\)".*/\1/p')
}

if [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which holds no bin/java. $remedy"
  examine
else
  java=$(command -v java) || fail "Java 17 is needed, and no Java was found. $remedy"
  examine
  # A newer Java that is installed beside 17 becomes the default, and must not stop the appliance.
  for other in /usr/lib/jvm/*-17-*/bin/java; do
    if [ "${version%%[.+-]*}" != 17 ] && [ -x "$other" ]; then
      java=$other
      examine
    fi
  done
fi

case $version in
  17 | 17[.+-]*) ;;
  '') fail "Java 17 is needed, but $java does not tell its version. $remedy" ;;
  *) fail "Java 17 is needed, but $java is Java $version. $remedy" ;;
esac
