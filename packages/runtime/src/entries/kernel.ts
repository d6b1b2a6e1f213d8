// The modules that the build keeps together in the one file that every program loads.

import "../declare/builtin.js";
import "../declare/parameters.js";
import "../library/print/index.js";
import "../program/scripts.js";
import "./program-node.js";
