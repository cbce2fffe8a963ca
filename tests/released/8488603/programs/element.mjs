// Uses every documented attribute, property, method and event of <axial3-demo>. It runs in a page
// that has loaded axial3-element.js, so it refers to nothing outside itself.
export default async function useElement() {
  // Heard on the document, since events bubble.
  const next = (name, wanted = () => true) =>
    new Promise((resolve) =>
      document.addEventListener(
        `axial3-${name}`,
        ({ detail }) => wanted(detail) && resolve(detail),
      ),
    );
  const proved = async (size) => {
    const { status, cost, bound, triples } = await next(
      "solve",
      (news) => news.status === "optimal" && news.triples.length === size,
    );
    const distinct = [0, 1, 2].map((axis) => new Set(triples.map((cell) => cell[axis])).size);
    return { status, cost, bound, distinct };
  };
  const results = {};

  const opening = Promise.all([next("step"), proved(6)]);
  document.body.insertAdjacentHTML(
    "beforeend",
    `<axial3-demo n="6" seed="8" at="3" iterations="9000" panels="transport,figures,chart"></axial3-demo>`,
  );
  const demo = document.querySelector("axial3-demo");
  results.opening = await opening;
  results.generated = { problem: demo.problem, playing: demo.playing };

  const changed = next("change", ({ pu }) => pu !== undefined);
  demo.pu = 0.2;
  results.change = await changed;
  results.defaultsInChange = ["family", "reading", "speed"].filter(
    (name) => name in results.change,
  );

  const stepped = next("step", ({ iteration }) => iteration === 4);
  results.step = [await demo.step(), await stepped, demo.at, demo.getAttribute("at")];

  const started = Promise.all([next("play"), next("step", ({ iteration }) => iteration > 4)]);
  demo.play();
  await started;
  results.playing = [demo.playing];
  const paused = next("pause");
  demo.pause();
  await paused;
  results.playing.push(demo.playing);

  const solved = proved(2);
  demo.problem = {
    shape: [2, 3, 2],
    costs: [4, 9, Infinity, 2, 7, 5, 3, 8, 6, Infinity, 1, 12],
    maximize: true,
    labels: [
      ["Cook", "Повар"],
      ["Hall", "Yard", "007"],
      ["Early", "Late"],
    ],
    axes: ["Worker", "Place", "Shift"],
    name: "Rota",
  };
  results.own = { solved: await solved, step: await demo.step() };
  try {
    demo.problem = { shape: [2, 2, 2], costs: [1] };
  } catch (error) {
    results.own.refused = error instanceof Error;
  }
  results.own.problem = demo.problem;
  const { data } = demo;
  const back = proved(6);
  demo.problem = null;
  results.back = { solved: await back, problem: demo.problem };

  const settings = {
    family: "clique",
    n: 5,
    seed: 12,
    min: 2,
    max: 30,
    example: "crew",
    pu: 0.3,
    reading: "printed",
    iterations: 20,
    at: 7,
    layer: 2,
    line: "score",
    speed: 20,
    show: "record",
    exercise: "whole",
    pin: "pu=0.1&at=9",
    view: "method",
    lang: "ru",
    theme: "dark",
    autoplay: true,
    panels: ["figures", "chart"],
    controls: ["n", "pin"],
    sizes: [4, 6],
    trials: 3,
    tablepu: 0.4,
    pus: [0.2, 0.6],
    optimum: true,
  };
  const reflected = next("change", ({ view }) => view !== undefined);
  Object.assign(demo, settings);
  results.changeOfAll = await reflected;
  const names = Object.keys(settings);
  results.attributes = Object.fromEntries(names.map((name) => [name, demo.getAttribute(name)]));

  const copy = document.createElement("axial3-demo");
  for (const name of names) copy.setAttribute(name, demo.getAttribute(name));
  demo.replaceWith(copy);
  results.properties = Object.fromEntries(names.map((name) => [name, copy[name]]));
  for (const name of ["pu", "example", "pin"]) copy.removeAttribute(name);
  copy.setAttribute("data", data);
  results.afterwards = { pu: copy.pu, example: copy.example, problem: copy.problem };
  return results;
}
