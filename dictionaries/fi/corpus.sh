#!/bin/sh
# Prints the distinct Finnish lines of the Debian packages in corpus-packages.txt. It takes a folder
# to work in, and needs Debian 12 with gettext and unzip.
set -eu
packages=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)/corpus-packages.txt
export LC_ALL=C.UTF-8
mkdir -p "$1"
cd "$1"
if [ ! -d unpacked ]; then
  xargs apt-get download <"$packages" >&2
  mkdir unpacked
  for deb in ./*.deb; do
    dpkg-deb -x "$deb" unpacked
  done
fi
{
  find unpacked -type f -path '*/fi/*' -name '*.mo' -exec msgunfmt --no-wrap {} \; | grep -v '^msgid' | sed 's/\\n/ /g; s/[~_]//g'
  find unpacked -type f -path '*/fi/*' \( -name '*.html' -o -name '*.page' \) -exec cat {} +
  find unpacked -type f \( -path '*/man/fi/*.gz' -o -name '*.dict.dz' \) -exec zcat {} +
  find unpacked -type f -name '*.xpi' -exec unzip -p {} '*.ftl' '*.properties' \; | sed 's/^[^=]*=//'
} 2>/dev/null | sed 's/<[^>]*>/ /g; s/^msgstr//; s|/[^ ]*/||g; s/  */ /g; s/^[ "]*//; s/[ "]*$//' |
  grep -aE '[äö]|aa|ii|uu| (ja|tai|ei) ' | grep -avE ' (the|of|and|to|und|der|och|att) ' | sort -u
