# Packs what Maven has built into out/release. Sourced by ./build.

release=$out/release
version=$(sed -n 's|^  <version>\(.*\)-SNAPSHOT</version>|\1|p; s|^  <version>\([0-9.]*\)</version>|\1|p' "$root/pom.xml")
jar=${JAVA_HOME:+$JAVA_HOME/bin/}jar

# Starts the folder $1 with the launchers, under the name $2, and the notices.
stage() {
  rm -rf "${release:?}/$1"
  mkdir -p "$release/$1/bin" "$release/$1/lib"
  cp "$root/releng/launchers/rmsched" "$release/$1/bin/$2"
  cp "$root/releng/launchers/rmsched.cmd" "$release/$1/bin/$2.cmd"
  cp "$root/releng/launchers/java.sh" "$release/$1/lib"
  cp "$root/releng/THIRD-PARTY-NOTICES.md" "$release/$1"
}

# Packs the folder $1 in each of the formats that follow, and removes it.
pack() (
  cd "$release" && folder=$1 && shift
  for format in "$@"; do
    if [ "$format" = zip ]; then
      "$java" "$root/releng/scripts/Zip.java" "$folder"
    else
      tar cf - "$folder" | gzip -1 >"$folder.tar.gz"
    fi
  done
  rm -rf "$folder"
)

# The arguments are the formats.
pack_cli() {
  name=rmsched-$version
  built=$root/releng/org.rmsched.dist/target
  stage "$name" rmsched
  cp "$built/lib/rmsched.jar" "$built"/natives/*.jar "$release/$name/lib"
  cp -R "$built/licenses" "$root/examples" "$root/docs" "$root/cluster" "$release/$name"
  find "$release/$name/licenses" -type d -empty -delete
  pack "$name" "$@"
}

pack_workbenches() {
  for product in "$root"/releng/org.rmsched.product/target/products/rmsched/*/*/*; do
    platform=${product##*/products/rmsched/}
    name=rmsched-workbench-$version-${platform%%/*}-${platform##*/}
    stage "$name" rmsched-workbench
    cp "$root/releng/launchers/splash.png" "$release/$name/lib"
    cp -R "$product" "$release/$name/eclipse"
    case $platform in win32/*) pack "$name" zip ;; *) pack "$name" tar.gz ;; esac
  done
}

pack_site() {
  "$jar" --create --no-manifest --file "$release/rmsched-site-$version.zip" \
    -C "$root/releng/org.rmsched.site/target/repository" . -C "$root/releng" THIRD-PARTY-NOTICES.md
}
