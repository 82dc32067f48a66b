# shellcheck shell=bash
# Makes the archives. It needs product.sh, and runs on Linux x86-64, whose Java it trims for that archive.
: "${root:?}" "${state:?}"

runtime_modules=java.base,java.desktop,java.logging,java.management,java.naming,java.sql,java.xml,jdk.charsets,jdk.management,jdk.unsupported,jdk.xml.dom

# add_licences JDK FOLDER lists every library there, with the texts that it carries. An unlisted one is an error.
add_licences() {
  local jar name texts=$2/licences
  mkdir "$texts"
  { printf 'File name\tLibrary\tLicence\tSource\n' && cat "$root/releng/licences.tsv"; } >"$texts/THIRD-PARTY.tsv"
  cp /usr/share/common-licenses/{Apache-2.0,BSD,GPL-2,GPL-3,LGPL-2.1,LGPL-3} "$texts" ||
    say "The common licence texts are missing from the archive; Debian's base-files has them."
  for jar in "$2"/plugins/*.jar "$2"/plugins/*/lib/*.jar; do
    name=$(basename "$jar" .jar)
    [[ $name != org.hornbench.* ]] || continue
    awk -F'\t' -v name="$name" 'index(name, $1) == 1 { found = 1 } END { exit !found }' "$root/releng/licences.tsv" ||
      { say "Add $name to releng/licences.tsv." && return 3; }
    "$1/bin/jar" tf "$jar" | grep -iE '(^|/)(about\.html|[^/]*(licen[cs]e|notice|copying)[^/]*)$|^about_files/.' | grep -v '\.class$' >"$state/texts" || continue
    mkdir "$texts/$name"
    (cd "$texts/$name" && xargs -d '\n' "$1/bin/jar" xf "$jar" <"$state/texts")
  done
  cp "$texts"/jakarta.annotation*/META-INF/LICENSE.md "$texts/EPL-2.0.md"
}

make_dist() {
  local jdk version platform name target dist=$root/releng/dist built=$root/releng/org.hornbench.product/target
  local -A hosts=([linux-x86_64]="linux gtk x86_64 linux-x86_64" [windows-x86_64]="win32 win32 x86_64 windows-x86_64"
    [macos-arm64]="macosx cocoa aarch64 macosx-arm64")
  jdk=$(find_java javac)
  version=$(sed -n 's/^Bundle-Version: \(.*\)\.qualifier.*/\1/p' "$root/bundles/org.hornbench.core/META-INF/MANIFEST.MF")
  [ $# -gt 0 ] || set -- windows-x86_64 macos-arm64 linux-x86_64
  mkdir -p "$dist"
  for platform; do
    [ -n "${hosts[$platform]:-}" ] || { say "Choose from: ${!hosts[*]}." && return 2; }
    read -r -a target <<<"${hosts[$platform]}"
    say "Building for $platform…"
    maven clean package -Dhost.os="${target[0]}" -Dhost.ws="${target[1]}" -Dhost.arch="${target[2]}" -Dhost.natives="${target[3]}" \
      >"$state/build.log" 2>&1 || { say "The build failed. Its output is in $state/build.log." && return 3; }
    name=hornbench-$version
    rm -rf "$state/dist" && mkdir "$state/dist" && cp -R "$built/hornbench" "$state/dist/$name"
    add_licences "$jdk" "$state/dist/$name"
    if [ "$platform" = windows-x86_64 ]; then
      rm "$state/dist/$name"/{hornbench,java.sh}
      "$jdk/bin/jar" --create --no-manifest --file "$dist/$name-$platform.zip" -C "$state/dist" "$name"
      continue
    fi
    rm "$state/dist/$name/hornbench.cmd"
    if [ "$platform" = linux-x86_64 ]; then
      [ "$(uname -sm)" = "Linux x86_64" ] || { say "The Linux archive's Java can only be made on Linux x86-64." && return 3; }
      "$jdk/bin/jlink" --add-modules $runtime_modules --no-header-files --no-man-pages --generate-cds-archive --output "$state/dist/$name/runtime" >/dev/null
      rm -rf "$dist/repository" && cp -R "$built/repository" "$dist/repository"
    fi
    tar -czf "$dist/$name-$platform.tar.gz" -C "$state/dist" --owner=0 --group=0 --mode=u+w,go+rX,go-w "$name"
  done
  rm -rf "$state/dist"
  ls -d "$dist"/*
}
