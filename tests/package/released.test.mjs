import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { releases } from "../released/releases.mjs";
import { root } from "../support/server.mjs";
import { project, run } from "./workspace.mjs";

function build(folder, source, ...options) {
  run(folder, "cmake", "-S", source, "-B", "build", "-DCMAKE_BUILD_TYPE=None", ...options);
  run(folder, "cmake", "--build", "build", "--parallel", "2");
}

test("C++ programs written for a release build against the installed library", async (t) => {
  const prefix = project("prefix");
  const library = project("library");
  build(library, root);
  run(library, "cmake", "--install", "build", "--prefix", prefix);

  for (const release of releases) {
    await t.test(`each header of ${release.name} compiles alone`, () => {
      const headers = readFileSync(release.path("programs/headers.cpp"), "utf8").match(
        /(?<=#include [<"]).+\.hpp/g,
      );
      const include = `${prefix}/include/axial3`;
      const units = headers.map((header, place) => [`${place}.cpp`, `#include <${header}>\n`]);
      const folder = project("alone", Object.fromEntries(units));
      run(
        folder,
        "c++",
        "-std=c++20",
        "-fsyntax-only",
        `-I${include}`,
        ...units.map(([name]) => name),
      );
    });
    await t.test(`those of ${release.name} print the same`, () => {
      const lists = `cmake_minimum_required(VERSION 3.21)
        project(consumer CXX)
        find_package(axial3 1 REQUIRED)
        file(GLOB sources "${release.path("programs")}/*.cpp")
        add_executable(consumer \${sources})
        target_link_libraries(consumer axial3::axial3)`;
      const folder = project(release.name, { "CMakeLists.txt": lists });
      build(folder, ".", `-DCMAKE_PREFIX_PATH=${prefix}`);
      assert.equal(run(folder, "build/consumer"), release.text("cpp.txt"));
    });
  }
});
