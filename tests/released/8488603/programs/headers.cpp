// Each header that axial3.hpp names can be included by its own path, and declares its own names.
#include <problem/problem.hpp>
#include <type_traits>
static_assert(std::is_class_v<axial3::Problem>);

#include <problem/families.hpp>
static_assert(std::is_class_v<axial3::Recipe>);

#include <statistics/estimates.hpp>
static_assert(std::is_class_v<axial3::Estimate>);

#include <exact/solver.hpp>
static_assert(std::is_class_v<axial3::Member>);
static_assert(std::is_class_v<axial3::Solver>);

#include <heuristics/greedy.hpp>
static_assert(requires(const axial3::Problem& problem) { axial3::greedy(problem); });

#include <heuristics/adaptive.hpp>
static_assert(std::is_class_v<axial3::Adaptive>);

#include <heuristics/timeline.hpp>
static_assert(std::is_class_v<axial3::Timeline>);
