import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { findProgram, outputOf } from "./programs.js";

// A need has a name, a test, and its package on Debian or Ubuntu (the first that the system has).

const program = (name, programs, packages = programs) => ({
  name,
  packages,
  isMet: () => findProgram(...programs) !== undefined,
});

const browser = (name, variable, programs, packages) => ({
  name: `${name} (or its path in ${variable})`,
  packages,
  isMet: () => Boolean(process.env[variable] ?? findProgram(...programs)),
});

// The same places as in cmake/libraries.cmake.
const includeFolders = [
  ...["/usr", "/usr/local", "/opt/homebrew", "/opt/local"].map((prefix) => `${prefix}/include`),
  ...(process.env.CPATH?.split(delimiter) ?? []),
].flatMap((folder) => [folder, join(folder, "eigen3")]);

const library = (name, header, debianPackage) => ({
  name: `${name} (the header ${header})`,
  packages: [debianPackage],
  isMet: () => includeFolders.some((folder) => existsSync(join(folder, header))),
});

const installed = (name, isMet, debianPackage) => ({ name, packages: [debianPackage], isMet });

/** Debian's Python packages are seen by its own interpreter, which may not be first on the PATH. */
export const python =
  process.env.PYTHON ?? (existsSync("/etc/debian_version") ? "/usr/bin/python3" : "python3");

function pythonModule(name) {
  const probe = `import importlib.util as u, sys; sys.exit(not u.find_spec("${name}"))`;
  const isMet = () => outputOf(python, ["-c", probe]) !== undefined;
  return installed(`Python's ${name}`, isMet, `python3-${name}`);
}

function rPackage(name) {
  const isMet = () => Boolean(outputOf("Rscript", ["-e", `cat(system.file(package="${name}"))`]));
  return installed(`R's ${name}`, isMet, `r-cran-${name.toLowerCase()}`);
}

function hasSanitizers() {
  const folder = outputOf("clang++", ["-print-resource-dir"]);
  return folder !== undefined && existsSync(join(folder, "include/sanitizer/asan_interface.h"));
}

/** Installed where we install; elsewhere, used if it is there. */
const optional = (need) => ({ ...need, optional: true });

const engine = [
  program("Emscripten", ["emcmake"], ["emscripten"]),
  program("CMake", ["cmake"]),
  program("Ninja", ["ninja"], ["ninja-build"]),
  program("xz", ["xz"], ["xz-utils"]),
  library("Boost", "boost/math/distributions.hpp", "libboost-dev"),
  library("Eigen", "Eigen/Core", "libeigen3-dev"),
  library("fast_float", "fast_float/fast_float.h", "libfast-float-dev"),
  library("nlohmann/json", "nlohmann/json.hpp", "nlohmann-json3-dev"),
  optional(program("ccache", ["ccache"])),
];

const native = [
  program("Clang", ["clang++"], ["clang"]),
  library("GoogleTest", "gtest/gtest.h", "libgtest-dev"),
  library("GoogleMock", "gmock/gmock.h", "libgmock-dev"),
  library("Google Benchmark", "benchmark/benchmark.h", "libbenchmark-dev"),
];

const chromium = browser(
  "Chromium",
  "CHROMIUM",
  ["chromium", "chromium-browser", "google-chrome"],
  ["chromium", "chromium-browser"],
);

export const needs = {
  build: engine,
  test: [
    ...engine,
    ...native,
    installed("Clang's sanitizers and libFuzzer", hasSanitizers, "libclang-rt-dev"),
    program("clang-format", ["clang-format"]),
    program("clang-tidy", ["clang-tidy"]),
    chromium,
    browser("Firefox", "FIREFOX", ["firefox-esr", "firefox"], ["firefox-esr", "firefox"]),
    browser("WebKit's driver", "WEBKIT_DRIVER", ["WebKitWebDriver"], ["webkit2gtk-driver"]),
    program("Xvfb", ["xvfb-run"], ["xvfb"]),
    program("xauth", ["xauth"]),
    program("Sphinx", ["sphinx-build"], ["python3-sphinx"]),
    program("SQLite's shell", ["sqlite3"]),
    program("MkDocs", ["mkdocs"]),
    program("git", ["git"]),
    pythonModule("pandas"),
    program("R", ["Rscript"], ["r-base-core"]),
    ...["jsonlite", "knitr"].map(rPackage),
  ],
  bench: [
    ...engine,
    ...native,
    chromium,
    installed("GNU time", () => outputOf("time", ["-f", "%M", "true"]) === "", "time"),
    ...["pandas", "statsmodels", "sklearn"].map(pythonModule),
    ...["data.table", "rms", "pROC", "survey", "riskRegression", "jsonlite"].map(rPackage),
    optional(
      installed(
        "OpenBLAS",
        () => Boolean(outputOf("/sbin/ldconfig", ["-p"])?.includes("libopenblas")),
        "libopenblas0-pthread",
      ),
    ),
  ],
};
