import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { axial, fixture, X } from "../formats/helpers.mjs";
import { answer, axial3, cases, command } from "./helpers.mjs";

const expected = JSON.parse(fixture("cases/expected.json"));
const ROTA = `Worker,Place,Shift,Cost
Cook,Hall,Early,12
Cook,Hall,Late,15
Cook,Yard,Early,7
Porter,Hall,Late,11
Porter,Yard,Late,25
Porter,Yard,Early,30
`;
const asJson = (problem, rules) => axial.write(problem, { format: "json", rules });

test("the manual's example prints what the manual shows", () => {
  const manual = readFileSync(new URL("../../../docs/command.md", import.meta.url), "utf8");
  const [, line, stdout] = /^\$ axial3 (.*?)\n(.*?)^```/ms.exec(manual);
  assert.deepEqual(axial3(line.split(" ")), { exit: 0, stdout, stderr: "" });
});

test("flags state the cases that need uses or a count", () => {
  const each = (make) => ["radar", "camera", "lidar"].flatMap(make);
  const flags = {
    "capacity-two-each.csv": ["--uses=trainee=1", "--uses=2=1", "--uses=Site=..2"],
    "dummy-index.csv": each((axis) => [`--uses=${axis}:0=0..`, `--uses=${axis}=1`]),
    "partial-best-packing.txt": ["--maximize", ...[1, 2, 3].map((axis) => `--uses=${axis}=0..1`)],
    "k-best.json": ["--count", "3"],
  };
  for (const [file, args] of Object.entries(flags)) {
    const { exit, solutions } = answer([file, ...args]);
    const { optimum, totals = [optimum] } = expected[file];
    assert.deepEqual([exit, solutions.map(({ cost }) => cost)], [0, totals], file);
  }
});

test("standard input, fix, ban and maximising, by name", () => {
  const { plan, triples, cost, stderr } = answer(["-"], ROTA);
  assert.deepEqual(plan, [
    { names: ["Cook", "Yard", "Early"], cost: 7 },
    { names: ["Porter", "Hall", "Late"], cost: 11 },
  ]);
  assert.deepEqual([triples.join(" "), cost, stderr], ["0,1,0 1,0,1", 18, ""]);
  assert.equal(answer(["--maximize"], ROTA).cost, 45);
  assert.equal(answer(["--ban", "cook, yard, early"], ROTA).cost, 37);
  assert.equal(answer(["--fix", "Cook,#1,Late"], ROTA).cost, 45);
  const { stdout } = axial3(["--count=5"], ROTA);
  assert.match(stdout, /^Plan 2 \(\+19;.*\n.*\nCook +Hall +Early +12 {2}\*$/m);
  assert.match(stdout, /only 3 plans/);
});

test("a saved file's uses and rules hold, and flags add to them", async () => {
  const [rota] = await axial.read(ROTA);
  const uses = [{ min: 1 }, { max: X }, { max: X }];
  const file = asJson({ ...rota, uses, maximize: true }, { ban: [[1, 1, 0]] });
  assert.equal(answer([], file).cost, 15 + 25);
  assert.equal(answer(["--ban=Porter,Yard,Late"], file).cost, 15 + 11);
  assert.equal(answer(["--no-rules"], file).cost, 15 + 30);
  assert.equal(answer(["--minimize"], file).cost, 7 + 11);
  assert.equal(answer(["--uses=Worker:Cook=2"], file).cost, 15 + 12 + 25);
});

test("names may hold the separators, and an unclear one is refused", () => {
  const labels = [
    ["a", "a,b"],
    ["b,c", "c"],
    ["9:30=x", "9:30=x"],
  ];
  const file = asJson({ shape: [2, 2, 2], costs: [1, 2, 3, 4, 50, 60, 70, 90], labels });
  assert.equal(answer(["--fix=a,b,b,c,#2"], file).cost, 63);
  assert.match(axial3(["--fix=a,b,c,#1"], file).stderr, /more than one way/);
  assert.match(axial3(["--uses=Column:9:30=x=2"], file).stderr, /called “9:30=x”. Write #1 or #2/);
});

test("a problem with no plan names the cause", () => {
  const causes = [
    [["--uses=Worker:Cook=2..1"], /Worker Cook must be used at least 2 times, yet at most once/],
    [["--fix=Cook,Yard,Late"], /\(Cook, Yard, Late\) is fixed, but the file forbids it/],
    [["--fix=Cook,Hall,Late", "--ban=Cook,Hall,Late"], /both fixed and banned/],
    [
      ["--fix=Cook,Hall,Late", "--fix=Cook,Yard,Early"],
      /Cook may be used at most once, but is fixed in/,
    ],
    [["--uses=Worker=2"], /Worker Cook, Porter must be used 4 times in all, .* has room for 2/],
    [
      ["--ban=Cook,Yard,Early", "--ban=Porter,Yard,Early", "--ban=Porter,Yard,Late"],
      /Place Yard must be used once, but no/,
    ],
  ];
  for (const [args, words] of causes) {
    const { exit, stdout } = axial3(args, ROTA);
    assert.equal(exit, 6);
    assert.match(stdout, words);
  }
  const crowded = "Who,Room,Day,Cost\nA,R,1,1\nB,R,2,2\nC,S,3,3\nC,T,3,4\n";
  assert.match(
    answer([], crowded).cause.message,
    /Who A, B .* only with Room R|Room S, T .* only with Who C/,
  );
  const most = axial3(["--most"], crowded);
  assert.equal(most.exit, 0);
  assert.match(most.stdout, /^Total +4\nLeft out: Who B$/m);
});

test("every choice of a doubt is printed as flags that a shell can pass back", async () => {
  const files = Object.keys(expected)
    .filter((name) => expected[name].choice)
    .map((name) => fixture(`cases/${name}`));
  files.push(
    "A,B,C,Price,Cost\na,b,c,1,5\na,d,e,2,7\nf,b,e,3,9\nf,d,c,4,6\n",
    ROTA.replace("15", "it's $HOME").replace("30", "no\x07way"),
  );
  for (const input of files) {
    const { choices, previews } = await axial.read(input).catch((error) => error);
    const { exit, stdout, stderr } = axial3([], input);
    const printed = stderr.match(/(?<=^ {2})--.*/gm);
    assert.deepEqual([exit, stdout, printed.length], [3, "", choices.length]);
    for (const [at, flags] of printed.slice(0, 2).entries()) {
      const again = spawnSync("bash", ["-c", `"$0" --json ${flags}`, command], {
        input,
        cwd: cases,
      });
      const [problem] = await axial.read(input, choices[at]);
      const { shape, cost } = JSON.parse(again.stdout);
      assert.deepEqual([shape, cost], [previews[at].shape, axial.solve(problem).cost], flags);
    }
  }
  const { status, choices } = answer(["na-as-forbidden.csv"]);
  assert.equal(status, "doubt");
  assert.equal(answer(["na-as-forbidden.csv", ...choices[0].flags]).cost, 53);
});

test("warnings go to standard error", () => {
  const { exit, stderr, warnings } = answer(["two-index-8x8.txt"]);
  assert.deepEqual([exit, warnings[0].code], [0, "flatTable"]);
  assert.match(stderr, /^axial3: warning: two-index-8x8.txt: These numbers/);
  assert.match(axial3([], ROTA.replace("Cost", "Profit")).stderr, /^ {2}--maximize$/m);
});

test("each of several instances is solved, or the one asked for", () => {
  const heading = (at) => `N = 2   PROBLEM = ${at}\n=====================\n`;
  const file = `${heading(1)}12 15 7 99 99 11 99 25\n${heading(2)}1 6 7 2 3 8 9 20\n`;
  const costs = (args) => answer(args, file).all.map(({ instance, cost }) => [instance, cost]);
  assert.deepEqual(costs([]), [
    [1, 18],
    [2, 5],
  ]);
  assert.deepEqual(costs(["--instance=2"]), [[2, 5]]);
  assert.deepEqual(costs(["--instance", answer([], file).all[1].name]), [[2, 5]]);
  assert.match(axial3([], file).stdout, /\(1 of 2\).*\(2 of 2\)/s);
});

test("a fault is one line that names its cause, with its exit code", () => {
  const faults = [
    [["absent.csv"], 1, /Cannot read absent.csv: no such file/],
    [["."], 1, /directory/],
    [["four-index-long.csv"], 1, /4 indices/],
    [["a", "b"], 2, /one file/],
    [["--fast"], 2, /no option --fast/],
    [["--most=1"], 2, /--most takes no value/],
    [["--fix", "--most"], 2, /--fix takes A,B,C/],
    [["-t", "-1"], 2, /0 or more seconds/],
    [["--count=101"], 2, /from 1 to 100/],
    [["--maximize", "--minimize"], 2, /not both/],
    [["--cost-column=0"], 2, /from 1/],
    [["--cost-column=9"], 2, /--cost-column=9/],
    [["--layout=wide"], 2, /--layout=wide/],
    [["--field=w"], 2, /--field=w does not apply/],
    [["--uses=Place"], 2, /AXIS=RANGE/],
    [["--uses=Room=1"], 2, /No axis is called “Room”. The file has Worker, Place, Shift/],
    [["--ban=Cook,Roof,Late"], 2, /No Place is called “Roof”. The file has Hall, Yard/],
    [["--ban=Cook"], 2, /Worker,Place,Shift/],
    [["--instance=2"], 2, /No instance/],
  ];
  for (const [args, code, words] of faults) {
    const { exit, stdout, stderr } = axial3(args, ROTA);
    assert.deepEqual([exit, stdout], [code, ""], stderr);
    assert.match(stderr, /^axial3: .*\n$/);
    assert.match(stderr, words);
  }
  const { exit, status, code } = answer([], "");
  assert.deepEqual([exit, status, code], [1, "error", "empty"]);
});

test("no control character of a name is printed raw", () => {
  const name = "a\x1b[2J\x9b\x7f\r\n\u202eb";
  const file = asJson({
    shape: [1, 1, 2],
    costs: [1, X],
    name,
    axes: [name, "日本", "C"],
    labels: [[name], ["é"], ["c", name]],
  });
  for (const args of [[], ["--json"], ["--fix=#1,#1,#2"], ["--ban=?,?,?"], [`--${name}`], [name]]) {
    const { stdout, stderr } = axial3(args, file);
    assert.match(stdout + stderr, /a\\u001b\[2J\\u009b/);
    assert.doesNotMatch(stdout + stderr, /[^\P{Cc}\n]|\u202e/u);
  }
  assert.equal(answer([], file).plan[0].names[0], name);
  const { stdout } = axial3([], file);
  assert.match(stdout, /b {2}日本 {2}C {2}Cost\n.*b {2}é {5}c {5}1\n/);
  const printed = /^(\S+) +é/m.exec(stdout)[1];
  assert.equal(axial3([`--ban=${printed},é,c`], file).exit, 6);
});

test("--help names every flag of the manual, in lines that fit", () => {
  const manual = readFileSync(new URL("../../../docs/command.md", import.meta.url), "utf8");
  const { exit, stdout } = axial3(["--help"]);
  assert.equal(exit, 0);
  for (const flag of manual.match(/--[a-z][a-z-]+/g)) assert.ok(stdout.includes(`${flag} `), flag);
  assert.doesNotMatch(stdout, /^.{101}/m);
});

test("money keeps its cents, and a difference has no noise", () => {
  const file = "Who,Job,Day,Cost\nAnn,Till,Mon,1466.69\nBen,Till,Mon,1466.7\n";
  assert.match(axial3(["--count=2"], file).stdout, /Plan 2 \(\+0\.01;.*Total +1466\.70\n/s);
});

test("the flags offered for too little room place everyone", () => {
  const file = "capacity-two-each.csv";
  for (const given of [[], ["--uses=Trainee=1"]]) {
    const [, flags] = /, add (.*)/.exec(axial3([file, ...given]).stdout);
    assert.equal(answer([file, ...given, ...flags.split(" ")]).cost, expected[file].optimum);
  }
});

test("as on the page, a member of a cube can be set aside, and unlike limits are all named", () => {
  const cube = asJson({ shape: [2, 2, 2], costs: [1, 2, 3, 4, 5, 6, 7, 8] });
  const { exit, stdout } = axial3(["--uses=1:#1=0"], cube);
  assert.equal(exit, 0);
  assert.match(stdout, /Uses: \w+ \(1 never; 2 once\).*Total +5\n/s);
});
