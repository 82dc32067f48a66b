# shellcheck shell=bash
# Finds a Java of release 21 or later, whatever the default one is.

# find_java TOOL [OWN] prints the home of the first that has bin/TOOL: "java" to run, "javac" to build.
find_java() {
  local tool=$1 on_path home
  on_path=$(readlink -f "$(command -v "$tool")" 2>/dev/null || true)
  for home in "${HORNBENCH_JAVA_HOME:-}" "${2:-}" "${JAVA_HOME:-}" "${on_path%/bin/*}" /usr/lib/jvm/* /usr/lib64/jvm/* /opt/java/* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    [ -x "$home/bin/$tool" ] && [ -r "$home/release" ] || continue
    if [[ $(<"$home/release") =~ JAVA_VERSION=\"([0-9]+) ]] && [ "${BASH_REMATCH[1]}" -ge 21 ]; then
      echo "$home"
      return
    fi
  done
  echo "hornbench: No $tool of Java 21 or later was found. Install a JDK, or name its folder in HORNBENCH_JAVA_HOME." >&2
  return 3
}
