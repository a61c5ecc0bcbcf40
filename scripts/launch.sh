# Shared by ./demo and ./bench, which set $root to the project's folder.

# Builds the plugin and the tool named $1, unless the last build is newer than every source.
build_if_needed() {
  local stamp="$root/target/$1.built" log="$root/target/$1-build.log"
  if [[ -f $stamp && -z $(find "$root/pom.xml" "$root/src/main" "$root/src/$1" -newer "$stamp" -print -quit) ]]; then
    return
  fi
  command -v mvn >/dev/null || { echo "Maven is needed to build, but 'mvn' is not on the PATH." >&2; exit 1; }
  echo "Building... (a first build also downloads Neo4j, which can take a few minutes)" >&2
  mkdir -p "$root/target"
  touch "$stamp.new"
  if ! mvn --batch-mode --quiet --file "$root/pom.xml" "-Donly=$1" package >"$log" 2>&1; then
    cat "$log" >&2
    exit 1
  fi
  mv "$stamp.new" "$stamp"
}

# Replaces the shell with a JVM that can host Neo4j. JAVA_OPTS comes after the heap size $1, so it can change it.
run_java() {
  local heap=$1
  shift
  local jars=("$root"/target/fgpp-*.jar) terminal=false
  if [[ -t 2 ]]; then
    terminal=true
  fi
  # shellcheck disable=SC2086,SC2012
  exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" "-Xmx$heap" ${JAVA_OPTS:-} -Dfile.encoding=UTF-8 \
    --add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/java.io=ALL-UNNAMED \
    --add-opens=java.base/sun.nio.ch=ALL-UNNAMED \
    "-Dfgpp.terminal=$terminal" "-Dfgpp.root=$root" "-Dfgpp.jar=$(ls -t "${jars[@]}" | head -n 1)" "$@"
}
