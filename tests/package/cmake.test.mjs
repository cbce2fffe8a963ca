import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../support/server.mjs";
import { project, repository, run } from "./workspace.mjs";

const example = readFileSync(join(root, "docs/api.md"), "utf8").match(/```cpp\n(.*?)```/s)[1];
const source = repository();

function build(folder, ...options) {
  run(folder, "cmake", "-B", "build", "-DCMAKE_BUILD_TYPE=None", ...options);
  run(folder, "cmake", "--build", "build", "--parallel", "2");
}

function checkConsumer(name, findAxial3, ...options) {
  const lists = `cmake_minimum_required(VERSION 3.21)
    project(consumer CXX)
    ${findAxial3}
    add_executable(consumer main.cpp)
    target_link_libraries(consumer axial3::axial3)`;
  const folder = project(name, { "CMakeLists.txt": lists, "main.cpp": example });
  build(folder, ...options);
  assert.equal(run(folder, "build/consumer"), "84 42 26\n");
}

test("the documented C++ program builds with find_package", () => {
  const prefix = project("prefix");
  build(source);
  run(source, "cmake", "--install", "build", "--prefix", prefix);
  checkConsumer("found", "find_package(axial3 1 REQUIRED)", `-DCMAKE_PREFIX_PATH=${prefix}`);
});

test("and with FetchContent", () => {
  checkConsumer(
    "fetched",
    `include(FetchContent)
    FetchContent_Declare(axial3 GIT_REPOSITORY file://${source} GIT_TAG main)
    FetchContent_MakeAvailable(axial3)`,
  );
});
