#!/bin/sh
# Makes docs/images/viewer.png from the real program: $FLOWGANTT, or else build/flowgantt.
set -eu
cd "$(dirname "$0")/../.."
exec docs/tools/screenshot.py --size 140x39 --points 20 -o docs/images/viewer.png data/plastics.yaml
