#!/usr/bin/env bash
# Gradescope runs this once, when it builds the image. The libraries get a folder of their own.
set -euo pipefail
root=$(cd "$(dirname "$0")" && pwd)
[ -d "$root/source" ] || root=$(dirname "$root")
[ -d "$root/source" ] || root=/autograder

if ! python3 -m pip --version >/dev/null 2>&1; then
  apt-get update
  DEBIAN_FRONTEND=noninteractive apt-get install --yes python3 python3-pip
fi
if ! python3 -c 'import sys; sys.exit(sys.version_info < (3, 10))'; then
  echo "This grader needs Python 3.10 or later. Choose Ubuntu 22.04 as the base image." >&2
  exit 1
fi
python3 -m pip install --upgrade --only-binary :all: --target "$root/libraries" \
  --requirement "$root/source/requirements.txt"

# A grader that cannot run fails here, before any student meets it.
cd "$root/source"
PYTHONPATH="$root/libraries" python3 -m quizgen.lms.autograder.self_test
