// The modules that the build keeps together in the one file that every program loads.

import "../library/declare/builtin.js";
import "../library/declare/parameters.js";

import "../run/scripts.js";
import "./program-node.js";
