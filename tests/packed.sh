# Sourced by the scripts that use the packed packages from apps outside the checkout. It sets:
#   root     the checkout
#   work     an empty folder, removed on exit, whose nuget.config adds the packed feed
#   feed     the folder of the packages
#   version  their version, new on each run, so that no cache can serve an older build
# A script that has sourced this hands its packages on to those that it starts, so .ci/run packs once.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d)
cache=$(dotnet nuget locals global-packages --list | sed 's/^[^:]*: *//')
leftovers=("$work")
trap 'rm -rf "${leftovers[@]}"' EXIT

if [ -z "${TARIFFKIT_FEED:-}" ]; then
  export TARIFFKIT_FEED="$work/feed" TARIFFKIT_VERSION="99.0.0-packed$(date +%s)"
  for project in $(grep -l Package.props "$root"/src/*/*.csproj); do
    name=$(basename "$project" .csproj)
    leftovers+=("$cache/${name,,}/$TARIFFKIT_VERSION")
    dotnet pack "$project" -v q -p:Version="$TARIFFKIT_VERSION" -o "$TARIFFKIT_FEED"
  done
fi

feed=$TARIFFKIT_FEED
version=$TARIFFKIT_VERSION
echo "<configuration><packageSources><add key=\"packed\" value=\"$feed\" /></packageSources></configuration>" > "$work/nuget.config"

apt_install() {
  local sudo
  sudo=$([ "$(id -u)" = 0 ] || echo sudo)
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}
