#!/usr/bin/env bash
# Installs the test runners whose fake timers ./testing must survive.
set -euo pipefail
npm install --silent --ignore-scripts --prefix "$(dirname "$0")/../../.cache/runners" vitest@4.1.12 jest@30.5.2
